package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.Random;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.plot.Backdrop;
import org.coresets.weka.internal.plot.PictureFile;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.FileTraining;
import org.coresets.weka.internal.scheme.Profilers;
import org.coresets.weka.internal.scheme.Scheme;
import org.coresets.weka.internal.scheme.SchemeReading;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.DensityBasedClusterer;
import weka.clusterers.UpdateableClusterer;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Trains or loads a clusterer, and reports on it as Weka's command line does. */
final class ClustererCommand {
  static final String HELP =
      LearnerFiles.HELP
          + """
          -p <columns>
          \tPrints each row's cluster and these columns of the file (names, numbers or ranges; 0
          \tfor none) instead of the model.
          -c <column>
          \tLeaves this column out of training, and compares the clusters with it.
          -x <folds>
          \tCross-validates the log likelihood of a density-based clusterer.
          -s <seed>
          \tThe seed of the cross-validation. (default: 1)
          -v
          \tSkips the statistics for the training data, and so one pass over it.
          \tThe clusters' sizes and means are then estimates.
          -plot <file.png>
          \tDraws the rows by cluster, the profiles and, with -N -1, the figures for each k.
          -force-batch-training
          \tLoads the data even if the clusterer is updateable.
          """;

  private final Arguments arguments;
  private final Terminal terminal;
  private final LearnerFiles files;
  private final String shownColumns;
  private final String classColumn;
  private final int folds;
  private final int seed;
  private final boolean trainingStatistics;
  private final boolean batchTraining;
  private final @Nullable PictureFile plot;

  ClustererCommand(Arguments arguments, Terminal terminal) throws IOException {
    this.arguments = arguments;
    this.terminal = terminal;
    files = LearnerFiles.take(arguments);
    shownColumns = arguments.value("p");
    classColumn = arguments.value("c");
    folds = arguments.integer("x", 0);
    seed = arguments.integer("s", 1);
    plot = PictureFile.named(arguments.output("plot"));
    trainingStatistics = !arguments.flag("v");
    batchTraining = arguments.flag("force-batch-training") || folds != 0 || !classColumn.isEmpty();
  }

  void run(Clusterer clusterer) throws Exception {
    if (!files.load().isEmpty()) {
      if (batchTraining) {
        throw new IllegalArgumentException("-c, -x and -force-batch-training need -t, not -l");
      }
      if (plot != null) {
        throw new IllegalArgumentException("-plot needs -t, as a saved model holds no rows");
      }
      arguments.requireNoneLeft();
      ModelFile<? extends Clusterer> saved = ModelFile.load(files.load(), clusterer.getClass());
      Instances format = files.formatOf(saved, files.options());
      report(saved.model(), format, null, null);
      return;
    }
    if (folds != 0 && (folds < 2 || !(clusterer instanceof DensityBasedClusterer))) {
      throw new IllegalArgumentException("-x needs a density-based clusterer and at least 2 folds");
    }
    boolean streams = clusterer instanceof UpdateableClusterer && !batchTraining;
    if (streams) {
      SavedSettings.adopt(files.train(), (OptionHandler) clusterer, arguments);
    }
    ((OptionHandler) clusterer).setOptions(arguments.rest());
    ReadOptions options =
        SchemeReading.options(clusterer, files.options()).withClass(classColumn, true);
    if (clusterer instanceof Scheme scheme) {
      scheme.reportProgressTo(terminal);
    }
    if (streams && clusterer instanceof CoresetClusterer streaming) {
      trainOnStream(streaming, options);
    } else {
      trainInMemory(clusterer, files.loadTraining(options, terminal));
    }
  }

  private void trainOnStream(CoresetClusterer clusterer, ReadOptions options) throws Exception {
    try (StreamedFiles input = InstanceFiles.stream(files.train(), options, terminal)) {
      FileTraining.train(clusterer, input);
      input.notes().forEach(terminal::noteOnce);
      noteMissingClusters(clusterer);
      Instances format = InstanceTables.header(input.schema());
      Batches again = Batches.forModel(files.train(), format, options, terminal);
      report(clusterer, format, input.canScoreAgain() ? again : null, null);
    }
  }

  private void trainInMemory(Clusterer clusterer, LearnerFiles.Loaded loaded) throws Exception {
    Instances all = loaded.rows();
    Instances data = all;
    if (all.classIndex() >= 0) {
      if (!all.classAttribute().isNominal()) {
        throw new IllegalArgumentException("-c must name a nominal column; see -nominal-columns");
      }
      data = new Instances(all);
      data.setClassIndex(-1);
      data.deleteAttributeAt(all.classIndex());
    }
    clusterer.buildClusterer(data);
    noteMissingClusters(clusterer);
    report(clusterer, data, Batches.of(data), loaded);
    if (folds != 0) {
      Random random = new Random(seed);
      data.randomize(random);
      double mean =
          ClusterEvaluation.crossValidateModel(
              (DensityBasedClusterer) clusterer, data, folds, random);
      terminal.print(
          "\n" + folds + " fold CV Log Likelihood: " + Utils.doubleToString(mean, 6, 4) + "\n");
    }
  }

  private void noteMissingClusters(Clusterer trained) throws Exception {
    int asked = new Arguments(((OptionHandler) trained).getOptions()).integer("N", 0);
    int found = trained.numberOfClusters();
    if (found < asked) {
      terminal.note("The data gave only %s of the %s clusters of -N.".formatted(found, asked));
    }
  }

  /**
   * Saves, answers and prints.
   *
   * @param format the model's columns, with the training rows if those were loaded
   * @param loaded the same rows with the column of {@code -c}
   */
  private void report(
      Clusterer clusterer,
      Instances format,
      @Nullable Batches training,
      LearnerFiles.@Nullable Loaded loaded)
      throws Exception {
    String statistics = "";
    boolean compares = loaded != null && loaded.rows().classIndex() >= 0;
    if (training != null && (trainingStatistics || compares) && shownColumns.isEmpty()) {
      statistics =
          ClusterReport.title("training") + ClusterReport.trainingStatistics(clusterer, training);
      if (loaded != null && compares) {
        statistics += ClassesToClusters.of(Profilers.clusters(clusterer), format, loaded.rows());
      }
    }
    if (!files.save().isEmpty()) {
      ModelFile.save(files.save(), clusterer, format);
    }
    if (!files.predictions().isEmpty()) {
      Predictions.write(clusterer, format, files, terminal);
    }
    if (plot != null) {
      Backdrop backdrop = new Backdrop();
      if (training != null) {
        training.forEach(backdrop::offer);
      }
      plot.writeClusters(Profilers.of(clusterer).orElseThrow(), backdrop);
    }
    boolean tests = !files.test().isEmpty() && !files.predictionsUseUpTest();
    if (!shownColumns.isEmpty()) {
      if (!tests && training == null) {
        throw new IllegalArgumentException(
            "-p needs -T after training on a pipe or a saved summary");
      }
      ListedRows rows =
          tests || loaded == null
              ? ListedRows.of(files.scored(), format, files.options(), shownColumns, terminal)
              : ListedRows.of(format, loaded.rows(), loaded.fileColumns(), shownColumns);
      ClusterReport.printAssignments(clusterer, rows, terminal);
      return;
    }
    terminal.print(
        files.load().isEmpty() ? terminal.textOfTrained(clusterer) : clusterer.toString());
    if (!statistics.isEmpty()) {
      terminal.print(statistics);
    }
    if (tests) {
      Batches test = Batches.forModel(files.test(), format, files.options(), terminal);
      terminal.print(ClusterReport.title("testing") + ClusterReport.statistics(clusterer, test));
    }
  }
}
