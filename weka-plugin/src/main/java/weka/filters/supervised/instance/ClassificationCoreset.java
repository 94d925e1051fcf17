package weka.filters.supervised.instance;

import java.util.List;
import java.util.Objects;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetFilter;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.SupervisedFilter;

/**
 * Replaces the data by a small weighted subset of its rows that trains the same linear classifier.
 */
@NullMarked
public class ClassificationCoreset extends CoresetFilter implements SupervisedFilter {
  private static final long serialVersionUID = 1L;

  private ClassLoss objective = ClassLoss.LOGISTIC;
  private LogisticMethod method = LogisticMethod.PILOT;
  private double ridge = LogisticRegression.DEFAULT_RIDGE;
  private double c = 1;
  private long rowsWithoutClass;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Keeps a small weighted subset of the rows (a coreset) on which Logistic, or SMO with a"
        + " linear kernel, finds nearly what it would find on all rows. Each class keeps its weight."
        + " Rows without a class are left out. Later batches pass through unchanged."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAllClasses();
    capabilities.disable(Capabilities.Capability.NO_CLASS);
    capabilities.enable(Capabilities.Capability.MISSING_CLASS_VALUES);
    capabilities.enable(Capabilities.Capability.UNARY_CLASS);
    return ClassificationOptions.withNominalClass(capabilities);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.choice(
        "objective",
        "The loss that the subset is for: logistic for Logistic, hinge for SMO with a linear kernel.",
        ClassLoss.LOGISTIC,
        this::getObjective,
        this::setObjective);
    ClassificationOptions.method(table, this::getMethod, this::setMethod);
    ClassificationOptions.ridge(table, this::getRidge, this::setRidge);
    table.number(
        "C", "For the hinge objective, the C that SMO will use.", 1, this::getC, this::setC);
    super.declareOptions(table);
  }

  @Override
  public boolean setInputFormat(Instances format) throws Exception {
    rowsWithoutClass = 0;
    return super.setInputFormat(format);
  }

  @Override
  public boolean input(Instance instance) throws Exception {
    boolean passed = super.input(instance);
    if (!isFirstBatchDone() && instance.isMissing(getInputFormat().classIndex())) {
      rowsWithoutClass++;
    }
    return passed;
  }

  @Override
  public boolean batchFinished() throws Exception {
    if (getInputFormat() != null && !isFirstBatchDone()) {
      ClassificationOptions.requireRoom(getSize(), getInputFormat());
      // Standard output may be carrying the data.
      System.err.print(TrainingPoints.describeSkipped(rowsWithoutClass));
    }
    return super.batchFinished();
  }

  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return Columns.predictors(header);
  }

  /** As the learner will scale, so that the ridge or C means the same. */
  @Override
  protected Scaling scaling() {
    return objective == ClassLoss.HINGE ? Scaling.RANGE : Scaling.STANDARD;
  }

  @Override
  protected Objective objective(Features features) {
    return LogisticObjective.create()
        .withLoss(objective)
        .withMethod(method)
        .withRidge(objective == ClassLoss.HINGE ? 0.5 / c : ridge);
  }

  /** Returns the loss that the subset is for. */
  public ClassLoss getObjective() {
    return objective;
  }

  /** Sets the loss that the subset is for. */
  public void setObjective(ClassLoss objective) {
    this.objective = Objects.requireNonNull(objective);
  }

  /** The tool tip in the GUI. */
  public String objectiveTipText() {
    return help("objective");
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

  /** Returns the cost of a row on the wrong side of the margin. */
  public double getC() {
    return c;
  }

  /** Sets the cost of a row on the wrong side of the margin. */
  public void setC(double c) {
    this.c = ClassificationOptions.checkedCost(c);
  }

  /** The tool tip in the GUI. */
  public String cTipText() {
    return help("C");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new ClassificationCoreset(), arguments);
  }
}
