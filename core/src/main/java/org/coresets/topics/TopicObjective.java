package org.coresets.topics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;

/** Summarises documents for so many topics, and refuses negative counts. */
record TopicObjective(int topics) implements MeasurableObjective {
  private static final int CANDIDATE_PASSES = 3;
  private static final double LEAST_SCORE = 0.01;

  @Override
  public int defaultSize(Rows rows) {
    return (int) Math.max(4000, 200.0 * topics);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    return counts(rows, run);
  }

  static CheckedRows counts(Rows rows, Run run) {
    Require.atLeast(1, rows.columns(), "The number of words");
    CheckedRows checked = CheckedRows.of(rows, run);
    PerRow.forEach(
        checked,
        run,
        (i, row) -> requireCounts(row, () -> checked.describeRow(i), checked::describeColumn));
    return checked;
  }

  static void requireCounts(Row row, Supplier<String> name, IntFunction<String> columnNames) {
    for (int entry = 0; entry < row.count(); entry++) {
      if (row.value(entry) < 0) {
        throw Require.refused(
            row.value(entry),
            name.get(),
            columnNames.apply(row.column(entry)),
            "topics need counts of at least 0");
      }
    }
  }

  /**
   * Half by a document's length, and half by its share of each word's uses. The latter is leverage
   * under uncorrelated words, and finds a small topic that has words of its own.
   */
  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    double[] uses = new double[rows.columns()];
    Row holder = new Row();
    for (int i = 0; i < rows.size(); i++) {
      run.stopIfInterrupted();
      rows.read(i, holder);
      holder.addTo(uses, rows.weight(i) / rows.totalWeight());
    }
    double length = Arrays.stream(uses).sum();
    long used = Arrays.stream(uses).filter(use -> use > 0).count();
    double[] perUse =
        Arrays.stream(uses).map(use -> use > 1e-200 ? 1 / length + 1 / (use * used) : 0).toArray();
    return Importance.stratified(
        rows,
        PerRow.map(
            rows, run.stage("Scoring rows"), () -> (i, row) -> LEAST_SCORE + row.dot(perUse)));
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(Lda.of(topics).fit(summary, run));
  }

  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return new TopicFit(rows.columns(), topics, run).passes(rows, CANDIDATE_PASSES, run).model();
  }
}
