package org.coresets.quality;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable ModelCost model;

  /** Null in the reports that release 1.0 saved. */
  private final @Nullable String note;

  /** A report's figures while they are being changed. */
  private static final class Draft {
    long rows;
    int size;
    Accuracy summary;
    Accuracy uniform;
    int candidates;
    long rowsMeasured;
    double concentration;
    double epsilon;
    boolean streamed;
    @Nullable ModelCost model;
    @Nullable String note;

    Draft(long rows, int size, Accuracy summary, Accuracy uniform) {
      this.rows = rows;
      this.rowsMeasured = rows;
      this.size = size;
      this.summary = summary;
      this.uniform = uniform;
    }
  }

  private QualityReport(Draft draft) {
    rows = draft.rows;
    size = draft.size;
    summary = draft.summary;
    uniform = draft.uniform;
    candidates = draft.candidates;
    rowsMeasured = draft.rowsMeasured;
    concentration = draft.concentration;
    epsilon = draft.epsilon;
    streamed = draft.streamed;
    model = draft.model;
    note = draft.note;
  }

  private QualityReport with(Consumer<Draft> change) {
    Draft draft = new Draft(rows, size, summary, uniform);
    draft.candidates = candidates;
    draft.rowsMeasured = rowsMeasured;
    draft.concentration = concentration;
    draft.epsilon = epsilon;
    draft.streamed = streamed;
    draft.model = model;
    draft.note = note;
    change.accept(draft);
    return new QualityReport(draft);
  }

  static QualityReport of(
      int size,
      Accuracy summary,
      Accuracy uniform,
      Costs on,
      @Nullable ModelCost model,
      String note) {
    Draft draft = new Draft(on.rows(), size, summary, uniform);
    draft.candidates = on.candidates();
    draft.concentration = on.concentration();
    draft.model = model;
    draft.note = note;
    return new QualityReport(draft);
  }

  static QualityReport ofWhole(Rows rows) {
    Accuracy perfect = Accuracy.perfect(rows);
    return new QualityReport(new Draft(rows.size(), rows.size(), perfect, perfect));
  }

  /** Measures a coreset against its source, in one pass over all rows. */
  public static QualityReport measure(MeasurableObjective objective, Coreset coreset, Run run) {
    CheckedRows data = objective.check(coreset.source(), run);
    Yardstick all = Yardstick.allRows(objective, data);
    Run measuring = run.step(Summarizer.MEASURING);
    Candidates quick = all.candidates(asSeenIn(data, coreset), Candidates.USUAL_COUNT, measuring);
    return all.measure(quick.withTrialFits(run), measuring);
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
    boolean standIn = streamed || allRows > rows;
    return with(
        draft -> {
          draft.rows = allRows;
          draft.streamed = standIn;
          draft.model = standIn && model != null ? model.onStandIn() : model;
        });
  }

  /** This report, where the rows that were measured against are an independent sample. */
  QualityReport sampledFrom(long allRows) {
    return with(draft -> draft.rows = allRows);
  }

  /** This report with more fitted models, of which the first is the one that it speaks of. */
  QualityReport including(List<ModelCost> fits) {
    return with(
        draft -> {
          fits.forEach(fit -> draft.summary = draft.summary.including(1 + fit.error()));
          draft.candidates += fits.size();
          draft.model = fits.isEmpty() ? model : fits.get(0);
        });
  }

  /** This report, where the trial fit has turned out to be the caller's model. */
  QualityReport ofCallersModel() {
    return with(draft -> draft.model = model == null ? null : model.asCallersOwn());
  }

  String note() {
    return note == null ? "" : note;
  }

  boolean isStreamed() {
    return streamed;
  }

  /** This report, judged against an epsilon; 0 stands for none. */
  public QualityReport withEpsilon(double wanted) {
    if (wanted != 0) {
      Require.fraction(wanted, "Epsilon");
    }
    return with(draft -> draft.epsilon = wanted);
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

  /**
   * The cost of a model that was fitted to the summary: the {@linkplain MeasuredCoreset#reportOn
   * caller's}, or else the objective's first trial fit. Its error is part of the worst.
   */
  public Optional<ModelCost> model() {
    return Optional.ofNullable(model);
  }

  /** The figures of a uniform sample of as many draws. No model is fitted to that. */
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

  /** Whether an error was asked for and exceeded, as when the size limit did not allow it. */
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
