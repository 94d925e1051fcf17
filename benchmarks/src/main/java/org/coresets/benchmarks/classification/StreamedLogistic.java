package org.coresets.benchmarks.classification;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Scaling;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticRegression;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.FileSummary;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.supervised.instance.ClassificationCoreset;

/** The logistic objective over its optimum, from ClassificationCoreset in memory and streamed. */
public final class StreamedLogistic {
  private static final int SIZE = 5000;

  private interface Source {
    Instances summarize(ClassificationCoreset filter) throws Exception;
  }

  private final Encoding encoding;
  private final Rows all;
  private final double optimum;

  private StreamedLogistic(Instances data) {
    EncodedData encoded =
        EncodedData.of(data, Columns.predictors(data), Scaling.STANDARD, ClassSets.RUN);
    encoding = encoded.features().encoding();
    all = encoded.points();
    optimum = objective(data);
  }

  public static void run(DataFolder folder) throws Exception {
    Table table = new Table("data", "in memory", "from a file", "from a pipe");
    for (String name : folder.present("covertype", "kddcup99", "adult")) {
      Instances data = ClassSets.twoClasses(folder, name);
      StreamedLogistic problem = new StreamedLogistic(data);
      Path file = Files.createTempFile(name, ".arff");
      try {
        InstanceFiles.write(data, file);
        table.row(
            name,
            problem.ratios(filter -> inMemory(filter, data)),
            problem.ratios(filter -> streamed(filter, file.toString())),
            problem.ratios(filter -> piped(filter, file)));
      } finally {
        Files.delete(file);
      }
    }
  }

  private static Instances inMemory(Filter filter, Instances data) throws Exception {
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  /** Asking for a mergeable summary streams even a small file. */
  private static Instances streamed(ClassificationCoreset filter, String file) throws Exception {
    return FileSummary.mergeable(filter, List.of(file), ReadOptions.DETECT, (stage, done) -> {})
        .rows();
  }

  private static Instances piped(ClassificationCoreset filter, Path file) throws Exception {
    InputStream original = System.in;
    try (InputStream bytes = Files.newInputStream(file)) {
      System.setIn(bytes);
      return streamed(filter, Input.STANDARD_INPUT);
    } finally {
      System.setIn(original);
    }
  }

  private String ratios(Source source) throws Exception {
    double[] ratios =
        Measure.overSeeds(
            seed -> {
              ClassificationCoreset filter = new ClassificationCoreset();
              filter.setSize(SIZE);
              filter.setRidge(1);
              filter.setSeed(seed);
              return objective(source.summarize(filter)) / optimum;
            });
    return ClassSets.medianAndWorst(ratios, 4);
  }

  private double objective(Instances training) {
    LogisticModel model =
        LogisticRegression.create()
            .withRidge(1)
            .fit(encoding.apply(InstanceRows.of(training)), ClassSets.RUN);
    return model.cost(all, ClassSets.RUN) + model.squaredNorm();
  }
}
