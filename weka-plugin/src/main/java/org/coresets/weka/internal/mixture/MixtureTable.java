package org.coresets.weka.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Attribute;
import weka.core.Instances;

/** Prints a mixture's parameters with a column for each cluster, as EM does. */
final class MixtureTable {
  /** Beyond this many columns, the pairs would bury the rest. */
  private static final int MOST_CORRELATED_COLUMNS = 20;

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

  static String of(Instances header, MixtureModel model) {
    return new MixtureTable(header, model).print();
  }

  private String print() {
    double[] shares = model.shares();
    table.addRow("Cluster", shares.length, Integer::toString);
    table.addRow("(prior)", shares.length, c -> "(" + TextTable.number(shares[c]) + ")");
    table.addRule();
    List<String> leftOut = new ArrayList<>();
    for (int column = 0; column < header.numAttributes(); column++) {
      int slot = Arrays.binarySearch(numeric, column);
      if (slot >= 0) {
        addNumeric(slot);
      } else if (model.probabilities(0, column).length > 0) {
        addNominal(column);
      } else {
        leftOut.add(header.attribute(column).name());
      }
    }
    String notes = leftOut.isEmpty() ? "" : "\nLeft out: " + String.join(", ", leftOut) + "\n";
    if (model.covariance() == Covariance.FULL && numeric.length > MOST_CORRELATED_COLUMNS) {
      notes += "\nThe correlations are too many to print; see getMixture().covariances().\n";
    } else if (model.covariance() == Covariance.FULL && numeric.length > 1) {
      addCorrelations();
    }
    return table.toString().replaceAll("(?m) +$", "") + notes;
  }

  private void addNumeric(int slot) {
    Attribute attribute = header.attribute(numeric[slot]);
    addHeading(attribute.name());
    if (attribute.isDate() && model.family() == Family.GAUSSIAN) {
      table.addRow("  mean", means.length, c -> attribute.formatDate(means[c][slot]));
    } else {
      addNumbers(
          model.family() == Family.MULTINOMIAL ? "probability" : "mean", c -> means[c][slot]);
    }
    if (model.family() == Family.GAUSSIAN) {
      addNumbers(attribute.isDate() ? "std. dev. (ms)" : "std. dev.", c -> deviation(c, slot));
    }
  }

  private void addNominal(int column) {
    Attribute attribute = header.attribute(column);
    addHeading(attribute.name());
    double[][] probabilities = new double[means.length][];
    Arrays.setAll(probabilities, c -> model.probabilities(c, column));
    IntStream.range(0, attribute.numValues())
        .forEach(value -> addNumbers(attribute.value(value), c -> probabilities[c][value]));
  }

  private void addCorrelations() {
    addHeading("Correlations");
    double[][] matrices = model.covariances();
    for (int pair = 0; pair < matrices[0].length; pair++) {
      int cell = pair;
      int a = pair / numeric.length;
      int b = pair % numeric.length;
      if (a < b) {
        addNumbers(
            header.attribute(numeric[a]).name() + ", " + header.attribute(numeric[b]).name(),
            c -> matrices[c][cell] / deviation(c, a) / deviation(c, b));
      }
    }
  }

  private double deviation(int cluster, int slot) {
    return Math.sqrt(variances[cluster][slot]);
  }

  private void addHeading(String name) {
    table.addRow(name, 0, c -> "");
  }

  private void addNumbers(String label, IntToDoubleFunction number) {
    table.addRow("  " + label, means.length, c -> TextTable.number(number.applyAsDouble(c)));
  }
}
