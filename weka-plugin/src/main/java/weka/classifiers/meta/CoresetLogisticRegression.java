package weka.classifiers.meta;

import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.logistic.BayesianLogisticRegression;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.classification.ClassModel;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.CoefficientModel;
import org.coresets.weka.internal.classification.HostClassifier;
import org.coresets.weka.internal.classification.PosteriorTable;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.HostLearners;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetClassifier;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.functions.WeightedLogistic;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/**
 * Logistic regression on a coreset: summarises the data, and runs a weight-aware learner on that.
 */
@NullMarked
public final class CoresetLogisticRegression extends CoresetClassifier {
  private static final long serialVersionUID = 1L;

  private static final Setting<Classifier> LEARNER =
      Setting.learner(
          Classifier.class,
          WeightedLogistic::new,
          "The classifier that runs on the summary's standardised attributes. It must honour instance"
              + " weights. The ridge and the seed are taken from this scheme.");

  private static final Setting<Boolean> POSTERIOR =
      Setting.toggle(
          "posterior",
          "Draw from the coefficients' posterior, print each one's mean, deviation and 95% interval, and"
              + " predict with the means. The prior is Gaussian, with a variance of 1 / (2 R) on the"
              + " standardised attributes. With nominal attributes, set -R 1.");

  private int rowsWithoutClass;
  private @Nullable PosteriorTable marginals;
  private @Nullable ClassModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Logistic regression for large data, with two or more classes. It picks a small weighted"
            + " subset of the rows (a coreset) that keeps rare classes and rare values, and fits that"
            + " instead. Missing cells count as the mean or mode, as in Logistic.",
        this);
  }

  @Override
  public Capabilities getCapabilities() {
    return ClassificationOptions.withNominalClass(super.getCapabilities());
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(ClassificationOptions.RIDGE, ClassificationOptions.METHOD, POSTERIOR, LEARNER);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    marginals = null;
    ClassificationOptions.requireRoom(getSize(), data);
    double ridge = getRidge();
    Classifier learner = HostLearners.seededCopy(getClassifier(), getSeed(), "Logistic");
    if (getPosterior() && !(learner instanceof WeightedLogistic)) {
      throw new IllegalArgumentException(
          "Option -posterior has a sampler of its own; leave out -W");
    }
    TrainingPoints training = TrainingPoints.standardised(data, ridge, run);
    Features features = training.features();
    rowsWithoutClass = training.skipped();
    if (getPosterior()) {
      BayesianLogisticRegression sampler = BayesianLogisticRegression.create().withRidge(ridge);
      Coreset coreset = summarize(sampler.objective(getMethod()), training.points(), run);
      marginals = new PosteriorTable(features, sampler.fit(coreset, run), ridge);
      model = marginals.mean();
    } else {
      LogisticObjective objective =
          LogisticObjective.create().withRidge(ridge).withMethod(getMethod());
      Coreset coreset = summarize(objective, training.points(), run);
      model =
          learner instanceof WeightedLogistic
              ? new CoefficientModel(
                  features, CoefficientModel.solver(features, ridge).fit(coreset, run), ridge)
              : HostClassifier.train(learner, features, coreset, ridge, run);
    }
    if (model instanceof CoefficientModel linear) {
      measure(linear.solution(), run);
    } else if (model instanceof HostClassifier host) {
      measure(host.solution(), run);
    }
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return Models.built(model).distribution(instance);
  }

  /**
   * The intercepts, then each printed variable's coefficients, with a column for each printed
   * class.
   *
   * @throws IllegalStateException if the learner was neither WeightedLogistic nor Logistic
   */
  public double[][] coefficients() {
    if (Models.built(model) instanceof CoefficientModel linear) {
      return linear.coefficients();
    }
    throw new IllegalStateException("Only WeightedLogistic and Logistic give coefficients");
  }

  /**
   * The posterior means, laid out as the {@link #coefficients}.
   *
   * @throws IllegalStateException unless the model was built with {@code -posterior}
   */
  public double[][] posteriorMeans() {
    return marginals().mean().coefficients();
  }

  /** The posterior standard deviations that belong to the {@link #posteriorMeans}. */
  public double[][] posteriorDeviations() {
    return marginals().deviations();
  }

  private PosteriorTable marginals() {
    if (marginals == null) {
      throw new IllegalStateException("No model has been built with -posterior");
    }
    return marginals;
  }

  @Override
  public String toString() {
    return Models.print(
        this,
        model,
        fitted ->
            describeTraining()
                + TrainingPoints.describeSkipped(rowsWithoutClass)
                + "\n"
                + fitted
                + Objects.toString(marginals, ""));
  }

  /** Returns the ridge. */
  @OptionMetadata(
      displayName = "ridge",
      description =
          "The ridge of logistic regression, as in Logistic on the full data: it "
              + "multiplies the squared coefficients of the standardised attributes",
      displayOrder = 10)
  public double getRidge() {
    return settings().get(ClassificationOptions.RIDGE);
  }

  /** Sets the ridge. */
  public void setRidge(double ridge) {
    settings().set(ClassificationOptions.RIDGE, ridge);
  }

  /** The tool tip in the GUI. */
  public String ridgeTipText() {
    return ClassificationOptions.RIDGE.help();
  }

  /** Returns how rows are chosen. */
  @OptionMetadata(
      displayName = "method",
      description =
          "How rows are chosen: by rounds of pilot models, by the root of their leverage, "
              + "by the bound of Huggins and others, or uniformly within each class",
      displayOrder = 50)
  public LogisticMethod getMethod() {
    return settings().get(ClassificationOptions.METHOD);
  }

  /** Sets how rows are chosen. */
  public void setMethod(LogisticMethod method) {
    settings().set(ClassificationOptions.METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return ClassificationOptions.METHOD.help();
  }

  /** Returns whether the posterior is drawn. */
  @OptionMetadata(
      displayName = "posterior",
      description =
          "Draw from the coefficients' posterior, print each one's mean, deviation and "
              + "95% interval, and predict with the means",
      displayOrder = 32)
  public boolean getPosterior() {
    return settings().get(POSTERIOR);
  }

  /** Sets whether the posterior is drawn. */
  public void setPosterior(boolean posterior) {
    settings().set(POSTERIOR, posterior);
  }

  /** The tool tip in the GUI. */
  public String posteriorTipText() {
    return POSTERIOR.help();
  }

  /** Returns the classifier that runs on the summary. */
  @OptionMetadata(
      displayName = "classifier",
      description = "The classifier that runs on the summary's standardised attributes",
      displayOrder = 60)
  public Classifier getClassifier() {
    return settings().get(LEARNER);
  }

  /** Sets the classifier that runs on the summary. */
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
    CommandLine.run(new CoresetLogisticRegression(), arguments);
  }
}
