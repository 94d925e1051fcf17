package org.coresets.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.subspace.Shapes.RUN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvdSummaryTest {
  /** Sorted, so that every part has another mean. */
  private static Rows data(int size, int columns) {
    double[][] cells =
        Shapes.cloud(size, IntStream.range(0, columns).mapToDouble(c -> 10.0 / (c + 1)).toArray());
    Arrays.sort(cells, Comparator.comparingDouble(row -> row[0]));
    Arrays.stream(cells).forEach(row -> row[1] += 1e9);
    return Rows.of(cells).withWeights(new Random(2).doubles(size, 0.5, 3).toArray());
  }

  private static SvdSummary merged(Rows rows, int parts, int directions) {
    int part = rows.size() / parts;
    return IntStream.range(0, parts)
        .mapToObj(
            p ->
                SvdSummary.of(
                    rows.select(IntStream.range(p * part, (p + 1) * part).toArray()),
                    directions,
                    RUN))
        .reduce(SvdSummary::merge)
        .orElseThrow();
  }

  @Test
  void withAllDirectionsMergingIsExact() {
    Rows rows = data(600, 6);
    Subspace exact = Subspace.fit(rows, 3, RUN);
    SvdSummary summary = merged(rows, 200, 6);
    assertThat(summary.subspace(3).variances()).containsExactly(exact.variances(), within(1e-5));
    assertThat(summary.subspace(3).components()[2])
        .containsExactly(exact.components()[2], within(1e-6));
    assertThat(summary.cost(exact)).isCloseTo(exact.cost(rows, RUN), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"30, 50", "600, 2"})
  void theBoundHoldsAfterMerges(int columns, int parts) {
    Rows rows = data(600, columns);
    SvdSummary summary = merged(rows, parts, SvdSummary.directionsFor(2, 0.25));
    assertThat(summary.directions()).isEqualTo(9);
    double best = Subspace.fit(rows, 2, RUN).cost(rows, RUN);
    assertThat(summary.subspace(2).cost(rows, RUN)).isBetween(best * 0.9999, best * 1.25);
    for (int first = 0; first < 600; first += 100) {
      Subspace other = Subspace.fit(rows.select(new int[] {first, first + 1, first + 50}), 2, RUN);
      assertThat(summary.cost(other) - other.cost(rows, RUN)).isBetween(0.0, 0.25 * best);
    }
  }

  @Test
  void aDirectionThatArrivesInSmallPiecesIsNotLost() {
    // Plain truncation would drop the third column from every merge.
    SvdSummary summary =
        SvdSummary.of(
            Rows.of(new double[][] {{3, 0, 0}, {-3, 0, 0}, {0, 2, 0}, {0, -2, 0}}), 2, RUN);
    SvdSummary piece = SvdSummary.of(Rows.of(new double[][] {{0, 0, 1}, {0, 0, -1}}), 2, RUN);
    for (int i = 0; i < 100; i++) {
      summary = summary.merge(piece);
    }
    assertThat(summary.subspace(1).components()[0])
        .containsExactly(new double[] {0, 0, 1}, within(1e-9));
    assertThat(summary.totalWeight()).isEqualTo(204);
  }
}
