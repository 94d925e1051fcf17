package org.coresets.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.TestData;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeding in rounds must draw as a pass for each centre does. */
class SeedingTest {
  private static final int ANCHORS = SeedRounds.FIRST_SINGLY;

  /**
   * The first 16 centres are all but surely the heavy anchors. Of the rows near the last, 10 and 11
   * have the odds 100 and 121, and -10 has 100. Once one of the pair is a centre, the other has 1.
   */
  private static CheckedRows rows() {
    double[][] cells = new double[ANCHORS + 3][];
    Arrays.setAll(cells, i -> new double[] {1e4 * (ANCHORS - 1 - i)});
    cells[ANCHORS] = new double[] {10};
    cells[ANCHORS + 1] = new double[] {11};
    cells[ANCHORS + 2] = new double[] {-10};
    double[] weights =
        IntStream.range(0, cells.length).mapToDouble(i -> i < ANCHORS ? 1e9 : 1).toArray();
    return CheckedRows.of(Rows.of(cells).withWeights(weights), Run.seeded(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDrawIsRejectedAsOftenAsAnEarlierOneOfItsRoundCoversIt(boolean greedy) {
    CheckedRows rows = rows();
    int runs = 2000;
    int bothOfThePair = 0;
    int eleven = 0;
    for (int seed = 0; seed < runs; seed++) {
      Run run = Run.seeded(seed).inline();
      double[][] centres =
          greedy
              ? Seeding.greedy(Points.cached(rows), ANCHORS + 2, 1, run)
              : Seeding.bestOf(rows, ANCHORS + 2, 1, run).centres();
      bothOfThePair += centres[ANCHORS][0] + centres[ANCHORS + 1][0] == 21 ? 1 : 0;
      eleven += centres[ANCHORS][0] == 11 ? 1 : 0;
    }
    // Without rejection it would be about a third.
    assertThat((double) bothOfThePair / runs).isCloseTo(221.0 / 321 / 101, within(0.006));
    assertThat((double) eleven / runs).isCloseTo(121.0 / 321, within(0.035));
  }

  @Test
  void everyRowEndsAtItsNearestSeed() {
    double[][] cells = TestData.skewed(1, 3000, 5, 0);
    Run run = Run.seeded(1);
    Assignment seeded = Seeding.bestOf(CheckedRows.of(Rows.of(cells), run), 700, 1, run);
    double[][] centres = seeded.centres();
    assertThat(centres.length).isEqualTo(700);
    for (int i = 0; i < cells.length; i++) {
      double nearest = TestData.nearest(cells[i], centres);
      assertThat(seeded.distances()[i]).isCloseTo(nearest, within(1e-12 * nearest));
      assertThat(Centres.distance(cells[i], centres[seeded.labels()[i]]))
          .isEqualTo(seeded.distances()[i]);
    }
  }
}
