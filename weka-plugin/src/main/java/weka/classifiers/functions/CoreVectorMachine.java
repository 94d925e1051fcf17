package weka.classifiers.functions;

import org.coresets.cvm.CoreVectorSolver;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.KernelModel;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.ClassifierScheme;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** A kernel support vector machine with squared hinge loss, trained on a growing core set. */
@NullMarked
public final class CoreVectorMachine extends ClassifierScheme {
  private static final long serialVersionUID = 1L;

  private static final Setting<Kernel> KERNEL =
      Setting.object(
          "K",
          Kernel.class,
          CoreVectorMachine::gaussianFromData,
          "The kernel. RBFKernel with -G 0 takes its width from the data.");

  private static final Setting<Double> COST =
      ClassificationOptions.cost(
          "The cost of a row's squared distance on the wrong side of the margin.");

  private static final Setting<Double> TOLERANCE =
      Setting.number(
              "L",
              CoreVectorSolver.DEFAULT_TOLERANCE,
              "The tolerance: how far a row's margin may be from where it belongs.")
          .where(tolerance -> tolerance >= 1e-6 && tolerance < 1, "at least 1e-6 and below 1");

  private static final Setting<Boolean> NO_NORMALIZE =
      Setting.toggle("no-normalize", "Leave numeric attributes in their own units.");

  private int rowsWithoutClass;
  private @Nullable KernelModel model;

  private static Kernel gaussianFromData() {
    RBFKernel gaussian = new RBFKernel();
    gaussian.setGamma(0);
    return gaussian;
  }

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "A kernel support vector machine for large data. It solves for a core set of rows, and"
            + " adds those that break the margin until none does. Many classes vote in pairs, and"
            + " attributes are scaled to [0, 1], as in SMO. The hinge loss is squared.",
        this);
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return References.of(
        "Ivor W. Tsang and James T. Kwok and Pak-Ming Cheung",
        "Core Vector Machines: Fast SVM Training on Very Large Data Sets",
        2005,
        "Journal of Machine Learning Research 6");
  }

  @Override
  public Capabilities getCapabilities() {
    return ClassificationOptions.withNominalClass(super.getCapabilities());
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(KERNEL, COST, TOLERANCE, NO_NORMALIZE);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    TrainingPoints training =
        TrainingPoints.of(data, getDontNormalize() ? Scaling.NONE : Scaling.RANGE, run);
    rowsWithoutClass = training.skipped();
    model = new KernelModel(training, getKernel(), getC(), getTolerance(), run);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return Models.built(model).distribution(instance);
  }

  /** The number of training rows that the model uses. */
  public int numCoreVectors() {
    return Models.built(model).coreVectors();
  }

  /**
   * The kernel that the model uses, with a width taken from the data filled in, as a value of -K.
   */
  public String fittedKernel() {
    return Models.built(model).kernelOptions();
  }

  @Override
  public String toString() {
    return Models.print(
        this, model, fitted -> TrainingPoints.describeSkipped(rowsWithoutClass) + fitted);
  }

  /** Returns the kernel. */
  @OptionMetadata(displayName = "kernel", description = "The kernel", displayOrder = 10)
  public Kernel getKernel() {
    return settings().get(KERNEL);
  }

  /** Sets the kernel. */
  public void setKernel(Kernel kernel) {
    settings().set(KERNEL, kernel);
  }

  /** The tool tip in the GUI. */
  public String kernelTipText() {
    return KERNEL.help();
  }

  /** Returns the cost of a row on the wrong side of the margin. */
  @OptionMetadata(
      displayName = "c",
      description = "The cost of a row's squared distance on the wrong side of the margin",
      displayOrder = 11)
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

  /** Returns how far a row's margin may be from where it belongs. */
  @OptionMetadata(
      displayName = "tolerance",
      description = "The tolerance: how far a row's margin may be from where it belongs",
      displayOrder = 32)
  public double getTolerance() {
    return settings().get(TOLERANCE);
  }

  /** Sets how far a row's margin may be from where it belongs. */
  public void setTolerance(double tolerance) {
    settings().set(TOLERANCE, tolerance);
  }

  /** The tool tip in the GUI. */
  public String toleranceTipText() {
    return TOLERANCE.help();
  }

  /** Returns whether numeric attributes stay in their own units. */
  @OptionMetadata(
      displayName = "dontNormalize",
      description = "Leave numeric attributes in their own units",
      displayOrder = 33)
  public boolean getDontNormalize() {
    return settings().get(NO_NORMALIZE);
  }

  /** Sets whether numeric attributes stay in their own units. */
  public void setDontNormalize(boolean dontNormalize) {
    settings().set(NO_NORMALIZE, dontNormalize);
  }

  /** The tool tip in the GUI. */
  public String dontNormalizeTipText() {
    return NO_NORMALIZE.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoreVectorMachine(), arguments);
  }
}
