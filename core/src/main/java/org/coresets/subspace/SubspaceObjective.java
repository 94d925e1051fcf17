package org.coresets.subspace;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;

/**
 * Summarises rows for principal components and other fits of a subspace, such as {@link Nmf}: the
 * cost of a row is its squared distance from the subspace, which need not contain the origin.
 *
 * <pre>{@code
 * Coreset coreset = SubspaceObjective.of(5).summarize(Rows.of(points), Run.seeded(1));
 * Subspace subspace = Subspace.fit(coreset.rows(), 5, Run.seeded(1));
 * }</pre>
 */
public final class SubspaceObjective implements MeasurableObjective {
  /** Scores need a subspace within a small factor of the best, no more. */
  static final int ROUGH_PASSES = 3;

  private final int dimensions;
  private final SubspaceMethod method;

  private SubspaceObjective(int dimensions, SubspaceMethod method) {
    this.dimensions = Require.atLeast(1, dimensions, "The number of dimensions");
    this.method = Objects.requireNonNull(method, "method");
  }

  /** The objective for subspaces of so many dimensions, with the stratified method. */
  public static SubspaceObjective of(int dimensions) {
    return new SubspaceObjective(dimensions, SubspaceMethod.STRATIFIED);
  }

  /** This objective with another method. */
  public SubspaceObjective withMethod(SubspaceMethod method) {
    return new SubspaceObjective(dimensions, method);
  }

  /** A heuristic: 400 rows for each dimension, and at least 4,000. */
  @Override
  public int defaultSize(Rows rows) {
    return (int) Math.max(4000, 400.0 * Math.min(dimensions, rows.columns()));
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return switch (method) {
      case STRATIFIED -> Importance.stratified(rows, scores(rows, run));
      case LEVERAGE -> Importance.independent(rows, scores(rows, run));
      case UNIFORM -> Importance.uniform(rows);
    };
  }

  /** Weight, leverage and distance each make up a third. */
  private double[] scores(CheckedRows rows, Run run) {
    Subspace best = Subspace.fit(rows, dimensions, ROUGH_PASSES, run);
    double[] scores = new double[rows.size()];
    double[] leverages =
        PerRow.map(
            rows,
            run.stage("Scoring rows"),
            () -> {
              Ruler ruler = best.ruler();
              return (i, row) -> {
                scores[i] = ruler.squaredDistance(row);
                return ruler.leverage();
              };
            });
    double meanDistance = WeightedDraws.total(rows, scores) / rows.totalWeight();
    double perDistance = best.isRounding(meanDistance) ? 0 : 1 / meanDistance;
    Arrays.setAll(scores, i -> 1 + leverages[i] + scores[i] * perDistance);
    return scores;
  }

  /** The best subspace under randomly changed weights. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return Subspace.fit(
        CheckedRows.of(Bootstrap.of(rows, run), run), dimensions, ROUGH_PASSES, run);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(Subspace.fit(summary, dimensions, run));
  }
}
