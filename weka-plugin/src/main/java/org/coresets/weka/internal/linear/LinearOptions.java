package org.coresets.weka.internal.linear;

import java.util.List;
import org.coresets.catalog.ObjectiveType;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.regression.RegressionMethod;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.scheme.SummaryOptions;
import weka.core.Instances;

/** Options that mean the same in several of these schemes. */
public final class LinearOptions {
  /** The dimensions or parts, where the user names none. */
  public static final int DEFAULT_DIMENSIONS = 5;

  /** Beyond so many features, a matrix of all pairs of them is avoided. */
  public static final int MOST_NARROW_FEATURES = 512;

  public static final Setting<RegressionMethod> REGRESSION_METHOD =
      Setting.choice(
          "method",
          RegressionMethod.CALIBRATED,
          "How rows are chosen. Calibrated keeps the full data's optimum; leverage is unbiased;"
              + " deterministic ignores the seed and has a proved bound, but is slow for many columns;"
              + " uniform loses rare values.");

  public static final Setting<SubspaceMethod> SUBSPACE_METHOD =
      Setting.choice(
          "method",
          SubspaceMethod.STRATIFIED,
          "How rows are chosen. Stratified and leverage favour rows that are far along or off the best"
              + " subspace, and leverage is unbiased; uniform loses rare directions.");

  /** As Weka's PrincipalComponents has it. */
  public static final Setting<Boolean> CENTER_ONLY =
      Setting.toggle(
          "C",
          "Keep the columns' own units (covariances), instead of standardising them (correlations).");

  private LinearOptions() {}

  /** The scaling that {@code -C} selects. */
  public static Scaling scaling(boolean centerOnly) {
    return ObjectiveType.SUBSPACE.scaling(centerOnly);
  }

  /** The numeric predictors alone. The advice ends the error if there is none. */
  public static List<ColumnKind> numericPredictors(Instances header, String advice) {
    List<ColumnKind> kinds =
        Columns.predictors(header).stream()
            .map(kind -> kind == ColumnKind.NUMERIC ? kind : ColumnKind.IGNORED)
            .toList();
    if (!kinds.contains(ColumnKind.NUMERIC)) {
      throw new IllegalArgumentException(
          "The data has no numeric attribute besides the class" + advice);
    }
    return kinds;
  }

  /** Refuses a size that cannot hold the rows that it takes to fix a model. */
  public static void requireRoom(int size, long rows, String reason) {
    SummaryOptions.requireRoom(size, rows, rows + " for " + reason);
  }
}
