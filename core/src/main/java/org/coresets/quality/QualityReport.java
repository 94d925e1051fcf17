package org.coresets.quality;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;

/**
 * A summary's costs against the data's, over some {@link Candidates}. It is a measurement on those
 * candidates, and no proof: another solution can have a greater error. Immutable, and holds no
 * rows.
 */
public final class QualityReport implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long rows;
  private final int size;
  private final Accuracy summary;
  private final Accuracy uniform;
  private final int candidates;
  private final long rowsMeasured;
  private final double concentration;
  private final double epsilon;
  private final boolean streamed;

  private QualityReport(
      long rows,
      int size,
      Accuracy summary,
      Accuracy uniform,
      int candidates,
      long rowsMeasured,
      double concentration,
      double epsilon,
      boolean streamed) {
    this.rows = rows;
    this.size = size;
    this.summary = summary;
    this.uniform = uniform;
    this.candidates = candidates;
    this.rowsMeasured = rowsMeasured;
    this.concentration = concentration;
    this.epsilon = epsilon;
    this.streamed = streamed;
  }

  static QualityReport of(int size, Accuracy summary, Accuracy uniform, Costs on) {
    return new QualityReport(
        on.rows(),
        size,
        summary,
        uniform,
        on.candidates(),
        on.rows(),
        on.concentration(),
        0,
        false);
  }

  static QualityReport ofWhole(Rows rows) {
    Accuracy perfect = Accuracy.perfect(rows);
    return new QualityReport(
        rows.size(), rows.size(), perfect, perfect, 0, rows.size(), 0, 0, false);
  }

  /** Measures a coreset against its source, in one pass over all rows. */
  public static QualityReport measure(MeasurableObjective objective, Coreset coreset, Run run) {
    CheckedRows data = objective.check(coreset.source(), run);
    return Yardstick.allRows(objective, data)
        .measure(asSeenIn(data, coreset), Candidates.USUAL_COUNT, run.step(Summarizer.MEASURING));
  }

  /** The coreset's rows as the objective's check presents them, without those that it drops. */
  private static Rows asSeenIn(CheckedRows data, Coreset coreset) {
    int[] indices = coreset.indices();
    double[] given = coreset.weights();
    int[] positions = new int[indices.length];
    double[] weights = new double[indices.length];
    int row = 0;
    for (int i = 0; i < indices.length; i++) {
      while (row < data.size() - 1 && data.sourceRow(row) < indices[i]) {
        row++;
      }
      positions[i] = row;
      weights[i] = data.sourceRow(row) == indices[i] ? given[i] : 0;
    }
    int[] kept = IntStream.range(0, indices.length).filter(i -> weights[i] > 0).toArray();
    return data.select(Arrays.stream(kept).map(i -> positions[i]).toArray())
        .withWeights(Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
  }

  /**
   * This report, where the rows that were measured against are themselves a summary of so many
   * rows, such as a stream's. It then says that their own error is left out.
   */
  public QualityReport standingFor(long allRows) {
    if (allRows < rowsMeasured) {
      throw new IllegalArgumentException(rowsMeasured + " rows cannot stand for " + allRows);
    }
    return withRows(allRows, streamed || allRows > rows);
  }

  /** This report, where the rows that were measured against are an independent sample. */
  QualityReport sampledFrom(long allRows) {
    return withRows(allRows, false);
  }

  private QualityReport withRows(long allRows, boolean standIn) {
    return new QualityReport(
        allRows, size, summary, uniform, candidates, rowsMeasured, concentration, epsilon, standIn);
  }

  boolean isStreamed() {
    return streamed;
  }

  /** This report, judged against an epsilon; 0 stands for none. */
  public QualityReport withEpsilon(double wanted) {
    if (wanted != 0) {
      Require.fraction(wanted, "Epsilon");
    }
    return new QualityReport(
        rows, size, summary, uniform, candidates, rowsMeasured, concentration, wanted, streamed);
  }

  /** The number of rows of the data that count: those of weight above 0. */
  public long rows() {
    return rows;
  }

  /** The number of rows in the summary. */
  public int size() {
    return size;
  }

  /** The summary's figures. */
  public Accuracy summary() {
    return summary;
  }

  /** The figures of a uniform sample of as many draws, on the same candidates. */
  public Accuracy uniform() {
    return uniform;
  }

  /** The number of candidates; 0 if the data was kept whole. */
  public int candidates() {
    return candidates;
  }

  /** The number of rows that gave the data's costs. Below {@link #rows}, those are estimates. */
  public long rowsMeasured() {
    return rowsMeasured;
  }

  /** The greatest share of a candidate's cost that ten rows carry. */
  public double concentration() {
    return concentration;
  }

  /** The error that was asked for, if any. */
  public OptionalDouble epsilon() {
    return epsilon > 0 ? OptionalDouble.of(epsilon) : OptionalDouble.empty();
  }

  /** Whether an error was asked for that the size limit did not allow. */
  public boolean missesEpsilon() {
    return epsilon > 0 && !(summary.worstError() <= epsilon);
  }

  /** What to change, in sentences. Empty if nothing stands out. */
  public List<String> advice() {
    return ReportText.advice(this);
  }

  /** A few lines for a printed model. */
  public String brief() {
    return ReportText.brief(this);
  }

  /** All figures, as a table. */
  @Override
  public String toString() {
    return ReportText.full(this);
  }
}
