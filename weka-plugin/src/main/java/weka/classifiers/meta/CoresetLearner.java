package weka.classifiers.meta;

import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coresets.run.Run;
import org.coresets.subset.Calibrator;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;
import org.coresets.subset.Trial;
import org.coresets.weka.internal.classification.Candidate;
import org.coresets.weka.internal.classification.WekaLearner;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.ClassifierScheme;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.Subsets;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.trees.RandomForest;
import weka.core.AdditionalMeasureProducer;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/**
 * Trains any classifier or regressor on a small grown subset of the rows, or on a uniform sample
 * where held-out rows show that to be as good.
 */
@NullMarked
public final class CoresetLearner extends ClassifierScheme implements AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;

  private static final Setting<Classifier> LEARNER =
      Setting.learner(
          Classifier.class,
          RandomForest::new,
          "Any classifier or regressor; it need not honour weights. The candidates of a"
              + " CVParameterSelection or MultiScheme are ranked on held-out rows. The seed is taken"
              + " from this scheme.");

  private static final Setting<Integer> SIZE =
      Setting.count(
          "size",
          0,
          0,
          "The most rows to train on; smaller data is used whole. 0 tries doubling sizes, and prints"
              + " the learning curve.");

  private @Nullable Classifier model;
  private double[] calibration = {};
  private String report = "";
  private double rowsKept = Double.NaN;
  private double heldOutError = Double.NaN;
  private double uniformError = Double.NaN;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Trains a forest, a tree or any other learner on a fraction of the rows. The subset is"
        + " grown from the rows that a quick pilot forest gets wrong or doubts. Held-out rows show"
        + " whether the learner does better on it than on a uniform sample, which is used otherwise,"
        + " and they calibrate the probabilities. To search parameters, put CVParameterSelection"
        + " inside this scheme.";
  }

  /** The learner's, but rows may have weights and text, and lack their class. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities learners = getClassifier().getCapabilities();
    Capabilities capabilities = new Capabilities(this);
    for (Capability capability : Capability.values()) {
      if (learners.handles(capability)) {
        capabilities.enable(capability);
      }
      capabilities.enableDependency(capability);
    }
    capabilities.enable(Capability.STRING_ATTRIBUTES);
    capabilities.disable(Capability.NO_CLASS);
    capabilities.disable(Capability.STRING_CLASS);
    capabilities.disable(Capability.RELATIONAL_CLASS);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    return capabilities;
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(SIZE, Subsets.TOLERANCE, LEARNER);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    int rows = getSize() == 0 ? data.size() : Math.min(getSize(), data.size());
    List<Candidate> candidates = Candidate.of(getClassifier(), data, rows);
    SubsetGrower grower = Subsets.grower(data, getSize(), settings());
    SubsetFit<Classifier> fit = WekaLearner.fit(grower, candidates, data, getSeed(), run);
    calibration = fit.calibrator().parameters();
    report = fit + Candidate.warning(candidates);
    rowsKept = fit.chosen().size();
    heldOutError = fit.chosen().error();
    uniformError = fit.uniform().map(Trial::error).orElse(Double.NaN);
    model = fit.model();
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    Classifier learner = Models.built(model);
    // Many of Weka's classifiers pass the instance through filters, which threads cannot share.
    synchronized (learner) {
      return Calibrator.of(calibration).apply(learner.distributionForInstance(instance));
    }
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return Collections.enumeration(measures().keySet());
  }

  /** What was not measured is NaN. */
  @Override
  public double getMeasure(String name) {
    return Models.measure(measures(), name);
  }

  private Map<String, Double> measures() {
    Map<String, Double> measures = new LinkedHashMap<>();
    measures.put("measureRowsKept", rowsKept);
    measures.put("measureHeldOutError", heldOutError);
    measures.put("measureUniformHeldOutError", uniformError);
    return measures;
  }

  @Override
  public String toString() {
    return Models.print(this, model, trained -> report + "\n" + trained);
  }

  /** Returns the most rows to train on; 0 stands for a size from the learning curve. */
  @OptionMetadata(
      displayName = "size",
      description = "The most rows to train on; smaller data is used whole",
      displayOrder = 20)
  public int getSize() {
    return settings().get(SIZE);
  }

  /** Sets the most rows to train on; 0 stands for a size from the learning curve. */
  public void setSize(int size) {
    settings().set(SIZE, size);
  }

  /** The tool tip in the GUI. */
  public String sizeTipText() {
    return SIZE.help();
  }

  /** Returns the share of the error that more rows have to save. */
  @OptionMetadata(
      displayName = "tolerance",
      description =
          "Without a size, a grown subset doubles until two doublings in a row have not "
              + "lowered the held-out error by this share of it",
      displayOrder = 11)
  public double getTolerance() {
    return settings().get(Subsets.TOLERANCE);
  }

  /** Sets the share of the error that more rows have to save. */
  public void setTolerance(double tolerance) {
    settings().set(Subsets.TOLERANCE, tolerance);
  }

  /** The tool tip in the GUI. */
  public String toleranceTipText() {
    return Subsets.TOLERANCE.help();
  }

  /** Returns the learner. Only copies of it are trained. */
  @OptionMetadata(
      displayName = "classifier",
      description = "Any classifier or regressor; it need not honour weights",
      displayOrder = 60)
  public Classifier getClassifier() {
    return settings().get(LEARNER);
  }

  /** Sets the learner. */
  public void setClassifier(Classifier classifier) {
    settings().set(LEARNER, classifier);
  }

  /** The tool tip in the GUI. */
  public String classifierTipText() {
    return LEARNER.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetLearner(), arguments);
  }
}
