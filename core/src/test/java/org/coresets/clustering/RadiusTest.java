package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.clustering.Samples.RUN;
import static org.coresets.clustering.Samples.cloud;
import static org.coresets.clustering.Samples.kept;
import static org.coresets.clustering.Samples.labellings;
import static org.coresets.clustering.Samples.radius;
import static org.coresets.clustering.Samples.sparse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** k-center and the enclosing ball. */
class RadiusTest {
  /** The smallest circle has two of the points as its diameter, or passes through three. */
  private static double smallestCircle(double[][] points) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] a : points) {
      for (double[] b : points) {
        least =
            Math.min(least, radius(points, new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2}));
        for (double[] c : points) {
          double[] u = {b[0] - a[0], b[1] - a[1]};
          double[] v = {c[0] - a[0], c[1] - a[1]};
          double det = 2 * (u[0] * v[1] - u[1] * v[0]);
          double uu = u[0] * u[0] + u[1] * u[1];
          double vv = v[0] * v[0] + v[1] * v[1];
          double[] centre = {
            a[0] + (v[1] * uu - u[1] * vv) / det, a[1] + (u[0] * vv - v[0] * uu) / det
          };
          least = det == 0 ? least : Math.min(least, radius(points, centre));
        }
      }
    }
    return least;
  }

  @Test
  void kCenterOnASummaryIsWithinTwiceTheOptimum() {
    for (int seed = 0; seed < 6; seed++) {
      int k = 2 + seed % 2;
      double[][] points = cloud(8, 2, seed);
      Map<List<Integer>, Double> circles = new HashMap<>();
      double best = Double.POSITIVE_INFINITY;
      for (int[] labels : labellings(8, k).toList()) {
        double worst = 0;
        for (List<Integer> part :
            IntStream.range(0, 8).boxed().collect(Collectors.groupingBy(i -> labels[i])).values()) {
          double[][] members = part.stream().map(i -> points[i]).toArray(double[][]::new);
          worst = Math.max(worst, circles.computeIfAbsent(part, unseen -> smallestCircle(members)));
        }
        best = Math.min(best, worst);
      }
      ClusterModel model =
          KCenter.of(k).fit(KCenterObjective.of(k).summarize(Rows.of(points), 5, RUN), RUN);
      double radius = radius(points, model.centres());
      assertThat(radius).isBetween(best, 2 * best);
      assertThat(model.trainingCost()).isCloseTo(radius, within(1e-12));
      assertThat(model.cost(Rows.of(points), RUN)).isCloseTo(radius, within(1e-12));
    }
  }

  @Test
  void theKCenterSummaryHasAnAdditiveErrorAndTheSameCentres() {
    double[][] points = cloud(3000, 2, 1);
    Coreset coreset = KCenterObjective.of(5).summarize(Rows.of(points), 100, RUN);
    // A hundred discs of this radius cover the 9 by 9 square, one for each cell of a grid.
    double error = 2 * 0.9 / Math.sqrt(2);
    for (int seed = 0; seed < 20; seed++) {
      double[][] centres = cloud(5, 2, 100 + seed);
      double all = radius(points, centres);
      assertThat(radius(kept(coreset, points), centres)).isBetween(all - error, all);
    }
    assertThat(KCenter.of(5).fit(coreset, RUN).centres())
        .isDeepEqualTo(KCenter.of(5).fit(Rows.of(points), RUN).centres());
  }

  @Test
  void theBallEqualsTheSmallestCircle() {
    for (int seed = 0; seed < 20; seed++) {
      double[][] points = cloud(12, 2, seed);
      double least = smallestCircle(points);
      EnclosingBall ball = EnclosingBall.of(Rows.of(points), 1e-6, RUN);
      assertThat(ball.radius()).isCloseTo(radius(points, ball.centre()), within(1e-12));
      assertThat(ball.radius()).isBetween(least - 1e-12, least * (1 + 1e-6));
      assertThat(ball.lowerBound()).isLessThanOrEqualTo(least + 1e-12);
    }
  }

  /** The corners of a simplex are the worst case: each of them lies on the ball. */
  @ParameterizedTest
  @CsvSource({"100, 0.1", "500, 0.1", "500, 0.02"})
  void theBallsSummaryDoesNotGrowWithRowsOrColumns(int corners, double epsilon) {
    double[][] points = new double[corners][corners];
    IntStream.range(0, corners).forEach(i -> points[i][i] = 1);
    Coreset coreset =
        EnclosingBallObjective.of(epsilon).summarize(sparse(points), corners - 1, RUN);
    assertThat((double) coreset.size()).isLessThanOrEqualTo(2 / epsilon + 1);
    // The ball around m corners has their mean as its centre, and radius sqrt(1 - 1 / m).
    double[] centre = new double[corners];
    Arrays.stream(coreset.indices()).forEach(i -> centre[i] = 1.0 / coreset.size());
    assertThat(radius(points, centre))
        .isLessThanOrEqualTo((1 + epsilon) * Math.sqrt(1 - 1.0 / coreset.size()));
  }

  @Test
  void senselessSettingsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EnclosingBallObjective.of(0))
        .withMessageContaining("Epsilon");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KCenter.of(0))
        .withMessageContaining("clusters");
  }
}
