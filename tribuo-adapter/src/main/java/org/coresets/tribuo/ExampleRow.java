package org.coresets.tribuo;

import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.tribuo.Example;

/** One example to predict, as a table of one row. */
final class ExampleRow implements Rows {
  private final Example<?> example;
  private final FeatureColumns columns;
  private final int knownFeatures;

  ExampleRow(Example<?> example, FeatureColumns columns) {
    this.example = example;
    this.columns = columns;
    knownFeatures = columns.countKnown(example);
    if (knownFeatures == 0) {
      throw new IllegalArgumentException("The model knows none of the features of " + example);
    }
  }

  int knownFeatures() {
    return knownFeatures;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public int columns() {
    return columns.count();
  }

  @Override
  public boolean isSparse() {
    return columns.isSparse(example.size(), 1);
  }

  /** Core would fill a NaN in, but to Tribuo it is an error. */
  @Override
  public void read(int row, Row into) {
    columns.read(example, isSparse(), into);
    for (int entry = 0; entry < into.count(); entry++) {
      if (Double.isNaN(into.value(entry))) {
        throw new IllegalArgumentException(
            "The example's " + describeColumn(into.column(entry)) + " is NaN");
      }
    }
  }

  @Override
  public String describeRow(int row) {
    return "the example";
  }

  @Override
  public String describeColumn(int column) {
    return columns.describe(column);
  }
}
