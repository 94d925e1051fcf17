package org.coresets.subset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what was compared and what was chosen. */
record ReportText(List<?> learners, boolean classifies) {
  private static final MathContext DIGITS = new MathContext(4);

  static String percent(double share) {
    return number(100 * share) + "%";
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return "unknown";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
  }

  private static String name(SubsetKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** A line for each size and learner, and a column for each kind of subset. */
  String table(List<Trial> trials, int testRows) {
    if (trials.isEmpty() || testRows == 0) {
      return "";
    }
    List<SubsetKind> kinds = trials.stream().map(Trial::kind).distinct().sorted().toList();
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "%s on %,d held-out rows%s, by subset:\n%10s",
            classifies ? "Error" : "Root mean squared error",
            testRows,
            learners.get(0) instanceof PilotLearner ? ", of the built-in forest" : "",
            "rows"));
    kinds.forEach(kind -> text.append("%12s".formatted(name(kind))));
    Map<List<Integer>, Map<SubsetKind, Double>> lines = new LinkedHashMap<>();
    trials.stream()
        .sorted(Comparator.comparingInt(Trial::size).thenComparingInt(Trial::learner))
        .forEach(
            trial ->
                lines
                    .computeIfAbsent(
                        List.of(trial.size(), trial.learner()),
                        k -> new EnumMap<>(SubsetKind.class))
                    .put(trial.kind(), trial.error()));
    lines.forEach(
        (line, errors) -> {
          text.append(String.format(Locale.ROOT, "\n%,10d", line.get(0)));
          kinds.forEach(kind -> text.append("%12s".formatted(error(errors.get(kind)))));
          text.append(learners.size() > 1 ? "  " + learners.get(line.get(1)) : "");
        });
    return text.append('\n').toString();
  }

  private String error(@Nullable Double error) {
    if (error == null) {
      return "-";
    }
    return classifies ? percent(error) : number(error);
  }

  String verdict(Entrant<?> winner, long rowsIn, String reason) {
    String rows =
        switch (winner.kind) {
          case ALL -> "all %2$,d rows";
          case UNIFORM ->
              "a uniform sample, %,d of %,d rows, as no other subset was clearly better";
          default -> "the " + name(winner.kind) + " subset, %,d of %,d rows";
        };
    return "Chosen: "
        + String.format(Locale.ROOT, rows, winner.subset.size(), rowsIn)
        + (". " + reason).stripTrailing()
        + "\n"
        + (learners.size() > 1 ? "Best learner: " + learners.get(winner.learnerIndex) + "\n" : "")
        + (winner.calibrator().parameters().length > 0
            ? "Probabilities are calibrated on the held-out rows.\n"
            : "");
  }
}
