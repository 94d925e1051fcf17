package org.coresets.weka.internal.scheme;

import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coresets.Coreset;
import org.coresets.Solution;
import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.ModelCost;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** How a meta-learner's last training went, for its printed model and the Experimenter. */
final class TrainingRecord implements Serializable {
  private static final long serialVersionUID = 1L;

  private long rowsIn;
  private int rowsKept;
  private double seconds;
  private @Nullable QualityReport report;

  /** Held from the summary to the end of the training. */
  private transient @Nullable MeasuredCoreset measured;

  /** Forgets the last training, and returns the time for {@link #finished}. */
  long started() {
    rowsIn = 0;
    rowsKept = 0;
    report = null;
    return System.nanoTime();
  }

  Coreset summarized(MeasuredCoreset result) {
    rowsIn = result.coreset().source().size();
    rowsKept = result.coreset().size();
    report = result.report().orElse(null);
    measured = result;
    return result.coreset();
  }

  /** Adds the cost of the model, which takes the points that were summarised, to the report. */
  void fitted(Solution model, Run run) {
    report = Objects.requireNonNull(measured, "no summary").reportOn(model, run).orElse(null);
  }

  Summary summarized(FinishedSummary finished) {
    Summary summary = Summarizing.usable(finished);
    rowsIn = summary.rowsSeen();
    rowsKept = summary.size();
    report = finished.report().orElse(null);
    return summary;
  }

  void finished(long startNanos) {
    seconds = (System.nanoTime() - startNanos) / 1e9;
    measured = null;
  }

  Optional<QualityReport> report() {
    return Optional.ofNullable(report);
  }

  Enumeration<String> measureNames() {
    return Collections.enumeration(measures().keySet());
  }

  double measure(String name) {
    return Models.measure(measures(), name);
  }

  /** What was not measured is NaN, which the Experimenter records as missing. */
  private Map<String, Double> measures() {
    Map<String, Double> measures = new LinkedHashMap<>();
    measures.put("measureRowsKept", rowsKept > 0 ? rowsKept : Double.NaN);
    measures.put("measureWorstError", reported(r -> r.summary().worstError()));
    measures.put("measureTypicalError", reported(r -> r.summary().typicalError()));
    measures.put("measureEffectiveSampleSize", reported(r -> r.summary().effectiveSize()));
    measures.put("measureUniformWorstError", reported(r -> r.uniform().worstError()));
    measures.put("measureUniformTypicalError", reported(r -> r.uniform().typicalError()));
    measures.put(
        "measureEpsilonMet",
        reported(r -> r.epsilon().isEmpty() ? Double.NaN : r.missesEpsilon() ? 0 : 1));
    measures.put("measureModelCost", ofModel(ModelCost::onData));
    measures.put("measureModelError", ofModel(ModelCost::error));
    return measures;
  }

  private double ofModel(ToDoubleFunction<ModelCost> figure) {
    return report().flatMap(QualityReport::model).map(figure::applyAsDouble).orElse(Double.NaN);
  }

  private double reported(ToDoubleFunction<QualityReport> figure) {
    return report == null ? Double.NaN : figure.applyAsDouble(report);
  }

  @Override
  public String toString() {
    // Weka's ClusterEvaluation compares printed models, and skips only "Elapsed time" lines.
    return String.format(
            Locale.ROOT,
            "Rows in: %d\nRows kept: %d\nElapsed time: %.3f s\n",
            rowsIn,
            rowsKept,
            seconds)
        + (report == null ? "" : report.brief());
  }
}
