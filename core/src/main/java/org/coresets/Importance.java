package org.coresets;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.internal.check.Require;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Importance sampling from scores. A score is per unit of weight, as the paper's sensitivity is: a
 * row's chance is proportional to its weight times its score. Only the scores' ratios matter.
 *
 * <p>The samplers keep the arrays that they are given, so leave those unchanged.
 */
public final class Importance {
  private Importance() {}

  /** Independent draws in proportion to weight alone. Unbiased, and blind to rare rows. */
  public static Sampler uniform(CheckedRows rows) {
    return (size, run) -> drawIndependently(rows, null, size, run);
  }

  /**
   * The paper's sampler: m independent draws with probability q(x), each of which weighs μ(x) / (m
   * q(x)). Every cost is estimated without bias. If the scores bound the sensitivities, Theorem 2.3
   * applies. A row that is drawn again is kept once, with the sum of its weights.
   */
  public static Sampler independent(CheckedRows rows, double[] scores) {
    checkScores(rows, scores);
    return (size, run) -> drawIndependently(rows, scores, size, run);
  }

  /**
   * The {@linkplain #stratified(CheckedRows, double[], Strata) stratified} sampler on one group.
   */
  public static Sampler stratified(CheckedRows rows, double[] scores) {
    return stratified(rows, scores, new Strata(new int[rows.size()], 1, 1));
  }

  /**
   * Pivotal sampling without replacement. Rows whose chance reaches 1 are kept with their own
   * weight, the others are drawn evenly across the strata, and each group keeps a row and its exact
   * weight. (With more groups than rows to draw, only the total weight is kept.) This trades a
   * small bias for less variance; the paper's theorems do not cover it.
   */
  public static Sampler stratified(CheckedRows rows, double[] scores, Strata strata) {
    checkScores(rows, scores);
    strata.check(rows);
    return (size, run) ->
        new StratifiedDraw(rows, scores, strata.atMost(Require.atLeast(1, size, "The size")), run)
            .draw(size);
  }

  private static Coreset drawIndependently(
      CheckedRows rows, double @Nullable [] scores, int size, Run run) {
    Require.atLeast(1, size, "The size");
    run.stopIfInterrupted();
    double total = WeightedDraws.total(rows, scores);
    int[] drawn = WeightedDraws.draw(rows, scores, total, size, run.random());
    double[] weights = new double[size];
    Arrays.setAll(weights, i -> total / size / (scores == null ? 1 : scores[drawn[i]]));
    return Coreset.of(rows, drawn, weights);
  }

  private static void checkScores(CheckedRows rows, double[] scores) {
    if (scores.length != rows.size()) {
      throw new IllegalArgumentException(
          "There are " + scores.length + " scores for " + rows.size() + " rows");
    }
    double total = 0;
    for (int i = 0; i < scores.length; i++) {
      if (!(scores[i] >= 0 && scores[i] < Double.POSITIVE_INFINITY)) {
        Require.notNegative(scores[i], "The score of " + rows.describeRow(i));
      }
      total += rows.weight(i) * scores[i];
    }
    Require.positive(total, "The weighted sum of the scores");
  }
}
