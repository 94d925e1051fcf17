package org.coresets.weka.internal.linear;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.coresets.encoding.Scaling;
import org.coresets.regression.RegressionMethod;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.weka.internal.options.OptionTable;

/** Options that mean the same in several of these schemes. */
public final class LinearOptions {
  /** The dimensions or parts, where the user names none. */
  public static final int DEFAULT_DIMENSIONS = 5;

  /** Beyond so many features, a matrix of all pairs of them is avoided. */
  public static final int MOST_NARROW_FEATURES = 512;

  private LinearOptions() {}

  /** Declares {@code -method} for least squares. */
  public static void regressionMethod(
      OptionTable table,
      Supplier<RegressionMethod> getter,
      OptionTable.Setter<RegressionMethod> setter) {
    table.choice(
        "method",
        "How rows are chosen. Calibrated keeps the full data's optimum; leverage is unbiased;"
            + " deterministic ignores the seed and has a proved bound, but is slow for many columns;"
            + " uniform loses rare values.",
        RegressionMethod.CALIBRATED,
        getter,
        setter);
  }

  /** Declares {@code -method} for subspaces. */
  public static void subspaceMethod(
      OptionTable table,
      Supplier<SubspaceMethod> getter,
      OptionTable.Setter<SubspaceMethod> setter) {
    table.choice(
        "method",
        "How rows are chosen. Stratified and leverage favour rows that are far along or off the best"
            + " subspace, and leverage is unbiased; uniform loses rare directions.",
        SubspaceMethod.STRATIFIED,
        getter,
        setter);
  }

  /** Declares {@code -C}, as Weka's PrincipalComponents has it. */
  public static void centerOnly(
      OptionTable table, BooleanSupplier getter, OptionTable.Setter<Boolean> setter) {
    table.flag(
        "C",
        "Keep the columns' own units (covariances), instead of standardising them (correlations).",
        getter,
        setter);
  }

  /** The scaling that {@code -C} selects. */
  public static Scaling scaling(boolean centerOnly) {
    return centerOnly ? Scaling.NONE : Scaling.STANDARD;
  }

  /** Refuses a size that cannot hold the rows that it takes to fix a model. */
  public static void requireRoom(int size, long rows, String reason) {
    OptionTable.require(
        size == 0 || size >= rows, "size", "at least " + rows + " for " + reason, size);
  }
}
