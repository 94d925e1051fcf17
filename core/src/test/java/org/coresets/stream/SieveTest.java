package org.coresets.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams that are long enough for most of their rows to be thinned. */
class SieveTest {
  private static final int ROWS = 150_000;
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("x"),
          Column.number("y"),
          Column.category("c", List.of()),
          Column.text("id"));

  private static Summary summarize(int seed, IntFunction<double[]> rows) {
    StreamSummary stream =
        new StreamSummary(
            SummaryPlan.of(COLUMNS, ObjectiveType.K_MEANS, 4)
                .withSize(512)
                .withScaling(Scaling.RANGE),
            Run.seeded(seed));
    Row holder = new Row();
    for (int i = 0; i < ROWS; i++) {
      stream.add(holder.wrap(rows.apply(i)), 1 + i % 3, new String[] {Integer.toString(i)});
    }
    return stream.summary();
  }

  private static double[] ordinary(int i) {
    SplittableRandom random = new SplittableRandom(i);
    return new double[] {10 * (i % 4) + random.nextGaussian(), 0, i % 2, Double.NaN};
  }

  private static double sum(Summary summary, ToDoubleFunction<double[]> term) {
    Rows rows = summary.rows();
    Row row = new Row();
    double sum = 0;
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      sum += rows.weight(i) * term.applyAsDouble(row.values());
    }
    return sum;
  }

  @Test
  void weightsStayExactAndRowsTheirOwn() {
    Summary summary = summarize(1, SieveTest::ordinary);
    assertThat(sum(summary, cells -> 1)).isCloseTo(2.0 * ROWS, withinPercentage(1e-9));
    Row row = new Row();
    for (int i = 0; i < summary.size(); i++) {
      summary.rows().read(i, row);
      assertThat(summary.text(i, 0)).isEqualTo(Long.toString(summary.position(i)));
      assertThat(row.value(0)).isEqualTo(ordinary((int) summary.position(i))[0]);
    }
  }

  /** The weights 1, 2 and 3 go with a place in the stream, which the distances do not show. */
  @Test
  void rowsAreDrawnByWeightAndFromAllAlongTheStream() {
    double heavy = 0;
    double late = 0;
    for (int seed = 0; seed < 8; seed++) {
      Summary summary = summarize(seed, SieveTest::ordinary);
      for (int i = 0; i < summary.size(); i++) {
        double share = summary.rows().weight(i) / (8 * 2.0 * ROWS);
        heavy += summary.position(i) % 3 == 2 ? share : 0;
        late += summary.position(i) >= ROWS / 2 ? share : 0;
      }
    }
    assertThat(heavy).isCloseTo(0.5, within(0.03));
    assertThat(late).isCloseTo(0.5, within(0.03));
  }

  @ParameterizedTest(name = "{1} in column {0}")
  @CsvSource({"0, 5000", "1, 0.001", "2, 2"})
  void aFewLateRowsThatAreUnlikeAllOthersKeepTheirWeight(int column, double value) {
    Summary summary =
        summarize(
            1,
            i -> {
              double[] cells = ordinary(i);
              cells[column] = i > 140_000 && i % 3000 == 0 ? value : cells[column];
              return cells;
            });
    assertThat(sum(summary, cells -> cells[column] == value ? 1 : 0)).isCloseTo(3, within(1.0));
  }
}
