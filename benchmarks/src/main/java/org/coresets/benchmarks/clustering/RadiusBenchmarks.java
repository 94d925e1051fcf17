package org.coresets.benchmarks.clustering;

import java.util.List;
import org.coresets.Coreset;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.clustering.EnclosingBall;
import org.coresets.clustering.EnclosingBallObjective;
import org.coresets.clustering.KCenter;
import org.coresets.clustering.KCenterObjective;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** The objectives whose cost is the greatest distance. Their summaries use no random numbers. */
public final class RadiusBenchmarks {
  private static final double EPSILON = 0.01;
  private static final double NEARLY_EXACT = 1e-6;
  private static final Run RUN = Run.seeded(1);

  private RadiusBenchmarks() {}

  /** Radii on all rows, over that of Gonzalez's rule on all rows. */
  public static void kCenter(DataFolder data) throws Exception {
    Table table =
        new Table("data", "rows kept", "additive error over radius", "coreset", "uniform");
    KCenter solver = KCenter.of(ClusteringSets.CLUSTERS);
    for (String name : names(data)) {
      Rows rows = Rows.of(data.scaledNumeric(name));
      double radius = solver.fit(rows, RUN).trainingCost();
      Coreset coreset = KCenterObjective.of(ClusteringSets.CLUSTERS).summarize(rows, RUN);
      double error = KCenter.of(coreset.size()).fit(coreset, RUN).cost(rows, RUN);
      double[] uniform =
          Measure.overSeeds(
              seed ->
                  solver
                          .fit(ClusteringSets.uniformLike(coreset, Run.seeded(seed)), RUN)
                          .cost(rows, RUN)
                      / radius);
      table.row(
          name,
          coreset.size(),
          Table.fixed(error / radius, 2),
          Table.fixed(solver.fit(coreset, RUN).cost(rows, RUN) / radius, 3),
          ClusteringSets.medianAndWorst(uniform));
    }
  }

  /** The radius that the centre of a summary's ball needs, over a lower bound on the optimum. */
  public static void enclosingBall(DataFolder data) throws Exception {
    Table table = new Table("data", "rows", "columns", "rows kept", "coreset", "uniform");
    for (String name : names(data)) {
      double[][] points = data.scaledNumeric(name);
      Rows rows = Rows.of(points);
      double least = EnclosingBall.of(rows, NEARLY_EXACT, RUN).lowerBound();
      Coreset coreset = EnclosingBallObjective.of(EPSILON).summarize(rows, RUN);
      double[] uniform =
          Measure.overSeeds(
              seed -> reach(ClusteringSets.uniformLike(coreset, Run.seeded(seed)), points) / least);
      table.row(
          name,
          Table.fixed(rows.size(), 0),
          rows.columns(),
          coreset.size(),
          Table.fixed(reach(coreset, points) / least, 3),
          ClusteringSets.medianAndWorst(uniform));
    }
  }

  private static double reach(Coreset summary, double[][] points) {
    double[] centre = EnclosingBall.of(summary.rows(), NEARLY_EXACT, RUN).centre();
    double greatest = 0;
    for (double[] point : points) {
      double sum = 0;
      for (int j = 0; j < point.length; j++) {
        sum += Math.pow(point[j] - centre[j], 2);
      }
      greatest = Math.max(greatest, sum);
    }
    return Math.sqrt(greatest);
  }

  private static List<String> names(DataFolder data) {
    return ClusteringSets.names(data, "diamonds", "hubble-pixels", "kddcup99", "covertype");
  }
}
