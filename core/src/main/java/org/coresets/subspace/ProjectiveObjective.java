package org.coresets.subspace;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.score.ClusterScores;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;

/**
 * Fits rough subspaces to a k-means coreset, which holds the far rows, and then draws by distance
 * from them and leverage within them. Wide rows are scored in a {@link ReducedSpace}.
 */
record ProjectiveObjective(int clusters, int dimensions) implements MeasurableObjective {
  private static final int ROUGH_STEPS = 5;

  /**
   * A heuristic: 400 rows for each point that it takes to fix the subspaces, and at least 4,000.
   */
  @Override
  public int defaultSize(Rows rows) {
    return (int) Math.max(4000, 400.0 * clusters * (Math.min(dimensions, rows.columns()) + 1));
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    int points = (int) Math.min(size, clusters * (Math.min(dimensions, rows.columns()) + 1L));
    Rows pilot = KMeansObjective.of(points).summarize(rows, size, run.step(0)).rows();
    CheckedRows checked = CheckedRows.of(pilot, run);
    ReducedSpace space = ReducedSpace.of(checked, clusters, dimensions, run.step(2));
    ProjectiveModel rough = roughFit(space.apply(checked, run).copy(), run.step(1)).model();
    int[] labels = new int[rows.size()];
    double[] costs = new double[rows.size()];
    double[] leverages =
        PerRow.map(
            rows,
            run.stage("Assigning rows"),
            () -> {
              NearestSubspace search = new NearestSubspace(rough.subspaces());
              ToDoubleFunction<Row> distance = space.distanceBy(search);
              return (i, row) -> {
                costs[i] = distance.applyAsDouble(row);
                labels[i] = search.nearest();
                return search.leverage();
              };
            });
    double perCost = inverseMean(rows, costs);
    double perLeverage = inverseMean(rows, leverages);
    Arrays.setAll(costs, i -> costs[i] * perCost + leverages[i] * perLeverage);
    return ClusterScores.stratified(rows, labels, costs, rough.subspaces().size(), run);
  }

  private static double inverseMean(CheckedRows rows, double[] values) {
    double mean = WeightedDraws.total(rows, values) / rows.totalWeight();
    return mean >= Double.MIN_NORMAL ? 1 / mean : 0;
  }

  @Override
  public ProjectiveModel candidate(CheckedRows rows, Run run) {
    ReducedSpace space = ReducedSpace.of(rows, clusters, dimensions, run.step(2));
    ProjectiveFit fit = roughFit(space.apply(rows, run), run);
    return (space.isReduced() ? new ProjectiveFit(rows, fit, run) : fit).model();
  }

  private ProjectiveFit roughFit(CheckedRows rows, Run run) {
    return new ProjectiveFit(rows, clusters, dimensions, run).iterate(ROUGH_STEPS, 0, run);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(ProjectiveClustering.of(clusters, dimensions).fit(summary, run));
  }
}
