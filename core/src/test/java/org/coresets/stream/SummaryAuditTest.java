package org.coresets.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.stream.Streams.RUN;
import static org.coresets.stream.Streams.weight;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SummaryAuditTest {
  /** Every candidate costs a row the square of its first cell. */
  private record Squares() implements MeasurableObjective {
    @Override
    public Sampler sampler(CheckedRows rows, int size, Run run) {
      return Importance.uniform(rows);
    }

    @Override
    public Solution candidate(CheckedRows rows, Run run) {
      return (part, costing) ->
          IntStream.range(0, part.size()).mapToDouble(i -> Math.pow(first(part, i), 2)).toArray();
    }
  }

  private static double first(Rows rows, int index) {
    Row row = new Row();
    rows.read(index, row);
    return row.toArray(rows.columns())[0];
  }

  /** An empty part, a small one, and one of several blocks. */
  private static Tally.Totals inParts(Function<Run, Tally> start, double[][] rows) {
    int[] bounds = {0, 0, 100, rows.length};
    Tally all = start.apply(RUN);
    for (int p = 1; p < bounds.length; p++) {
      Tally part = start.apply(RUN.step(p));
      Arrays.stream(rows, bounds[p - 1], bounds[p]).forEach(r -> part.add(new Row().wrap(r), 1));
      all.merge(part.totals());
    }
    return all.totals();
  }

  private static QualityReport measure(SummaryPlan plan, Summary summary, double[][] rows) {
    Tally.Totals sampled = inParts(run -> SummaryAudit.sampling(plan, run), rows);
    SummaryAudit audit = SummaryAudit.of(plan, summary, sampled, RUN);
    return audit.report(inParts(audit::tally, rows), RUN);
  }

  @Test
  void theReportIsJudgedAgainstThePlansEpsilon() {
    double[][] rows = Streams.sortedClusters(5000);
    Summary summary = Streams.summarize(Streams.plane(50), RUN, rows);
    assertThat(measure(Streams.plane(50).withEpsilon(1e-6), summary, rows).missesEpsilon())
        .isTrue();
    assertThat(measure(Streams.plane(50), summary, rows).epsilon()).isEmpty();
  }

  @Test
  void theDistortionIsThatOfAllRows() {
    double[][] rows = Streams.sortedClusters(20_000);
    SummaryPlan plan =
        SummaryPlan.of(
                List.of(Column.number("x"), Column.number("y")), "squares", 0, e -> new Squares())
            .withSize(200);
    Summary summary = Streams.summarize(plan, RUN, rows);
    double all = Arrays.stream(rows).mapToDouble(row -> row[0] * row[0]).sum();
    double kept = 0;
    for (int i = 0; i < summary.size(); i++) {
      kept += summary.rows().weight(i) * Math.pow(rows[(int) summary.position(i)][0], 2);
    }
    QualityReport report = measure(plan, summary, rows);
    assertThat(report.summary().worstDistortion())
        .isGreaterThan(1.01)
        .isCloseTo(Math.max(all / kept, kept / all), within(1e-9));
    assertThat(report.rowsMeasured()).isEqualTo(report.rows()).isEqualTo(20_000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> measure(plan, summary, Arrays.copyOf(rows, 500)))
        .withMessageContaining("20000 rows were summarised, but 500 were measured");
  }

  @Test
  void theUniformSampleFollowsTheWeightsAcrossParts() {
    SplittableRandom random = new SplittableRandom(1);
    UniformSample all = UniformSample.EMPTY;
    for (int[] weights : new int[][] {{1, 2}, {3}, {4, 5, 6}}) {
      RowBuffer block = new RowBuffer();
      Arrays.stream(weights).forEach(w -> block.add(new Row().wrap(new double[] {w}), w, 0, null));
      all = all.plus(UniformSample.EMPTY.plus(block, 100_000, random), random);
    }
    RowBuffer drawn = all.rows();
    assertThat(drawn.size()).isEqualTo(6);
    for (int i = 0; i < drawn.size(); i++) {
      assertThat(drawn.weight(i)).isCloseTo(drawn.read(i, new Row()).value(0), within(0.1));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "K_CENTER")
  void everyObjectiveWithRowCostsShrinksAndIsMeasured(ObjectiveType type) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] rows = new double[3000][];
    // Sorted by class, so that the small part has only one.
    Arrays.setAll(
        rows, i -> new double[] {random.nextInt(1, 30), random.nextInt(1, 9), i < 1500 ? 0 : 1});
    List<Column> columns =
        List.of(
            Column.number("x"),
            Column.number("y"),
            Column.category("c", List.of()).as(Column.Role.LABEL));
    SummaryPlan plan = SummaryPlan.of(columns, type, 1).withSize(400).withEpsilon(0.2);
    Summary summary = plan.shrink(Streams.summarize(plan, RUN, rows), RUN).summary();
    assertThat(summary.size()).isLessThanOrEqualTo(400);
    assertThat(measure(plan, summary, rows).summary().worstError()).isBetween(0.0, 0.2);
  }

  @Test
  void aSmallerEpsilonTakesMoreRowsUpToTheLimit() {
    double[][] rows = Streams.sortedClusters(20_000);
    Function<SummaryPlan, MeasuredSummary> shrunk =
        plan -> plan.shrink(Streams.summarize(plan, RUN, rows), RUN);
    MeasuredSummary rough = shrunk.apply(Streams.plane(0).withEpsilon(0.2));
    MeasuredSummary fine = shrunk.apply(Streams.plane(0).withEpsilon(0.03));
    assertThat(fine.summary().size()).isGreaterThan(2 * rough.summary().size());
    assertThat(fine.report().missesEpsilon()).isFalse();
    assertThat(weight(fine.summary().rows())).isCloseTo(20_000, within(1e-6));

    MeasuredSummary limited = shrunk.apply(Streams.plane(50).withEpsilon(0.001));
    assertThat(limited.summary().size()).isEqualTo(50);
    assertThat(limited.report().missesEpsilon()).isTrue();
    assertThat(limited.report().rows()).isEqualTo(20_000);
    assertThat(limited.report().rowsMeasured()).isEqualTo(200);
  }
}
