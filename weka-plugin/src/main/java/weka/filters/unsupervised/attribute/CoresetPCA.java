package weka.filters.unsupervised.attribute;

import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.quality.Measurement;
import org.coresets.run.Run;
import org.coresets.subspace.Subspace;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.subspace.SubspaceObjective;
import org.coresets.subspace.SvdSummary;
import org.coresets.weka.PcaMethod;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.ComponentFilter;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** Replaces the attributes by their principal components, which it finds from a summary. */
@NullMarked
public final class CoresetPCA extends ComponentFilter {
  private static final long serialVersionUID = 1L;
  private static final int NO_LIMIT = -1;

  /** The components that are sought in wide data, and that a sample is made for, without -M. */
  private static final int MOST_UNASKED_COMPONENTS = 50;

  private static final double WIDE_SVD_EPSILON = 0.1;

  private static final Setting<Double> VARIANCE =
      Setting.number("R", 0.95, "Keep enough components to explain this share of the variance.")
          .where(share -> share > 0 && share <= 1, "above 0 and at most 1");

  private static final Setting<Integer> MOST_COMPONENTS =
      Setting.integer(
              "M",
              NO_LIMIT,
              "The most components to keep; -1 sets no limit up to 512 columns, and 50 beyond.")
          .where(most -> most == NO_LIMIT || most >= 1, "-1 or at least 1");

  private static final Setting<PcaMethod> METHOD =
      Setting.choice(
          "method",
          PcaMethod.AUTO,
          "The summary. Svd is deterministic; its size counts singular vectors, and its epsilon is a"
              + " proved bound. The others sample rows. Auto is svd up to 512 columns, where that is"
              + " exact, and stratified beyond or if a size, epsilon or report is asked for.");

  private @Nullable Subspace subspace;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Principal components for large, weighted or sparse data. They come from a deterministic"
            + " summary of the singular vectors, or for wide data from a small weighted subset of the"
            + " rows (a coreset). Missing cells count as the mean or mode. The class and texts follow"
            + " the components unchanged.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(VARIANCE, MOST_COMPONENTS, LinearOptions.CENTER_ONLY, METHOD);
    super.declareOptions(table);
  }

  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return Columns.requireSome(Columns.predictors(header));
  }

  @Override
  protected Scaling scaling() {
    return LinearOptions.scaling(getCenterData());
  }

  @Override
  protected String prefix() {
    return "PC";
  }

  @Override
  protected double[][] fit(Rows points, Run run) {
    int maximumAttributes = getMaximumAttributes();
    PcaMethod method = getMethod();
    LinearOptions.requireRoom(getSize(), maximumAttributes + 1L, "-M " + maximumAttributes);
    boolean narrow = points.columns() <= LinearOptions.MOST_NARROW_FEATURES;
    int planned =
        Math.min(
            points.columns(),
            maximumAttributes == NO_LIMIT ? MOST_UNASKED_COMPONENTS : maximumAttributes);
    int most = maximumAttributes == NO_LIMIT && narrow ? points.columns() : planned;
    boolean untuned = getSize() == 0 && getEpsilon() == 0 && getReport() == Measurement.NONE;
    Subspace found;
    if (method == PcaMethod.SVD || (method == PcaMethod.AUTO && narrow && untuned)) {
      found = SvdSummary.of(points, directions(points.columns(), most), run).subspace(most);
    } else {
      SubspaceMethod sampling =
          switch (method) {
            case AUTO, SVD, STRATIFIED -> SubspaceMethod.STRATIFIED;
            case LEVERAGE -> SubspaceMethod.LEVERAGE;
            case UNIFORM -> SubspaceMethod.UNIFORM;
          };
      found =
          Subspace.fit(
              summarize(SubspaceObjective.of(planned).withMethod(sampling), points, run).rows(),
              most,
              run);
    }
    subspace = found.explaining(getVarianceCovered());
    return subspace.components();
  }

  private int directions(int columns, int components) {
    int limit = getSize() > 0 ? getSize() : columns;
    if (getEpsilon() == 0 && (getSize() > 0 || columns <= LinearOptions.MOST_NARROW_FEATURES)) {
      return limit;
    }
    return Math.min(
        limit,
        SvdSummary.directionsFor(components, getEpsilon() > 0 ? getEpsilon() : WIDE_SVD_EPSILON));
  }

  @Override
  protected double[] coordinates(Row point) {
    return subspace().project(point);
  }

  /** The components and their variances, over the scaled columns and indicators. */
  public Subspace subspace() {
    if (subspace == null) {
      throw new IllegalStateException("No batch has been filtered yet");
    }
    return subspace;
  }

  /** Returns the share of the variance to explain. */
  @OptionMetadata(
      displayName = "varianceCovered",
      description = "Keep enough components to explain this share of the variance",
      displayOrder = 10)
  public double getVarianceCovered() {
    return settings().get(VARIANCE);
  }

  /** Sets the share of the variance to explain. */
  public void setVarianceCovered(double varianceCovered) {
    settings().set(VARIANCE, varianceCovered);
  }

  /** The tool tip in the GUI. */
  public String varianceCoveredTipText() {
    return VARIANCE.help();
  }

  /** Returns the most components to keep, or -1. */
  @OptionMetadata(
      displayName = "maximumAttributes",
      description =
          "The most components to keep; -1 sets no limit up to 512 columns, and 50 beyond",
      displayOrder = 11)
  public int getMaximumAttributes() {
    return settings().get(MOST_COMPONENTS);
  }

  /** Sets the most components to keep, or -1. */
  public void setMaximumAttributes(int maximumAttributes) {
    settings().set(MOST_COMPONENTS, maximumAttributes);
  }

  /** The tool tip in the GUI. */
  public String maximumAttributesTipText() {
    return MOST_COMPONENTS.help();
  }

  /** Returns whether columns keep their own units. */
  @OptionMetadata(
      displayName = "centerData",
      description =
          "Keep the columns' own units (covariances), instead of standardising them "
              + "(correlations)",
      displayOrder = 32)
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

  /** Returns the kind of summary. */
  @OptionMetadata(displayName = "method", description = "The summary", displayOrder = 50)
  public PcaMethod getMethod() {
    return settings().get(METHOD);
  }

  /** Sets the kind of summary. */
  public void setMethod(PcaMethod method) {
    settings().set(METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return METHOD.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetPCA(), arguments);
  }
}
