package weka.filters.unsupervised.attribute;

import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.subspace.Nmf;
import org.coresets.subspace.NmfModel;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.ComponentFilter;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.OptionMetadata;

/**
 * Replaces the numeric attributes by the amounts of a few non-negative parts, learnt on a coreset.
 */
@NullMarked
public final class CoresetNMF extends ComponentFilter {
  private static final long serialVersionUID = 1L;

  private static final Setting<Integer> PARTS =
      Setting.count("M", LinearOptions.DEFAULT_DIMENSIONS, 1, "The number of parts.");

  private static final Setting<Boolean> NORMALIZE =
      Setting.toggle(
          "normalize",
          "Scale each column to the range from 0 to 1 first. Zeros of sparse data stay 0.");

  private @Nullable NmfModel model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Non-negative matrix factorisation for large data, such as counts. It learns a few parts"
            + " on a small weighted subset of the rows (a coreset), and gives each row the amounts of"
            + " them that add up to it best. Numbers must not be negative, and missing ones count as the"
            + " mean. The class, nominal attributes and texts follow the amounts unchanged.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(PARTS, NORMALIZE, LinearOptions.SUBSPACE_METHOD);
    super.declareOptions(table);
  }

  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return LinearOptions.numericPredictors(header, "");
  }

  @Override
  protected boolean usesCategories() {
    return false;
  }

  @Override
  protected Scaling scaling() {
    return getNormalize() ? Scaling.RANGE : Scaling.NONE;
  }

  @Override
  protected String prefix() {
    return "part";
  }

  @Override
  protected double[][] fit(Rows points, Run run) {
    int parts = getParts();
    LinearOptions.requireRoom(getSize(), parts, "-M " + parts);
    Nmf nmf = Nmf.of(parts);
    model = nmf.fit(summarize(nmf.objective(getMethod()), points, run).rows(), run);
    return model.parts();
  }

  @Override
  protected double[] coordinates(Row point) {
    return model().transform(point);
  }

  /** The parts, over the numeric attributes. */
  public NmfModel model() {
    if (model == null) {
      throw new IllegalStateException("No batch has been filtered yet");
    }
    return model;
  }

  /** Returns the number of parts. */
  @OptionMetadata(displayName = "parts", description = "The number of parts", displayOrder = 10)
  public int getParts() {
    return settings().get(PARTS);
  }

  /** Sets the number of parts. */
  public void setParts(int parts) {
    settings().set(PARTS, parts);
  }

  /** The tool tip in the GUI. */
  public String partsTipText() {
    return PARTS.help();
  }

  /** Returns whether columns are scaled by their ranges. */
  @OptionMetadata(
      displayName = "normalize",
      description = "Scale each column to the range from 0 to 1 first",
      displayOrder = 11)
  public boolean getNormalize() {
    return settings().get(NORMALIZE);
  }

  /** Sets whether columns are scaled by their ranges. */
  public void setNormalize(boolean normalize) {
    settings().set(NORMALIZE, normalize);
  }

  /** The tool tip in the GUI. */
  public String normalizeTipText() {
    return NORMALIZE.help();
  }

  /** Returns how rows are chosen. */
  @OptionMetadata(displayName = "method", description = "How rows are chosen", displayOrder = 50)
  public SubspaceMethod getMethod() {
    return settings().get(LinearOptions.SUBSPACE_METHOD);
  }

  /** Sets how rows are chosen. */
  public void setMethod(SubspaceMethod method) {
    settings().set(LinearOptions.SUBSPACE_METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return LinearOptions.SUBSPACE_METHOD.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetNMF(), arguments);
  }
}
