package org.coresets.benchmarks.linear;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.EncodedData;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The data of these benchmarks, and how their ratios are printed. */
final class LinearSets {
  static final Run RUN = Run.seeded(1);
  static final String HEAVY_TAILED = "heavy-tailed";

  private LinearSets() {}

  /** The names of the regression sets that can be had. */
  static List<String> regressionNames(DataFolder folder) {
    return Stream.concat(folder.present("diamonds", "flights").stream(), Stream.of(HEAVY_TAILED))
        .toList();
  }

  /** A set with its last attribute as class, without the rows that lack it. */
  static Instances withClass(DataFolder folder, String name) throws IOException {
    Instances data = name.equals(HEAVY_TAILED) ? heavyTailed() : folder.load(name);
    data.setClassIndex(data.numAttributes() - 1);
    data.deleteWithMissingClass();
    return data;
  }

  /**
   * Twenty columns of Student's t (2 degrees of freedom), an indicator in 10 rows, and t noise (3).
   */
  private static Instances heavyTailed() {
    int columns = 20;
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < columns + 2; c++) {
      attributes.add(new Attribute("x" + c));
    }
    Instances data = new Instances(HEAVY_TAILED, attributes, 0);
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      double[] cells = new double[columns + 2];
      Arrays.setAll(cells, c -> c < columns ? student(2, random) : 0);
      cells[columns] = i % 20_000 == 0 ? 1 : 0;
      cells[columns + 1] = Arrays.stream(cells).sum() + 500 * cells[columns] + student(3, random);
      data.add(new DenseInstance(1, cells));
    }
    return data;
  }

  private static double student(int freedom, Random random) {
    double squares =
        DoubleStream.generate(random::nextGaussian).limit(freedom).map(z -> z * z).sum();
    return random.nextGaussian() / Math.sqrt(squares / freedom);
  }

  /** A copy of the data's points. */
  static CheckedRows points(Instances data, List<ColumnKind> kinds, Scaling scaling) {
    return CheckedRows.of(EncodedData.of(data, kinds, scaling, RUN).points(), RUN).copy();
  }

  /**
   * A measurement over the seeds, divided by a reference: the median, and the worst in brackets.
   */
  static String ratios(double reference, Measure.Seeded cost) throws Exception {
    double[] ratios = Measure.overSeeds(seed -> cost.of(seed) / reference);
    return "%s (%s)".formatted(ratio(Measure.median(ratios)), ratio(Measure.max(ratios)));
  }

  static String ratio(double ratio) {
    return Table.fixed(ratio, ratio < 10 ? 4 : 0);
  }
}
