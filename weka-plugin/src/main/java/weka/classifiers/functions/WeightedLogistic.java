package weka.classifiers.functions;

import org.coresets.encoding.Scaling;
import org.coresets.logistic.LogisticRegression;
import org.coresets.run.Run;
import org.coresets.weka.internal.classification.ClassModel;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.CoefficientModel;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.ClassifierScheme;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Logistic's model, fitted by Newton's method on sparse rows. It is the default learner of {@code
 * CoresetLogisticRegression}.
 */
@NullMarked
public class WeightedLogistic extends ClassifierScheme {
  private static final long serialVersionUID = 1L;

  private double ridge = LogisticRegression.DEFAULT_RIDGE;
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
    ClassificationOptions.ridge(table, this::getRidge, this::setRidge);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) {
    model = null;
    TrainingPoints training = TrainingPoints.of(data, Scaling.STANDARD, run);
    Features features = training.features();
    rowsWithoutClass = training.skipped();
    model =
        new CoefficientModel(
            features, CoefficientModel.solver(features, ridge).fit(training.points(), run), ridge);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return ClassModel.built(model).distribution(instance);
  }

  /**
   * The intercepts, then each printed variable's coefficients, with a column for each printed
   * class.
   */
  public double[][] coefficients() {
    return ClassModel.built(model).coefficients();
  }

  @Override
  public String toString() {
    String title = "WeightedLogistic\n================\n\n";
    return title
        + (model == null
            ? "No model built yet."
            : TrainingPoints.describeSkipped(rowsWithoutClass) + model);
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

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new WeightedLogistic(), arguments);
  }
}
