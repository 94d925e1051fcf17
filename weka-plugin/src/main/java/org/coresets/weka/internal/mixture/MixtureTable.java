package org.coresets.weka.internal.mixture;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Attribute;
import weka.core.Instances;

/** Prints a mixture's parameters as tables that fit a terminal. */
final class MixtureTable {
  /** Beyond this many columns, the pairs would bury the rest. */
  private static final int MOST_CORRELATED_COLUMNS = 20;

  private static final int MOST_BRIEF_COLUMNS = 60;
  private static final int LONGEST_NAME = 26;

  private final Instances header;
  private final MixtureModel model;
  private final int[] numeric;
  private final double[][] means;
  private final double[][] variances;
  private final TextTable table = new TextTable();

  private MixtureTable(Instances header, MixtureModel model) {
    this.header = header;
    this.model = model;
    numeric = model.numericColumns();
    means = model.means();
    variances = model.variances();
  }

  /**
   * Nominal probabilities, correlations and the columns of wide data come only if it is complete.
   */
  static String of(Instances header, MixtureModel model, boolean complete) {
    return new MixtureTable(header, model).print(complete);
  }

  private String print(boolean complete) {
    double[] shares = model.shares();
    table.addRow("Cluster", shares.length, Integer::toString);
    table.addRule();
    table.addRow("prior", shares.length, c -> ColumnFormat.share(shares[c], 0));
    for (int column = 0; column < header.numAttributes(); column++) {
      int slot = Arrays.binarySearch(numeric, column);
      if (slot >= 0 && (complete || numeric.length <= MOST_BRIEF_COLUMNS)) {
        addNumeric(slot);
      } else if (complete && model.probabilities(0, column).length > 0) {
        addNominal(column);
      }
    }
    String note = "";
    if (complete && model.covariance() == Covariance.FULL) {
      if (numeric.length > MOST_CORRELATED_COLUMNS) {
        note = "\nThe correlations are too many to print; see getMixture().covariances().\n";
      } else {
        addCorrelations();
      }
    }
    return "The mixture's parameters, as fitted"
        + (complete ? "" : " (-V prints all)")
        + ":\n\n"
        + table.fitted()
        + note;
  }

  private void addNumeric(int slot) {
    Attribute attribute = header.attribute(numeric[slot]);
    double[] own = Arrays.stream(means).mapToDouble(mean -> mean[slot]).toArray();
    if (model.family() != Family.GAUSSIAN) {
      String figure = model.family() == Family.MULTINOMIAL ? " probability" : " mean";
      table.addRow(name(numeric[slot]) + figure, own.length, c -> ColumnFormat.digits(own[c], 3));
      return;
    }
    double widest =
        IntStream.range(0, own.length).mapToDouble(c -> deviation(c, slot)).max().orElse(0);
    ColumnFormat format = ColumnFormat.of(attribute, widest, own);
    table.addRow(name(numeric[slot]) + " mean", own.length, c -> format.level(own[c]));
    table.addRow(name(numeric[slot]) + " sd", own.length, c -> format.length(deviation(c, slot)));
  }

  private void addNominal(int column) {
    Attribute attribute = header.attribute(column);
    double[][] probabilities = new double[means.length][];
    Arrays.setAll(probabilities, c -> model.probabilities(c, column));
    IntStream.range(0, attribute.numValues())
        .forEach(
            value ->
                addNumbers(
                    name(column) + " = " + Lines.shorten(attribute.value(value), LONGEST_NAME),
                    c -> probabilities[c][value]));
  }

  private void addCorrelations() {
    double[][] matrices = model.covariances();
    for (int pair = 0; pair < matrices[0].length; pair++) {
      int cell = pair;
      int a = pair / numeric.length;
      int b = pair % numeric.length;
      if (a < b) {
        addNumbers(
            "r(" + name(numeric[a]) + ", " + name(numeric[b]) + ")",
            c -> matrices[c][cell] / deviation(c, a) / deviation(c, b));
      }
    }
  }

  private double deviation(int cluster, int slot) {
    return Math.sqrt(variances[cluster][slot]);
  }

  private String name(int column) {
    return Lines.shorten(header.attribute(column).name(), LONGEST_NAME);
  }

  /** Probabilities or correlations. */
  private void addNumbers(String label, IntToDoubleFunction number) {
    table.addRow(
        label, means.length, c -> String.format(Locale.ROOT, "%.3f", number.applyAsDouble(c)));
  }
}
