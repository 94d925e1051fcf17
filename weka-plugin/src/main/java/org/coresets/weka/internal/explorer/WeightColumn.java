package org.coresets.weka.internal.explorer;

import org.coresets.io.internal.table.ReadOptions;
import weka.core.Instances;

/**
 * The column in which a CSV file keeps a summary's weights. Weka's own loader takes it for data.
 */
final class WeightColumn {
  static final String NAME = ReadOptions.WEIGHT_COLUMN;

  private WeightColumn() {}

  static boolean isIn(Instances data) {
    return data.attribute(NAME) != null
        && data.attribute(NAME).isNumeric()
        && data.numAttributes() > 1;
  }

  /** A copy whose rows have that column as their weights. */
  static Instances restore(Instances data) {
    int column = data.attribute(NAME).index();
    Instances weighted = new Instances(data);
    for (int i = 0; i < weighted.size(); i++) {
      double weight = weighted.get(i).value(column);
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new IllegalArgumentException(
            "Row %s has no usable weight in %s.".formatted(i + 1, NAME));
      }
      weighted.get(i).setWeight(weight);
    }
    if (weighted.classIndex() == column) {
      weighted.setClassIndex(-1);
    }
    weighted.deleteAttributeAt(column);
    return weighted;
  }
}
