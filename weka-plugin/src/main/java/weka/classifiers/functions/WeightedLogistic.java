package weka.classifiers.functions;

import org.coresets.run.Run;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.CoefficientModel;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.scheme.ClassifierScheme;
import org.coresets.weka.internal.scheme.Models;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/**
 * Logistic's model, fitted by Newton's method on sparse rows. It is the default learner of {@code
 * CoresetLogisticRegression}.
 */
@NullMarked
public final class WeightedLogistic extends ClassifierScheme {
  private static final long serialVersionUID = 1L;

  private int rowsWithoutClass;
  private @Nullable CoefficientModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Multinomial logistic regression with a ridge, on all rows. It fits the same model as"
        + " Logistic, but faster, and keeps sparse data sparse. It uses no random numbers.";
  }

  @Override
  public Capabilities getCapabilities() {
    return ClassificationOptions.withNominalClass(super.getCapabilities());
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(ClassificationOptions.RIDGE);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    TrainingPoints training = TrainingPoints.standardised(data, getRidge(), run);

    rowsWithoutClass = training.skipped();
    model =
        new CoefficientModel(
            training.features(),
            CoefficientModel.solver(training.features(), getRidge()).fit(training.points(), run),
            getRidge());
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return Models.built(model).distribution(instance);
  }

  /**
   * The intercepts, then each printed variable's coefficients, with a column for each printed
   * class.
   */
  public double[][] coefficients() {
    return Models.built(model).coefficients();
  }

  @Override
  public String toString() {
    return Models.print(
        this, model, fitted -> TrainingPoints.describeSkipped(rowsWithoutClass) + fitted);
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

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new WeightedLogistic(), arguments);
  }
}
