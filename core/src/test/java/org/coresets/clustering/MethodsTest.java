package org.coresets.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.clustering.Samples.RUN;
import static org.coresets.clustering.Samples.cloud;
import static org.coresets.clustering.Samples.kept;
import static org.coresets.clustering.Samples.map;
import static org.coresets.clustering.Samples.radius;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sampling methods that this package's objectives add or adapt. */
class MethodsTest {
  /** A long tail, so that wrong weights show in any cost. */
  private static final double[][] POINTS =
      map(cloud(2000, 2, 1), x -> new double[] {Math.exp(x[0] / 2), x[1]});

  private static final Rows ROWS =
      Rows.of(POINTS).withWeights(new SplittableRandom(1).doubles(2000, 0.1, 5).toArray());

  static Stream<Objective> unbiased() {
    return Stream.of(
        KMeansObjective.of(3).withMethod(KMeansMethod.RING),
        KMeansObjective.of(3).withMethod(KMeansMethod.GRID),
        KMeansObjective.of(3).withMethod(KMeansMethod.LINES),
        KMedianObjective.of(3).withMethod(KMeansMethod.LINES),
        KMedianObjective.of(3).withMethod(KMeansMethod.RING),
        KMedianObjective.of(3).withMethod(KMeansMethod.GRID),
        KMedianObjective.of(3).withMethod(KMeansMethod.SENSITIVITY),
        KMedianObjective.of(3).withMethod(KMeansMethod.LIGHTWEIGHT),
        DPMeansObjective.create().withMethod(KMeansMethod.SENSITIVITY),
        BregmanObjective.of(3, Divergence.ITAKURA_SAITO).withMethod(KMeansMethod.SENSITIVITY));
  }

  private static double firstColumnSum(Rows rows) {
    Row row = new Row();
    double sum = 0;
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      sum += rows.weight(i) * row.value(0);
    }
    return sum;
  }

  @ParameterizedTest
  @MethodSource("unbiased")
  void estimatesASumWithoutBias(Objective objective) {
    Sampler sampler = objective.samplerOf(ROWS, 200, RUN);
    double mean =
        IntStream.range(0, 300)
            .mapToDouble(seed -> firstColumnSum(sampler.draw(200, Run.seeded(seed)).rows()))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(firstColumnSum(ROWS), withinPercentage(1.5));
  }

  @Test
  void theGridsErrorFallsAsItGrows() {
    Objective grid = KMeansObjective.of(2).withMethod(KMeansMethod.GRID);
    double[][] line = cloud(20_000, 1, 2);
    for (int size : new int[] {40, 400}) {
      Coreset coreset = grid.summarize(Rows.of(line), size, RUN);
      assertThat(coreset.size()).isBetween(size * 9 / 10, size);
      // A uniform sample leaves gaps about log(size) times the mean gap; a grid does not.
      assertThat(radius(line, kept(coreset, line))).isLessThan(2.5 * 9 / size);
    }
  }

  @Test
  void gridAndLinesRefuseManyDimensionsEvenForFewRows() {
    for (Objective grid :
        List.of(
            KMeansObjective.of(2).withMethod(KMeansMethod.GRID),
            KMedianObjective.of(2).withMethod(KMeansMethod.GRID),
            KMeansObjective.of(2).withMethod(KMeansMethod.LINES),
            KMedianObjective.of(2).withMethod(KMeansMethod.LINES),
            DPMeansObjective.of(1).withMethod(KMeansMethod.GRID))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> grid.summarize(Rows.of(cloud(5, 7, 3)), RUN))
          .withMessageContainingAll("at most 6 dimensions", "has 7");
    }
  }

  @Test
  void linesKeepTheKnownCostOfASquareAtOneSizeHoweverManyRowsFillIt() {
    for (int side : new int[] {50, 300}) {
      double[][] lattice = new double[side * side][];
      Arrays.setAll(
          lattice,
          i -> new double[] {(Math.floorDiv(i, side) + 0.5) / side, (i % side + 0.5) / side});
      for (int seed = 0; seed < 3; seed++) {
        double[][] squared =
            keptWithWeights(KMeansObjective.of(2).withMethod(KMeansMethod.LINES), lattice, seed);
        double[][] plain =
            keptWithWeights(KMedianObjective.of(2).withMethod(KMeansMethod.LINES), lattice, seed);
        // From a corner. A uniform sample of this size errs by 3% and 2%.
        assertThat(
                Arrays.stream(squared).mapToDouble(x -> x[2] * (x[0] * x[0] + x[1] * x[1])).sum())
            .isCloseTo(2.0 / 3 * lattice.length, withinPercentage(0.6));
        assertThat(Arrays.stream(plain).mapToDouble(x -> x[2] * (x[0] + x[1])).sum())
            .isCloseTo(lattice.length, withinPercentage(0.4));
      }
    }
  }

  private static double[][] keptWithWeights(Objective objective, double[][] points, int seed) {
    Coreset coreset = objective.summarize(Rows.of(points), 400, Run.seeded(seed));
    assertThat(coreset.size()).isBetween(360, 400);
    double[][] kept = kept(coreset, points);
    double[] weights = coreset.weights();
    Arrays.setAll(kept, i -> new double[] {kept[i][0], kept[i][1], weights[i]});
    return kept;
  }

  @Test
  void linesNeedNoRowForEachDoublingOfTheDistance() {
    double[][] line = new double[200][];
    Arrays.setAll(line, i -> new double[] {Math.pow(1.5, i)});
    // Each row costs the same from 0, as if the data had 1.5 to the 200 rows.
    Rows rows = Rows.of(line).withWeights(Arrays.stream(line).mapToDouble(x -> 1 / x[0]).toArray());
    Objective rings = KMedianObjective.of(1).withMethod(KMeansMethod.RING);
    assertThatIllegalArgumentException().isThrownBy(() -> rings.summarize(rows, 80, RUN));
    Coreset coreset =
        KMedianObjective.of(1).withMethod(KMeansMethod.LINES).summarize(rows, 80, RUN);
    assertThat(firstColumnSum(coreset.rows())).isCloseTo(200, withinPercentage(10));
  }

  @Test
  void linesRefuseASizeThatWouldLoseOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> KMeansObjective.of(3).withMethod(KMeansMethod.LINES).summarize(ROWS, 3, RUN))
        .withMessageContaining("more than 3 lines");
  }

  @Test
  void ringsRefuseASizeThatWouldLoseOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> KMeansObjective.of(3).withMethod(KMeansMethod.RING).summarize(ROWS, 3, RUN))
        .withMessageContaining("raise the size from 3");
  }
}
