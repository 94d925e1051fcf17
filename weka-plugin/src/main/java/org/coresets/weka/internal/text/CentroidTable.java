package org.coresets.weka.internal.text;

import weka.core.Attribute;
import weka.core.Instances;

/** Prints a model's centres as tables that fit a terminal. */
public final class CentroidTable {
  private static final int LONGEST_NAME = 26;

  private CentroidTable() {}

  /** The table for centres in the user's units. Columns that take no part are left out. */
  public static String of(Instances centroids) {
    TextTable table = new TextTable();
    table.addRow("Cluster", centroids.size(), Integer::toString);
    table.addRule();
    for (int j = 0; j < centroids.numAttributes(); j++) {
      Attribute attribute = centroids.attribute(j);
      double[] places = centroids.attributeToDoubleArray(j);
      if (!Double.isNaN(places[0])) {
        ColumnFormat format = ColumnFormat.of(attribute, places);
        table.addRow(
            Lines.shorten(attribute.name(), LONGEST_NAME),
            places.length,
            c ->
                attribute.isNominal()
                    ? Lines.shorten(attribute.value((int) places[c]), LONGEST_NAME)
                    : format.level(places[c]));
      }
    }
    return "The model's centres, as fitted:\n\n" + table.fitted();
  }
}
