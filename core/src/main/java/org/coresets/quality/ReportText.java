package org.coresets.quality;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A report in words. The thresholds for advice are heuristics. */
final class ReportText {
  private static final double HIGH_ERROR = 0.1;
  private static final double HIGH_CONCENTRATION = 0.25;

  /** In less data, ten rows are no longer a few. */
  private static final int LEAST_ROWS_FOR_CONCENTRATION = 1000;

  private static final int WIDTH = 78;

  private ReportText() {}

  static String brief(QualityReport report) {
    if (report.candidates() == 0) {
      return whole(report);
    }
    return format(
            "Cost error: worst %s, typical %s (uniform sample: %s, %s)\n",
            percent(report.summary().worstError()),
            percent(report.summary().typicalError()),
            percent(report.uniform().worstError()),
            percent(report.uniform().typicalError()))
        + format("Effective sample size: %.0f\n", report.summary().effectiveSize())
        + remarks(report);
  }

  static String full(QualityReport report) {
    String head = format("Summary of %d rows out of %d\n\n", report.size(), report.rows());
    if (report.candidates() == 0) {
      return head + whole(report);
    }
    return head
        + format("%-22s%10s%16s\n", "", "summary", "uniform sample")
        + line(report, "Worst distortion", of -> ratio(of.worstDistortion()))
        + line(report, "Typical distortion", of -> ratio(of.typicalDistortion()))
        + line(report, "Effective sample size", of -> format("%.0f", of.effectiveSize()))
        + "\n"
        + remarks(report);
  }

  private static String line(QualityReport report, String name, Function<Accuracy, String> cell) {
    return format(
        "%-22s%10s%16s\n", name, cell.apply(report.summary()), cell.apply(report.uniform()));
  }

  private static String whole(QualityReport report) {
    if (report.size() < report.rows()) {
      return "Cost error: not measured, as there are no other rows to compare with\n";
    }
    return report.epsilon().isPresent()
        ? wrap("Epsilon " + epsilon(report) + " was not met by a smaller summary: all rows kept.")
        : "Cost error: none, as all rows are kept\n";
  }

  private static String remarks(QualityReport report) {
    StringBuilder text = new StringBuilder();
    report.model().ifPresent(model -> text.append(describe(model)));
    if (report.epsilon().isPresent()) {
      String outcome = report.missesEpsilon() ? "could NOT be met within" : "was met with";
      text.append(format("Epsilon %s %s %d rows.\n", epsilon(report), outcome, report.size()));
    }
    String against =
        report.rowsMeasured() == report.rows()
            ? "all rows"
            : "a second sample of " + report.rowsMeasured() + " rows";
    text.append(
        wrap(
            format(
                "This is a measurement on %d candidate solutions against %s, not a proof.",
                report.candidates(), against)));
    text.append(wrap(report.note()));
    if (report.isStreamed()) {
      text.append(wrap("A larger summary stood in for the data; its own error is not included."));
    }
    advice(report).forEach(sentence -> text.append(wrap(sentence)));
    return text.toString();
  }

  private static String describe(ModelCost model) {
    String subject = model.isTrial() ? "A model fitted to the summary" : "This model";
    String cost = number(model.onData()) + " on all rows";
    if (!model.isExact()) {
      cost =
          Double.isFinite(model.standardError())
              ? format(
                  "about %s (from a second sample; standard error %s)",
                  cost, number(model.standardError(), 2))
              : "about " + cost;
    }
    return wrap(
        format(
            "%s costs %s, and %s on the summary: off by %s.",
            subject, cost, number(model.onSummary()), percent(model.error())));
  }

  private static String number(double value) {
    return number(value, 6);
  }

  private static String number(double value, int digits) {
    if (!(value >= 1e-4 && value < 1e15)) {
      return value == 0 ? "0" : format("%." + digits + "g", value);
    }
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  static List<String> advice(QualityReport report) {
    List<String> advice = new ArrayList<>();
    double error = report.summary().worstError();
    if (report.missesEpsilon()) {
      advice.add("Allow a larger size, or ask for a larger epsilon.");
    } else if (report.epsilon().isEmpty() && error > HIGH_ERROR) {
      advice.add(
          "The error is high. Raise the size (four times the rows about halve it), or set an"
              + " epsilon and let the size follow.");
    }
    if (report.concentration() > HIGH_CONCENTRATION
        && report.rows() >= LEAST_ROWS_FOR_CONCENTRATION) {
      advice.add(
          format(
              "%d rows carry up to %.0f%% of a candidate's cost. If they are mistakes, remove them;"
                  + " if a column has a heavy tail, take its logarithm. If they matter, avoid"
                  + " uniform sampling, which misses them.",
              Costs.FEW_ROWS, 100 * report.concentration()));
    }
    return List.copyOf(advice);
  }

  private static String epsilon(QualityReport report) {
    return BigDecimal.valueOf(report.epsilon().orElseThrow()).stripTrailingZeros().toPlainString();
  }

  private static String percent(double error) {
    return error < 100 ? format("%.2f%%", 100 * error) : "over 10000%";
  }

  private static String ratio(double distortion) {
    return distortion < 1000 ? format("%.4f", distortion) : "over 1000";
  }

  private static String wrap(String sentence) {
    return sentence.replaceAll("(.{1," + WIDTH + "})(?: |$)", "$1\n");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
