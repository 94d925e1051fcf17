package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.clustering.ClusterProfiles.Trait;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClusterProfilesTest {
  private static final Run RUN = Run.seeded(1);
  private static final List<ColumnKind> KINDS =
      List.of(ColumnKind.NUMERIC, ColumnKind.NOMINAL, ColumnKind.NUMERIC);
  private static final double[][] CELLS = {
    {0, 0, 5}, {2, 0, Double.NaN}, {3, 0, 5}, {7, 1, 5}, {20, 2, 5}, {24, 2, 5}, {99, 1, 9}
  };
  private static final double[] WEIGHTS = {1, 1, 1, 1, 3, 1, 0};
  private static final int[] LABELS = {0, 0, 0, 0, 1, 1, 2};

  static Stream<Rows> forms() {
    return Stream.of(Rows.of(CELLS), TestData.sparse(CELLS)).map(rows -> rows.withWeights(WEIGHTS));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theFiguresAreThoseWorkedOutByHand(Rows rows) {
    ClusterProfiles profiles = ClusterProfiles.of(rows, KINDS, LABELS, 3, RUN);

    assertThat(profiles.share(1)).isEqualTo(0.5);
    assertThat(profiles.trait(0, 0, -1).level()).isEqualTo(3);
    assertThat(profiles.trait(1, 0, -1).level()).isEqualTo(21);
    assertThat(profiles.trait(1, 0, -1).overall()).isEqualTo(12);
    assertThat(profiles.statistics(1, 0).variance()).isCloseTo(3, within(1e-12));
    assertThat(profiles.trait(0, 1, 0)).isEqualTo(new Trait(1, 0, 0.75, 0, 0.375, 0.75));
    assertThat(profiles.traits(1))
        .extracting(Trait::column, Trait::value)
        .containsExactly(tuple(1, 2), tuple(0, -1));
    assertThat(profiles.traits(2)).isEmpty();
    assertThat(profiles.typicalRows(rows, LABELS)).containsExactly(2, 4, -1);
  }

  @Test
  void partsAddUpToTheWhole() {
    Rows rows = Rows.of(CELLS).withWeights(WEIGHTS);
    ClusterProfiles sum =
        ClusterProfiles.of(rows.select(new int[] {0, 4}), KINDS, new int[] {0, 1}, 2, RUN)
            .plus(
                ClusterProfiles.of(
                    rows.select(new int[] {1, 2, 3, 5}), KINDS, new int[] {0, 0, 0, 1}, 2, RUN));

    assertThat(sum.trait(1, 0, -1).level()).isEqualTo(21);
    assertThat(sum.overall(0).mean()).isEqualTo(12);
    assertThat(sum.weight(0)).isEqualTo(4);
  }

  @Test
  void marginsCoverTheTruthEvenWhereTheSummaryMissesRareLargeCells() {
    SplittableRandom random = new SplittableRandom(2);
    double[][] cells = new double[40_000][];
    Arrays.setAll(
        cells,
        i ->
            new double[] {
              random.nextGaussian(), random.nextInt(3), i % 4001 == 0 ? 3000 : random.nextDouble()
            });
    int[] labels = IntStream.range(0, cells.length).map(i -> i % 5 == 0 ? 1 : 0).toArray();
    Rows rows = Rows.of(cells);
    ClusterProfiles truth = ClusterProfiles.of(rows, KINDS, labels, 2, RUN);
    int[] covered = new int[4];
    for (int seed = 0; seed < 100; seed++) {
      Coreset sample =
          KMeansObjective.of(2)
              .withMethod(KMeansMethod.UNIFORM)
              .summarize(rows, 1000, Run.seeded(seed));
      int[] kept = Arrays.stream(sample.indices()).map(i -> labels[i]).toArray();
      ClusterProfiles estimate =
          ClusterProfiles.estimate(
              sample.rows(), KINDS, kept, 2, truth::overall, cells.length, RUN);
      for (int column = 0; column < 3; column++) {
        int value = column == 1 ? 0 : -1;
        Trait trait = estimate.trait(1, column, value);
        covered[column] +=
            Math.abs(trait.level() - truth.trait(1, column, value).level()) <= trait.margin()
                ? 1
                : 0;
      }
      covered[3] += Math.abs(estimate.share(1) - 0.2) <= estimate.shareMargin(1) ? 1 : 0;
      assertThat(estimate.trait(1, 0, -1).margin())
          .isCloseTo(2 / Math.sqrt(200), withinPercentage(30));
    }

    assertThat(Arrays.stream(covered).min().orElseThrow()).isGreaterThanOrEqualTo(90);
  }

  @Test
  void aLabelOutOfRangeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClusterProfiles.of(Rows.of(CELLS), KINDS, LABELS, 2, RUN))
        .withMessage("The label of row 6 must be from 0 to 1, but is 2");
  }
}
