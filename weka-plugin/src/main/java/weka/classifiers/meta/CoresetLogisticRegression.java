package weka.classifiers.meta;

import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.coresets.run.Run;
import org.coresets.weka.internal.classification.ClassModel;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.CoefficientModel;
import org.coresets.weka.internal.classification.HostClassifier;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetClassifier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.functions.WeightedLogistic;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Logistic regression on a coreset: summarises the data, and runs a weight-aware learner on that.
 */
@NullMarked
public class CoresetLogisticRegression extends CoresetClassifier {
  private static final long serialVersionUID = 1L;

  private double ridge = LogisticRegression.DEFAULT_RIDGE;
  private LogisticMethod method = LogisticMethod.PILOT;
  private Classifier classifier = new WeightedLogistic();
  private int rowsWithoutClass;
  private @Nullable ClassModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Logistic regression for large data, with two or more classes. It picks a small weighted"
        + " subset of the rows (a coreset) that keeps rare classes and rare values, and fits that"
        + " instead. Missing cells count as the mean or mode, as in Logistic."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public Capabilities getCapabilities() {
    return ClassificationOptions.withNominalClass(super.getCapabilities());
  }

  @Override
  protected void declareOptions(OptionTable table) {
    ClassificationOptions.ridge(table, this::getRidge, this::setRidge);
    ClassificationOptions.method(table, this::getMethod, this::setMethod);
    table.learner(
        Classifier.class,
        "The classifier that runs on the summary's standardised attributes. It must honour instance"
            + " weights. The ridge and the seed are taken from this scheme.",
        WeightedLogistic::new,
        this::getClassifier,
        this::setClassifier);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    ClassificationOptions.requireRoom(getSize(), data);
    Classifier learner = HostClassifier.configuredCopy(classifier, getSeed());
    TrainingPoints training = TrainingPoints.of(data, Scaling.STANDARD, run);
    Features features = training.features();
    rowsWithoutClass = training.skipped();
    Coreset coreset =
        summarize(
            LogisticObjective.create().withRidge(ridge).withMethod(method), training.points(), run);
    model =
        learner instanceof WeightedLogistic
            ? new CoefficientModel(
                features, CoefficientModel.solver(features, ridge).fit(coreset, run), ridge)
            : HostClassifier.train(learner, features, coreset, ridge);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return ClassModel.built(model).distribution(instance);
  }

  /**
   * The intercepts, then each printed variable's coefficients, with a column for each printed
   * class.
   *
   * @throws IllegalStateException if the learner was neither WeightedLogistic nor Logistic
   */
  public double[][] coefficients() {
    if (ClassModel.built(model) instanceof CoefficientModel linear) {
      return linear.coefficients();
    }
    throw new IllegalStateException("Only WeightedLogistic and Logistic give coefficients");
  }

  @Override
  public String toString() {
    String title = "CoresetLogisticRegression\n=========================\n\n";
    return title
        + (model == null
            ? "No model built yet."
            : describeTraining() + TrainingPoints.describeSkipped(rowsWithoutClass) + "\n" + model);
  }

  /** Returns the ridge. */
  public double getRidge() {
    return ridge;
  }

  /** Sets the ridge. */
  public void setRidge(double ridge) {
    this.ridge = ClassificationOptions.checkedRidge(ridge);
  }

  /** The tool tip in the GUI. */
  public String ridgeTipText() {
    return help("R");
  }

  /** Returns how rows are chosen. */
  public LogisticMethod getMethod() {
    return method;
  }

  /** Sets how rows are chosen. */
  public void setMethod(LogisticMethod method) {
    this.method = Objects.requireNonNull(method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return help("method");
  }

  /** Returns the classifier that runs on the summary. */
  public Classifier getClassifier() {
    return classifier;
  }

  /** Sets the classifier that runs on the summary. */
  public void setClassifier(Classifier classifier) {
    this.classifier = Objects.requireNonNull(classifier);
  }

  /** The tool tip in the GUI. */
  public String classifierTipText() {
    return help("W");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetLogisticRegression(), arguments);
  }
}
