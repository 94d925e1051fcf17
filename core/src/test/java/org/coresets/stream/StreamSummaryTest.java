package org.coresets.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.stream.Streams.RUN;
import static org.coresets.stream.Streams.bytes;
import static org.coresets.stream.Streams.cells;
import static org.coresets.stream.Streams.kMeans;
import static org.coresets.stream.Streams.plane;
import static org.coresets.stream.Streams.positions;
import static org.coresets.stream.Streams.sortedClusters;
import static org.coresets.stream.Streams.summarize;
import static org.coresets.stream.Streams.weight;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansObjective;
import org.junit.jupiter.api.Test;

class StreamSummaryTest {
  private static final double[][] SORTED = sortedClusters(150_000);

  private static double cost(Rows rows, double[] centres) {
    Row row = new Row();
    double cost = 0;
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      double least = Double.POSITIVE_INFINITY;
      for (double centre : centres) {
        least = Math.min(least, Math.pow(row.value(0) - centre, 2) + Math.pow(row.value(1), 2));
      }
      cost += rows.weight(i) * least;
    }
    return cost;
  }

  private static void assertStandsForSorted(Summary summary) {
    assertThat(summary.size()).isEqualTo(500);
    assertThat(weight(summary.rows())).isCloseTo(SORTED.length, withinPercentage(1e-7));
    for (double[] centres : new double[][] {{0}, {2, 50, 1000}, {2, 20, 200, 1000, 3000}}) {
      assertThat(cost(summary.rows(), centres))
          .isCloseTo(cost(Rows.of(SORTED), centres), withinPercentage(5));
    }
    assertThat(positions(summary)).isSorted().endsWith(SORTED.length - 1);
    for (int row = 0; row < summary.size(); row++) {
      assertThat(cells(summary, row)).isEqualTo(SORTED[(int) summary.position(row)]);
    }
  }

  @Test
  void keepsCostsAndIdentitiesOfSortedRows() {
    assertStandsForSorted(summarize(plane(500), RUN, SORTED));
  }

  @Test
  void mergedPartsStandForTheWhole() {
    StreamSummary whole = new StreamSummary(plane(500), RUN);
    int[] cuts = {0, 0, 3, 90_000, 91_000, 120_000, SORTED.length};
    for (int part = 1; part < cuts.length; part++) {
      StreamSummary stream = new StreamSummary(plane(500), RUN.step(part));
      Arrays.stream(SORTED, cuts[part - 1], cuts[part]).forEach(row -> stream.add(row, 1));
      whole.merge(stream.summary());
    }
    assertStandsForSorted(whole.summary());
  }

  @Test
  void threadsAndQuestionsChangeNothingAndFewRowsAreHeld() throws IOException {
    StreamSummary stream = new StreamSummary(plane(512), RUN.withThreads(3));
    for (int i = 0; i < SORTED.length; i++) {
      stream.add(SORTED[i], 1);
      if (i % 20_001 == 0) {
        assertThat(weight(stream.summary().rows())).isCloseTo(i + 1, withinPercentage(1e-7));
        assertThat(stream.rowsHeld()).isLessThan(3 * 8 * 512);
      }
    }
    assertThat(bytes(stream.summary()))
        .isEqualTo(bytes(summarize(plane(512), RUN.withThreads(1), SORTED)));
  }

  @Test
  void dataWithinTheDefaultSizeIsKeptWhole() {
    SummaryPlan plan = SummaryPlan.of(plane(0).columns(), ObjectiveType.K_MEANS, 100);
    Summary summary = summarize(plan, RUN, Arrays.copyOf(SORTED, 9000));
    assertThat(positions(summary)).isEqualTo(LongStream.range(0, 9000).toArray());
    assertThat(summary.rows().weight(8999)).isEqualTo(1);
  }

  @Test
  void countsBeyondTheIntegers() {
    Summary summary = summarize(plane(50), RUN, Arrays.copyOf(SORTED, 1024));
    for (int doubling = 0; doubling < 24; doubling++) {
      StreamSummary twice = new StreamSummary(SummaryPlan.of(summary), RUN.step(doubling));
      twice.merge(summary);
      twice.merge(summary);
      summary = twice.summary();
    }
    assertThat(summary.rowsSeen()).isEqualTo(1L << 34);
    assertThat(weight(summary.rows())).isCloseTo(0x1p34, withinPercentage(1e-7));
    assertThat(summary.position(49)).isGreaterThan(Integer.MAX_VALUE);
    assertThat(cells(summary, 49)).isEqualTo(SORTED[(int) (summary.position(49) % 1024)]);
  }

  @Test
  void aValueThatFirstAppearsInTheLastRowIsKeptWithItsText() {
    SummaryPlan plan =
        kMeans(100, Column.number("x"), Column.category("c", List.of()), Column.text("id"));
    StreamSummary stream = new StreamSummary(plan.withScaling(Scaling.RANGE), RUN);
    for (int i = 0; i <= 10_000; i++) {
      double[] cells = {i % 7 == 1 ? Double.NaN : i % 2, i < 10_000 ? i % 2 : 2, Double.NaN};
      stream.add(new Row().wrap(cells), 1, new String[] {"id" + i});
    }
    Summary summary = stream.summary();
    assertThat(summary.encoding().features()).isEqualTo(4);
    assertThat(summary.text(summary.size() - 1, 0)).isEqualTo("id10000");
    assertThat(summary.text(5, 0)).isEqualTo("id" + summary.position(5));
  }

  @Test
  void skipsRowsWithoutLabelOrWeight() {
    Column label = Column.number("y").as(Column.Role.LABEL);
    StreamSummary stream = new StreamSummary(kMeans(10, Column.number("x"), label), RUN);
    stream.add(new double[] {100, Double.NaN}, 1);
    stream.add(new double[] {200, 1}, 0);
    stream.add(new double[] {3, 7}, 2);
    stream.add(new Row().wrap(new int[] {0}, new double[] {4}), 1, null);
    Summary summary = stream.summary();
    assertThat(positions(summary)).containsExactly(2, 3);
    assertThat(summary.rowsWithoutLabel()).isEqualTo(1);
    assertThat(summary.statistics(0).max()).isEqualTo(4);
    assertThat(summary.points().columns()).isEqualTo(1);
    assertThat(summary.points().label(0)).isEqualTo(7);
    assertThat(summary.points().label(1)).isZero();
  }

  @Test
  void aRefusedRowLeavesNoTrace() throws IOException {
    StreamSummary stream = new StreamSummary(plane(10), RUN);
    stream.add(new double[] {1, 2}, 1);
    byte[] before = bytes(stream.summary());
    assertThatThrownBy(() -> stream.add(new double[] {9, Double.POSITIVE_INFINITY}, 1))
        .hasMessageContaining("row 1, column 'y' is Infinity");
    assertThatThrownBy(() -> stream.add(new double[] {9}, 1)).hasMessageContaining("1 columns");
    assertThatThrownBy(() -> stream.add(new double[] {9, 9}, -1)).hasMessageContaining("weight");
    assertThatThrownBy(() -> stream.add(new Row().wrap(new int[] {2}, new double[] {1}), 1, null))
        .hasMessageContaining("index 2");
    assertThat(bytes(stream.summary())).isEqualTo(before);
  }

  @Test
  void mergeMatchesCategoriesByNameAlsoInSparseRows() {
    StreamSummary first = new StreamSummary(kMeans(9, Column.category("c", List.of())), RUN);
    first.add(new double[] {1}, 1);
    first.nameValues(0, List.of("a", "b"));
    StreamSummary second =
        new StreamSummary(kMeans(9, Column.category("c", List.of("z", "a"))), RUN);
    second.add(new Row().wrap(new int[0], new double[0]), 5, null);
    second.add(new Row().wrap(new int[] {0}, new double[] {1}), 3, null);
    first.merge(second.summary());
    Summary merged = first.summary();
    assertThat(merged.columns().get(0).values()).containsExactly("a", "b", "z");
    assertThat(IntStream.range(0, 3).mapToDouble(row -> cells(merged, row)[0]))
        .containsExactly(1.0, 2.0, 0.0);
    assertThat(IntStream.range(0, 3).mapToDouble(merged.statistics(0)::valueWeight))
        .containsExactly(3.0, 1.0, 5.0);
    assertThatThrownBy(() -> first.nameValues(0, List.of("a", "b", "c")))
        .hasMessageContaining("must start with");
  }

  @Test
  void refusesSummariesThatDoNotMatch() {
    List<Column> columns = plane(9).columns();
    Map<String, SummaryPlan> others =
        Map.of(
            "2 columns and the other 1", kMeans(9, Column.number("x")),
            "'y' (number, feature)", kMeans(9, Column.number("x"), Column.number("z")),
            "scaling", plane(9).withScaling(Scaling.RANGE),
            "k = 2", SummaryPlan.of(columns, ObjectiveType.K_MEANS, 2),
            "for mine", SummaryPlan.of(columns, "mine", 5, encoding -> KMeansObjective.of(5)));
    StreamSummary stream = new StreamSummary(plane(9), RUN);
    others.forEach(
        (cause, plan) ->
            assertThatThrownBy(() -> stream.merge(new StreamSummary(plan, RUN).summary()))
                .hasMessageContaining(cause));
  }
}
