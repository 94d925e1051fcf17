package org.coresets.weka.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.mixture.MixtureSweep;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import org.coresets.weka.internal.text.TextTable;

/** The figures for each number of clusters, and the choice among them. */
public record ChoiceCurve(
    List<Integer> ks, List<Figure> figures, int chosen, String verdict, String rule) {
  /** A figure for each k, or NaN. A threshold of NaN stands for none. */
  public record Figure(
      String name, List<Double> values, double threshold, DoubleFunction<String> format) {}

  private static final String K_MEANS_RULE =
      "These are the figures of k-means on the summary. Clusters are separate from a separation of 2 on: each centre then lies two of its rows'"
          + " deviations or more from every border. Groups count from 5 rows.";

  public static ChoiceCurve of(KMeansSweep sweep) {
    List<Integer> ks = IntStream.rangeClosed(1, sweep.largest()).boxed().toList();
    return new ChoiceCurve(
        ks,
        List.of(
            new Figure(
                "cost", at(ks, sweep::cost), Double.NaN, cost -> ColumnFormat.digits(cost, 4)),
            new Figure("silhouette", at(ks, sweep::silhouette), Double.NaN, decimals(3)),
            new Figure(
                "separation",
                at(ks, sweep::separation),
                2,
                value -> value > 99 ? ">99" : decimals(2).apply(value))),
        sweep.model().clusters(),
        sweep.verdict(),
        K_MEANS_RULE);
  }

  public static ChoiceCurve of(MixtureSweep sweep) {
    List<Integer> ks = Arrays.stream(sweep.tried()).boxed().toList();
    return new ChoiceCurve(
        ks,
        List.of(
            new Figure("log likelihood", at(ks, sweep::logLikelihood), Double.NaN, decimals(3)),
            new Figure("BIC", at(ks, sweep::bic), Double.NaN, decimals(3))),
        sweep.model().components(),
        sweep.verdict(),
        "Both figures are per row of the summary. The search ends a few steps beyond the lowest BIC.");
  }

  private static List<Double> at(List<Integer> ks, IntToDoubleFunction figure) {
    return ks.stream().map(figure::applyAsDouble).toList();
  }

  private static DoubleFunction<String> decimals(int decimals) {
    return value -> String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  @Override
  public String toString() {
    TextTable table = new TextTable();
    table.addRow("k", figures.size(), f -> figures.get(f).name);
    table.addRule();
    for (int i = 0; i < ks.size(); i++) {
      int at = i;
      table.addRow(
          ks.get(i) + (ks.get(i) == chosen ? " *" : ""),
          figures.size(),
          f -> {
            double value = figures.get(f).values.get(at);
            return Double.isNaN(value) ? "-" : figures.get(f).format.apply(value);
          });
    }
    return "Choosing k:\n\n" + table + "\n" + Lines.wrap(verdict) + Lines.wrap(rule);
  }
}
