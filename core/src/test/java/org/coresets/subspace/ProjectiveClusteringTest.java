package org.coresets.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.subspace.Shapes.RUN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class ProjectiveClusteringTest {
  private static ProjectiveModel onSummary(
      ProjectiveClustering solver, Rows rows, int size, Run run) {
    return solver.fit(solver.objective().summarize(rows, size, run).rows(), run);
  }

  /** Two lines that cross far from the origin, one after the other, with noise of variance 0.01. */
  private static double[][] cross(int size) {
    double[][] cells = Shapes.cloud(size, 0.1, 0.1, 0.1, 0);
    Random random = new Random(2);
    for (int i = 0; i < size; i++) {
      cells[i][2 * i / size] += 20 * random.nextGaussian();
      cells[i][0] += 1.7e12;
    }
    return cells;
  }

  @Test
  void wideRowsGiveTheirPlanesAndAFarHandfulAtFullWidth() {
    // Three planes in columns of their own, over noise of variance 0.01 in all 200.
    Random random = new Random(1);
    double[][] cells = new double[6000][200];
    for (int i = 0; i < cells.length; i++) {
      Arrays.setAll(cells[i], j -> 0.1 * random.nextGaussian());
      int first = i % 1000 == 0 ? 190 : 10 * (i % 3);
      cells[i][first] += 5 * random.nextGaussian();
      cells[i][first + 1] += 5 * random.nextGaussian();
      cells[i][first + 2] += i % 1000 == 0 ? 1000 : 10;
    }
    Rows rows = Rows.of(cells);
    ProjectiveClustering solver = ProjectiveClustering.of(4, 2);
    ProjectiveModel model = onSummary(solver, rows, 1500, RUN);
    assertThat(Arrays.stream(model.clusterWeights()).sorted().toArray())
        .containsExactly(new double[] {6, 1998, 1998, 1998}, within(1e-6));
    double noise = cells.length * 198 * 0.01;
    assertThat(model.cost(rows, RUN)).isBetween(0.99 * noise, 1.02 * noise);
    // The reported cost is that at full width.
    double own = model.trainingCost();
    assertThat(own)
        .isEqualTo(model.cost(solver.objective().summarize(rows, 1500, RUN).rows(), RUN));
    assertThat(onSummary(solver, rows, 1500, RUN.withThreads(1)).trainingCost()).isEqualTo(own);
  }

  @Test
  void equalsBruteForceOnTinyInput() {
    double[][] cells = Shapes.cloud(9, 3, 2);
    double best = Double.POSITIVE_INFINITY;
    for (int mask = 1; mask < 1 << 8; mask++) {
      best = Math.min(best, lineCost(cells, mask) + lineCost(cells, ~mask));
    }
    assertThat(
            ProjectiveClustering.of(2, 1).withRestarts(40).fit(Rows.of(cells), RUN).trainingCost())
        .isCloseTo(best, within(1e-9));
  }

  /** The lesser eigenvalue of the chosen points' 2 x 2 scatter. */
  private static double lineCost(double[][] cells, int mask) {
    List<double[]> points =
        IntStream.range(0, cells.length)
            .filter(i -> (mask >> i & 1) == 1)
            .mapToObj(i -> cells[i])
            .toList();
    double xx = scatter(points, 0, 0);
    double yy = scatter(points, 1, 1);
    return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, scatter(points, 0, 1));
  }

  private static double scatter(List<double[]> points, int a, int b) {
    return points.stream().mapToDouble(p -> p[a] * p[b]).sum()
        - points.stream().mapToDouble(p -> p[a]).sum()
            * points.stream().mapToDouble(p -> p[b]).sum()
            / points.size();
  }

  @Test
  void findsCrossingLinesAndAFarHandfulAmongAMillion() {
    double[][] cells = cross(1_000_000);
    for (int i = 0; i < 5; i++) {
      cells[1000 * i] = new double[] {1.7e12, 1e4, 1e4 + 1000 * i, 0};
    }
    ProjectiveModel model = onSummary(ProjectiveClustering.of(3, 1), Rows.of(cells), 1000, RUN);
    assertThat(model.cost(Rows.of(cells), RUN)).isCloseTo(0.02 * cells.length, withinPercentage(3));
    assertThat(model.clusterWeights()[model.nearest(new Row().wrap(cells[0]))])
        .isCloseTo(5, within(0.5));
  }

  @Test
  void weightsFarApartAndThreadsChangeNothing() {
    double[][] cells = cross(20_000);
    double[] weights = new double[cells.length];
    Arrays.setAll(weights, i -> i < 10_000 ? 1e-8 : i == 15_000 ? 1e8 : i % 2 * 1e-8);
    Rows rows = Rows.of(cells).withWeights(weights);
    ProjectiveModel model = onSummary(ProjectiveClustering.of(2, 1), rows, 500, RUN.withThreads(3));
    assertThat(model.cost(rows, RUN)).isLessThan(2 * 0.02 * 15_000e-8);
    assertThat(
            onSummary(ProjectiveClustering.of(2, 1), rows, 500, RUN.withThreads(1)).trainingCost())
        .isEqualTo(model.trainingCost());
  }

  @Test
  void rowsThatNeedFewerSubspacesGetFewer() {
    double[][] cells = new double[200][];
    Arrays.setAll(cells, i -> new double[] {i % 2, 5});
    assertThat(onSummary(ProjectiveClustering.of(4, 0), Rows.of(cells), 20, RUN).subspaces())
        .hasSize(2);
    assertThat(ProjectiveClustering.of(4, 3).fit(Rows.of(new double[][] {{1, 2}}), RUN).subspaces())
        .hasSize(1);
  }

  @Test
  void findsLinesInWideSparseRows() {
    Rows rows = Shapes.threeSparseRays(600);
    assertThat(
            onSummary(ProjectiveClustering.of(3, 1).withRestarts(1), rows, 90, RUN).cost(rows, RUN))
        .isLessThan(1e-6);
  }
}
