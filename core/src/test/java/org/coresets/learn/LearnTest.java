package org.coresets.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.coresets.clustering.Divergence;
import org.coresets.cvm.Kernel;
import org.coresets.data.Row;
import org.coresets.mixture.Family;
import org.junit.jupiter.api.Test;

/** Two tight groups at (1, 1) and (9, 5), with more rows than a default summary keeps. */
class LearnTest {
  private static final int ROWS = 12_000;
  private static final double[][] POINTS = new double[ROWS][];
  private static final int[] GROUPS = new int[ROWS];

  static {
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      GROUPS[i] = random.nextInt(2);
      POINTS[i] =
          new double[] {
            1 + 8 * GROUPS[i] + 0.1 * random.nextGaussian(),
            1 + 4 * GROUPS[i] + 0.1 * random.nextGaussian()
          };
    }
  }

  private static void assertGroups(double[][] centres, double tolerance) {
    Arrays.sort(centres, Comparator.comparingDouble(centre -> centre[0]));
    assertThat(centres).hasNumberOfRows(2);
    assertThat(centres[0]).containsExactly(new double[] {1, 1}, within(tolerance));
    assertThat(centres[1]).containsExactly(new double[] {9, 5}, within(tolerance));
  }

  @Test
  void everyClustererFindsTheGroups() {
    Learn learn = Learn.from(POINTS);
    assertGroups(learn.kMeans(2).centres(), 0.02);
    assertGroups(learn.kMedian(2).centres(), 0.02);
    assertGroups(learn.bregman(2, Divergence.KL).centres(), 0.02);
    assertGroups(learn.kCenter(2).centres(), 0.5);
    assertGroups(learn.dpMeans().centres(), 0.02);
    assertGroups(learn.mixture(Family.GAUSSIAN, 2).means(), 0.02);
    assertThat(learn.enclosingBall().centre()).containsExactly(new double[] {5, 3}, within(0.7));
  }

  @Test
  void floatsGiveWhatTheSameValuesGiveAsDoubles() {
    float[][] narrow = new float[ROWS][];
    double[][] wide = new double[ROWS][];
    for (int i = 0; i < ROWS; i++) {
      narrow[i] = new float[] {(float) POINTS[i][0], (float) POINTS[i][1]};
      wide[i] = new double[] {narrow[i][0], narrow[i][1]};
    }
    assertThat(Learn.from(narrow).kMeans(2).centres())
        .isDeepEqualTo(Learn.from(wide).kMeans(2).centres());
    narrow[7] = new float[3];
    assertThatThrownBy(() -> Learn.from(narrow).kMeans(2)).hasMessageContaining("Row 7");
  }

  @Test
  void classifiersTellTheGroupsApart() {
    Learn learn = Learn.from(POINTS);
    assertThat(learn.logisticRegression(GROUPS).probabilities(new double[] {9, 5})[1])
        .isGreaterThan(0.99);
    double[] votes =
        learn
            .coreVectorMachine(GROUPS, Kernel.gaussian(0.1))
            .votes(new Row().wrap(new double[] {9, 5}));
    assertThat(votes[1]).isGreaterThan(votes[0]);
  }

  @Test
  void linearModelsFindTheLine() {
    Learn learn = Learn.from(POINTS);
    double[] targets = Arrays.stream(POINTS).mapToDouble(p -> 3 * p[0] - 2 * p[1] + 7).toArray();
    assertThat(learn.leastSquares(targets).coefficients(0))
        .containsExactly(new double[] {3, -2}, within(1e-5));
    double[] axis = learn.pca(1).components()[0];
    assertThat(axis[1] / axis[0]).isCloseTo(0.5, within(0.005));
    double[] part = learn.nmf(1).parts()[0];
    assertThat(part[1] / part[0]).isCloseTo(0.56, within(0.01));
    assertThat(learn.projectiveClustering(1, 1).trainingCost() / ROWS)
        .isCloseTo(0.01, within(0.002));
  }
}
