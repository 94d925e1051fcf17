package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.Random;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.scheme.ClassColumn;
import org.coresets.weka.internal.scheme.Scheme;
import org.coresets.weka.internal.scheme.SchemeReading;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Trains or loads a classifier or regressor, and evaluates it as Weka's command line does. */
final class ClassifierCommand {
  static final String HELP =
      LearnerFiles.HELP
          + """
          -c <column>
          \tThe class, by name, number, first or last. (default: last)
          -x <folds>
          \tThe folds of the cross-validation that runs without -T. (default: 10)
          -no-cv
          \tSkips the cross-validation.
          -split-percentage <percent>
          \tTrains on this share of the rows and tests on the others instead.
          -preserve-order
          \tSplits without shuffling.
          -s <seed>
          \tThe seed of the cross-validation or the split. (default: 1)
          -o
          \tLeaves out the model.
          -v
          \tLeaves out the statistics for the training data.
          """
          + ClassifierReport.HELP;

  private static final int DEFAULT_FOLDS = 10;

  private final Arguments arguments;
  private final Terminal terminal;
  private final LearnerFiles files;
  private final ClassifierReport report;
  private final String classColumn;
  private final int folds;
  private final int seed;
  private final String split;
  private final boolean crossValidates;
  private final boolean shuffles;
  private final boolean printsModel;
  private final boolean trainingStatistics;

  ClassifierCommand(Arguments arguments, Terminal terminal) throws IOException {
    this.arguments = arguments;
    this.terminal = terminal;
    files = LearnerFiles.take(arguments);
    report = new ClassifierReport(arguments, terminal);
    classColumn = arguments.value("c");
    folds = arguments.integer("x", DEFAULT_FOLDS);
    seed = arguments.integer("s", 1);
    split = arguments.value("split-percentage");
    crossValidates = !arguments.flag("no-cv") && split.isEmpty() && files.test().isEmpty();
    shuffles = !arguments.flag("preserve-order");
    printsModel = !arguments.flag("o") && !report.listsRows();
    trainingStatistics = !arguments.flag("v");
    arguments.flag("force-batch-training"); // There is no other kind here.
    if (!split.isEmpty() && (!split.matches("\\d{1,2}(\\.\\d+)?") || !files.test().isEmpty())) {
      throw new IllegalArgumentException("-split-percentage takes a number below 100, and no -T");
    }
  }

  void run(Classifier untrained) throws Exception {
    if (!files.load().isEmpty()) {
      arguments.requireNoneLeft();
      ModelFile<? extends Classifier> saved = ModelFile.load(files.load(), untrained.getClass());
      Instances format = files.formatOf(saved, readOptions(untrained));
      if (printsModel) {
        terminal.print("\n=== Classifier model (full training set) ===\n\n" + saved.model());
      }
      report.evaluate("test data", saved.model(), format, testRows(format), true);
      return;
    }
    ((OptionHandler) untrained).setOptions(arguments.rest());
    Instances data = Batches.load(files.train(), readOptions(untrained), terminal);
    ClassColumn.requireKind(untrained.getCapabilities(), data);
    if (crossValidates && (folds < 2 || folds > data.size())) {
      throw new IllegalArgumentException(
          "Cross-validation needs from 2 folds to one for each of the %s rows, not %s; give -x or -no-cv"
              .formatted(data.size(), folds));
    }
    boolean testsOtherRows = crossValidates || !split.isEmpty() || !files.test().isEmpty();
    boolean scoresTraining = report.listsRows() ? !testsOtherRows : trainingStatistics;
    if (printsModel || scoresTraining || !files.save().isEmpty() || !files.test().isEmpty()) {
      Classifier model = trainOnAll(untrained, data);
      if (scoresTraining) {
        report.evaluate("training data", model, data, Batches.of(data), !testsOtherRows);
      }
      if (!files.test().isEmpty()) {
        report.evaluate("test data", model, data, testRows(data), true);
      }
    }
    if (crossValidates) {
      report.crossValidate(untrained, data, folds, new Random(seed));
    } else if (!split.isEmpty()) {
      evaluateSplit(untrained, data);
    }
  }

  private Classifier trainOnAll(Classifier untrained, Instances data) throws Exception {
    long start = System.nanoTime();
    Classifier model = train(untrained, data);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!files.save().isEmpty()) {
      ModelFile.save(files.save(), model, data);
    }
    if (printsModel) {
      terminal.print(
          "\n=== Classifier model (full training set) ===\n\n%s\n\nTime taken to build model: %s seconds"
              .formatted(model, Utils.doubleToString(seconds, 2)));
    }
    return model;
  }

  private void evaluateSplit(Classifier untrained, Instances data) throws Exception {
    if (shuffles) {
      data.randomize(new Random(seed));
    }
    int cut = (int) Math.round(data.size() * Double.parseDouble(split) / 100);
    if (cut == 0 || cut == data.size()) {
      throw new IllegalArgumentException("-split-percentage " + split + " leaves one part empty");
    }
    Instances training = new Instances(data, 0, cut);
    Batches test = Batches.of(new Instances(data, cut, data.size() - cut));
    report.evaluate("test split", train(untrained, training), training, test, true);
  }

  private Classifier train(Classifier untrained, Instances data) throws Exception {
    Classifier model = AbstractClassifier.makeCopy(untrained);
    if (model instanceof Scheme scheme) {
      scheme.reportProgressTo(terminal);
    }
    model.buildClassifier(data);
    return model;
  }

  private Batches testRows(Instances format) {
    return Batches.forModel(files.test(), format, files.options(), terminal);
  }

  private ReadOptions readOptions(Classifier classifier) {
    boolean nominal = !classifier.getCapabilities().handles(Capability.NUMERIC_CLASS);

    return SchemeReading.options(classifier, files.options())
        .withClass(classColumn, nominal)
        .needingClass();
  }
}
