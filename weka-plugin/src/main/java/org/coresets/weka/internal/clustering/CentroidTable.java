package org.coresets.weka.internal.clustering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Prints centres with a column for each cluster, as SimpleKMeans does. */
public final class CentroidTable {
  private CentroidTable() {}

  /** The table for centres in the user's units, and their clusters' weights. */
  public static String of(Instances centroids, double[] sizes) {
    TextTable table = new TextTable();
    table.addRow("Cluster", sizes.length, Integer::toString);
    table.addRow("(weight)", sizes.length, c -> "(" + TextTable.number(sizes[c]) + ")");
    table.addRule();
    List<String> leftOut = new ArrayList<>();
    for (Attribute attribute : Collections.list(centroids.enumerateAttributes())) {
      if (attribute.isNumeric()
          || (attribute.isNominal() && !centroids.get(0).isMissing(attribute))) {
        table.addRow(attribute.name(), sizes.length, c -> cell(centroids.instance(c), attribute));
      } else {
        leftOut.add(attribute.name());
      }
    }
    return "Cluster centroids:\n\n"
        + table
        + (leftOut.isEmpty()
            ? ""
            : "\nLeft out of the distances: " + String.join(", ", leftOut) + "\n");
  }

  private static String cell(Instance centroid, Attribute attribute) {
    if (centroid.isMissing(attribute)) {
      return "?";
    }
    return attribute.type() == Attribute.NUMERIC
        ? TextTable.number(centroid.value(attribute))
        : centroid.stringValue(attribute);
  }
}
