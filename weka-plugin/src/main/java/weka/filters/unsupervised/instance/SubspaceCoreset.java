package weka.filters.unsupervised.instance;

import java.util.List;
import java.util.Objects;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.subspace.SubspaceObjective;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetFilter;
import org.jspecify.annotations.NullMarked;
import weka.core.Instances;
import weka.filters.UnsupervisedFilter;

/** Replaces the data by a small weighted subset of its rows with the same principal components. */
@NullMarked
public class SubspaceCoreset extends CoresetFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  private int dimensions = LinearOptions.DEFAULT_DIMENSIONS;
  private boolean centerData;
  private SubspaceMethod method = SubspaceMethod.STRATIFIED;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Keeps a small weighted subset of the rows (a coreset) that lies as far from any subspace"
        + " as all rows do, for CoresetPCA, CoresetNMF or another method that honours instance"
        + " weights. The class takes no part. Later batches pass through unchanged."
        + "\n\nFor more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.integer(
        "M",
        "The number of dimensions of the subspace.",
        LinearOptions.DEFAULT_DIMENSIONS,
        this::getDimensions,
        this::setDimensions);
    LinearOptions.centerOnly(table, this::getCenterData, this::setCenterData);
    LinearOptions.subspaceMethod(table, this::getMethod, this::setMethod);
    super.declareOptions(table);
  }

  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return Columns.requireSome(Columns.predictors(header));
  }

  @Override
  protected Scaling scaling() {
    return LinearOptions.scaling(centerData);
  }

  @Override
  protected Objective objective(Features features) {
    LinearOptions.requireRoom(getSize(), dimensions + 1L, "-M " + dimensions);
    return SubspaceObjective.of(dimensions).withMethod(method);
  }

  /** Returns the number of dimensions. */
  public int getDimensions() {
    return dimensions;
  }

  /** Sets the number of dimensions. */
  public void setDimensions(int dimensions) {
    this.dimensions = OptionTable.atLeast(1, dimensions, "M");
  }

  /** The tool tip in the GUI. */
  public String dimensionsTipText() {
    return help("M");
  }

  /** Returns whether columns keep their own units. */
  public boolean getCenterData() {
    return centerData;
  }

  /** Sets whether columns keep their own units. */
  public void setCenterData(boolean centerData) {
    this.centerData = centerData;
  }

  /** The tool tip in the GUI. */
  public String centerDataTipText() {
    return help("C");
  }

  /** Returns how rows are chosen. */
  public SubspaceMethod getMethod() {
    return method;
  }

  /** Sets how rows are chosen. */
  public void setMethod(SubspaceMethod method) {
    this.method = Objects.requireNonNull(method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return help("method");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new SubspaceCoreset(), arguments);
  }
}
