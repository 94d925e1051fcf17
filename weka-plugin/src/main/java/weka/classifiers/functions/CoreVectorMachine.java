package weka.classifiers.functions;

import java.util.Arrays;
import java.util.Objects;
import org.coresets.cvm.CoreVectorSolver;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.classification.ClassModel;
import org.coresets.weka.internal.classification.ClassificationOptions;
import org.coresets.weka.internal.classification.KernelModel;
import org.coresets.weka.internal.classification.TrainingPoints;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.scheme.ClassifierScheme;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.TechnicalInformation;
import weka.core.Utils;

/** A kernel support vector machine with squared hinge loss, trained on a growing core set. */
@NullMarked
public class CoreVectorMachine extends ClassifierScheme {
  private static final long serialVersionUID = 1L;
  private static final String DEFAULT_KERNEL = RBFKernel.class.getName() + " -G 0";

  private Kernel kernel = gaussianFromData();
  private double c = 1;
  private double tolerance = CoreVectorSolver.DEFAULT_TOLERANCE;
  private boolean dontNormalize;
  private int rowsWithoutClass;
  private @Nullable KernelModel model;

  private static Kernel gaussianFromData() {
    RBFKernel gaussian = new RBFKernel();
    gaussian.setGamma(0);
    return gaussian;
  }

  /** The description in the GUI. */
  public String globalInfo() {
    return "A kernel support vector machine for large data. It solves for a core set of rows, and"
        + " adds those that break the margin until none does. Many classes vote in pairs, and"
        + " attributes are scaled to [0, 1], as in SMO. The hinge loss is squared."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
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
    table.text(
        "K",
        "<class and options>",
        "The kernel. RBFKernel with -G 0, the default, takes its width from the data.",
        () -> Utils.toCommandLine(kernel),
        this::parseKernel);
    table.number(
        "C",
        "The cost of a row's squared distance on the wrong side of the margin.",
        1,
        this::getC,
        this::setC);
    table.number(
        "L",
        "The tolerance: how far a row's margin may be from where it belongs.",
        CoreVectorSolver.DEFAULT_TOLERANCE,
        this::getTolerance,
        this::setTolerance);
    table.flag(
        "no-normalize",
        "Leave numeric attributes in their own units.",
        this::getDontNormalize,
        this::setDontNormalize);
    super.declareOptions(table);
  }

  private void parseKernel(String text) {
    try {
      String[] words = Utils.splitOptions(text.isBlank() ? DEFAULT_KERNEL : text);
      setKernel(Kernel.forName(words[0], Arrays.copyOfRange(words, 1, words.length)));
    } catch (Exception e) {
      throw new IllegalArgumentException("Option -K " + text + ": " + e.getMessage(), e);
    }
  }

  private static double checkedTolerance(double tolerance) {
    OptionTable.require(
        tolerance >= 1e-6 && tolerance < 1, "L", "at least 1e-6 and below 1", tolerance);
    return tolerance;
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    TrainingPoints training =
        TrainingPoints.of(data, dontNormalize ? Scaling.NONE : Scaling.RANGE, run);
    rowsWithoutClass = training.skipped();
    model = new KernelModel(training, kernel, c, tolerance, run);
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return ClassModel.built(model).distribution(instance);
  }

  /** The number of training rows that the model uses. */
  public int numCoreVectors() {
    return ClassModel.built(model).coreVectors();
  }

  /**
   * The kernel that the model uses, with a width taken from the data filled in, as a value of -K.
   */
  public String fittedKernel() {
    return ClassModel.built(model).kernelOptions();
  }

  @Override
  public String toString() {
    String title = "CoreVectorMachine\n=================\n\n";
    return title
        + (model == null
            ? "No model built yet."
            : TrainingPoints.describeSkipped(rowsWithoutClass) + model);
  }

  /** Returns the kernel. */
  public Kernel getKernel() {
    return kernel;
  }

  /** Sets the kernel. */
  public void setKernel(Kernel kernel) {
    this.kernel = Objects.requireNonNull(kernel);
  }

  /** The tool tip in the GUI. */
  public String kernelTipText() {
    return help("K");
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

  /** Returns how far a row's margin may be from where it belongs. */
  public double getTolerance() {
    return tolerance;
  }

  /** Sets how far a row's margin may be from where it belongs. */
  public void setTolerance(double tolerance) {
    this.tolerance = checkedTolerance(tolerance);
  }

  /** The tool tip in the GUI. */
  public String toleranceTipText() {
    return help("L");
  }

  /** Returns whether numeric attributes stay in their own units. */
  public boolean getDontNormalize() {
    return dontNormalize;
  }

  /** Sets whether numeric attributes stay in their own units. */
  public void setDontNormalize(boolean dontNormalize) {
    this.dontNormalize = dontNormalize;
  }

  /** The tool tip in the GUI. */
  public String dontNormalizeTipText() {
    return help("no-normalize");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoreVectorMachine(), arguments);
  }
}
