package weka.filters.supervised.instance;

import java.util.List;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticObjective;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.FilterReports;
import org.coresets.weka.internal.scheme.References;
import org.coresets.weka.internal.scheme.SupervisedCoreset;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.filters.SupervisedFilter;

/**
 * Replaces the data by a small weighted subset of its rows that trains the same linear classifier,
 * or by a grown subset for trees and forests.
 */
@NullMarked
public final class ClassificationCoreset extends SupervisedCoreset implements SupervisedFilter {
  private static final long serialVersionUID = 1L;

  private static final Setting<ClassLoss> OBJECTIVE =
      Setting.choice(
          "objective",
          ClassLoss.LOGISTIC,
          "The loss that the subset is for: logistic for Logistic, hinge for SMO with a linear kernel.");

  private static final Setting<Double> COST =
      ClassificationOptions.cost("For the hinge objective, the C that SMO will use.");

  private long rowsWithoutClass;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Keeps a small weighted subset of the rows (a coreset) on which Logistic, or SMO with a"
            + " linear kernel, finds nearly what it would find on all rows. Each class keeps its weight."
            + " Rows without a class are left out. Later batches pass through unchanged."
            + NOT_FOR_TREES,
        this);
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
  protected List<Setting<?>> summaryOptions() {
    return List.of(OBJECTIVE, ClassificationOptions.METHOD, ClassificationOptions.RIDGE, COST);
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
      FilterReports.say(this, TrainingPoints.describeSkipped(rowsWithoutClass));
    }
    return super.batchFinished();
  }

  @Override
  protected SchemeObjective schemeObjective() {
    boolean hinge = getObjective() == ClassLoss.HINGE;
    Objective objective =
        LogisticObjective.create()
            .withLoss(getObjective())
            .withMethod(getMethod())
            .withRidge(hinge ? 0.5 / getC() : getRidge());
    // SMO scales by ranges, and C must mean what it means there.
    return hinge
        ? SchemeObjective.of(ObjectiveType.HINGE, 0, false, features -> objective)
            .withScaling(Scaling.RANGE)
        : SchemeObjective.of(ObjectiveType.LOGISTIC, 0, false, features -> objective);
  }

  /** Returns the loss that the subset is for. */
  @OptionMetadata(
      displayName = "objective",
      description =
          "The loss that the subset is for: logistic for Logistic, hinge for SMO with a "
              + "linear kernel",
      displayOrder = 10)
  public ClassLoss getObjective() {
    return settings().get(OBJECTIVE);
  }

  /** Sets the loss that the subset is for. */
  public void setObjective(ClassLoss objective) {
    settings().set(OBJECTIVE, objective);
  }

  /** The tool tip in the GUI. */
  public String objectiveTipText() {
    return OBJECTIVE.help();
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

  /** Returns the ridge. */
  @OptionMetadata(
      displayName = "ridge",
      description =
          "The ridge of logistic regression, as in Logistic on the full data: it "
              + "multiplies the squared coefficients of the standardised attributes",
      displayOrder = 32)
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

  /** Returns the cost of a row on the wrong side of the margin. */
  @OptionMetadata(
      displayName = "c",
      description = "For the hinge objective, the C that SMO will use",
      displayOrder = 33)
  public double getC() {
    return settings().get(COST);
  }

  /** Sets the cost of a row on the wrong side of the margin. */
  public void setC(double c) {
    settings().set(COST, c);
  }

  /** The tool tip in the GUI. */
  public String cTipText() {
    return COST.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new ClassificationCoreset(), arguments);
  }
}
