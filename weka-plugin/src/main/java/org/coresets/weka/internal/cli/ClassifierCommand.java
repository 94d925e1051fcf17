package org.coresets.weka.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.cli.LearnerFiles.Loaded;
import org.coresets.weka.internal.cli.PredictionListing.Part;
import org.coresets.weka.internal.scheme.ClassColumn;
import org.coresets.weka.internal.scheme.Scheme;
import org.coresets.weka.internal.scheme.SchemeReading;
import org.jspecify.annotations.Nullable;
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
          + PredictionListing.HELP
          + ClassifierReport.HELP;

  private static final int DEFAULT_FOLDS = 10;

  private final Arguments arguments;
  private final Terminal terminal;
  private final LearnerFiles files;
  private final @Nullable PredictionListing listing;
  private final ClassifierReport report;
  private final String classColumn;
  private final int folds;
  private final int seed;
  private final String split;
  private final boolean crossValidates;
  private final boolean shuffles;
  private final boolean printsModel;
  private final boolean trainingStatistics;

  ClassifierCommand(Arguments arguments, Terminal terminal) throws Exception {
    this.arguments = arguments;
    this.terminal = terminal;
    files = LearnerFiles.take(arguments);
    listing = PredictionListing.take(arguments, terminal);
    report = new ClassifierReport(arguments, terminal, listing != null);
    classColumn = arguments.value("c");
    folds = arguments.integer("x", DEFAULT_FOLDS);
    seed = arguments.integer("s", 1);
    split = arguments.value("split-percentage");
    crossValidates = !arguments.flag("no-cv") && split.isEmpty() && files.test().isEmpty();
    shuffles = !arguments.flag("preserve-order");
    printsModel = !arguments.flag("o") && listing == null;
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
      answer(saved.model(), format);
      return;
    }
    ((OptionHandler) untrained).setOptions(arguments.rest());
    Loaded loaded = files.loadTraining(readOptions(untrained), terminal);
    Instances data = loaded.rows();
    ClassColumn.requireKind(untrained.getCapabilities(), data);
    if (data.classAttribute().numValues() == 1
        && !untrained.getCapabilities().handles(Capability.UNARY_CLASS)) {
      throw new IllegalArgumentException(
          "The class '%s' has only one value. Choose another with -c."
              .formatted(data.classAttribute().name()));
    }
    if (crossValidates && (folds < 2 || folds > data.size())) {
      throw new IllegalArgumentException(
          "Cross-validation needs from 2 folds to one for each of the %s rows, not %s; give -x or -no-cv"
              .formatted(data.size(), folds));
    }
    boolean testsOtherRows = crossValidates || !split.isEmpty() || !files.test().isEmpty();
    boolean scoresTraining = listing != null ? !testsOtherRows : trainingStatistics;
    if (printsModel
        || scoresTraining
        || !(files.save() + files.predictions()).isEmpty()
        || !files.test().isEmpty()) {
      Classifier model = trainOnAll(untrained, data);
      if (scoresTraining) {
        evaluate("training data", model, data, loaded, !testsOtherRows);
      }
      answer(model, data);
    }
    if (crossValidates && listing != null) {
      listing.list("under cross-validation", data, folds(untrained, loaded, listing.columns()));
    } else if (crossValidates) {
      report.crossValidate(untrained, data, folds, new Random(seed));
    } else if (!split.isEmpty()) {
      evaluateSplit(untrained, loaded);
    }
  }

  /** Writes the predictions, and reports on the test files. */
  private void answer(Classifier model, Instances training) throws Exception {
    boolean evaluates = true;
    if (!files.predictions().isEmpty()) {
      List<String> columns = Predictions.write(model, training, files, terminal);
      evaluates = columns.stream().anyMatch(training.classAttribute().name()::equalsIgnoreCase);
    }
    if (files.test().isEmpty() || files.predictionsUseUpTest()) {
      return;
    } else if (listing != null) {
      ListedRows rows =
          ListedRows.of(files.test(), training, files.options(), listing.columns(), terminal);
      listing.list("on test data", training, List.of(new Part(() -> model, rows)));
    } else if (evaluates) {
      report.evaluate(
          "test data",
          model,
          training,
          Batches.forModel(files.test(), training, files.options(), terminal),
          true);
    }
  }

  private void evaluate(
      String name, Classifier model, Instances training, Loaded scored, boolean last)
      throws Exception {
    if (listing == null) {
      report.evaluate(name, model, training, Batches.of(scored.rows()), last);
    } else {
      ListedRows rows =
          ListedRows.of(scored.rows(), scored.rows(), scored.fileColumns(), listing.columns());
      listing.list("on " + name, training, List.of(new Part(() -> model, rows)));
    }
  }

  /** The folds that Weka's evaluation would make. */
  private List<Part> folds(Classifier untrained, Loaded loaded, String shown) {
    Instances data = loaded.rows();
    Random random = new Random(seed);
    Instances shuffled = new Instances(data);
    shuffled.randomize(random);
    if (data.classAttribute().isNominal()) {
      shuffled.stratify(folds);
    }
    List<Part> parts = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      int left = fold;
      Instances test = shuffled.testCV(folds, fold);
      parts.add(
          new Part(
              () -> train(untrained, shuffled.trainCV(folds, left, random)),
              ListedRows.of(test, test, loaded.fileColumns(), shown)));
    }
    return parts;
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
              .formatted(terminal.textOfTrained(model), Utils.doubleToString(seconds, 2)));
    }
    return model;
  }

  private void evaluateSplit(Classifier untrained, Loaded loaded) throws Exception {
    Instances data = loaded.rows();
    if (shuffles) {
      data.randomize(new Random(seed));
    }
    int cut = (int) Math.round(data.size() * Double.parseDouble(split) / 100);
    if (cut == 0 || cut == data.size()) {
      throw new IllegalArgumentException("-split-percentage " + split + " leaves one part empty");
    }
    Instances training = new Instances(data, 0, cut);
    Loaded test = new Loaded(new Instances(data, cut, data.size() - cut), loaded.fileColumns());
    evaluate("test split", train(untrained, training), training, test, true);
  }

  private Classifier train(Classifier untrained, Instances data) throws Exception {
    Classifier model = AbstractClassifier.makeCopy(untrained);
    if (model instanceof Scheme scheme) {
      scheme.reportProgressTo(terminal);
    }
    model.buildClassifier(data);
    return model;
  }

  private ReadOptions readOptions(Classifier classifier) {
    boolean nominal = !classifier.getCapabilities().handles(Capability.NUMERIC_CLASS);

    return SchemeReading.options(classifier, files.options())
        .withClass(classColumn, nominal)
        .needingClass();
  }
}
