package weka.filters.unsupervised.instance;

import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.subspace.SubspaceObjective;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.CoresetFilter;
import org.coresets.weka.internal.scheme.References;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;
import weka.filters.UnsupervisedFilter;

/** Replaces the data by a small weighted subset of its rows with the same principal components. */
@NullMarked
public final class SubspaceCoreset extends CoresetFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  private static final Setting<Integer> DIMENSIONS =
      Setting.count(
          "M", LinearOptions.DEFAULT_DIMENSIONS, 1, "The number of dimensions of the subspace.");

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Keeps a small weighted subset of the rows (a coreset) that lies as far from any subspace"
            + " as all rows do, for CoresetPCA, CoresetNMF or another method that honours instance"
            + " weights. The class takes no part. Later batches pass through unchanged.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(DIMENSIONS, LinearOptions.CENTER_ONLY, LinearOptions.SUBSPACE_METHOD);
    super.declareOptions(table);
  }

  @Override
  protected SchemeObjective schemeObjective() {
    int dimensions = getDimensions();
    LinearOptions.requireRoom(getSize(), dimensions + 1L, "-M " + dimensions);
    Objective objective = SubspaceObjective.of(dimensions).withMethod(getMethod());
    return SchemeObjective.of(
        ObjectiveType.SUBSPACE, dimensions, getCenterData(), features -> objective);
  }

  /** Returns the number of dimensions. */
  @OptionMetadata(
      displayName = "dimensions",
      description = "The number of dimensions of the subspace",
      displayOrder = 10)
  public int getDimensions() {
    return settings().get(DIMENSIONS);
  }

  /** Sets the number of dimensions. */
  public void setDimensions(int dimensions) {
    settings().set(DIMENSIONS, dimensions);
  }

  /** The tool tip in the GUI. */
  public String dimensionsTipText() {
    return DIMENSIONS.help();
  }

  /** Returns whether columns keep their own units. */
  @OptionMetadata(
      displayName = "centerData",
      description =
          "Keep the columns' own units (covariances), instead of standardising them "
              + "(correlations)",
      displayOrder = 11)
  public boolean getCenterData() {
    return settings().get(LinearOptions.CENTER_ONLY);
  }

  /** Sets whether columns keep their own units. */
  public void setCenterData(boolean centerData) {
    settings().set(LinearOptions.CENTER_ONLY, centerData);
  }

  /** The tool tip in the GUI. */
  public String centerDataTipText() {
    return LinearOptions.CENTER_ONLY.help();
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
    CommandLine.run(new SubspaceCoreset(), arguments);
  }
}
