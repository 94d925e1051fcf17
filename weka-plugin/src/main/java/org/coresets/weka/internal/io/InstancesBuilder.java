package org.coresets.weka.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Collects blocks into a data set, whose header is known only after the last row. */
final class InstancesBuilder implements DataFiles.Sink {
  private final Schema schema;
  private final List<@Nullable RowBlock> blocks = new ArrayList<>();

  InstancesBuilder(Schema schema) {
    this.schema = schema;
  }

  @Override
  public void accept(RowBlock block) {
    blocks.add(block);
  }

  Instances build() {
    Instances data = schema.header();
    for (int b = 0; b < blocks.size(); b++) {
      RowBlock block = blocks.set(b, null);
      if (block != null) {
        append(block, schema, data);
      }
    }
    return data;
  }

  /** Appends a block's rows with their text. */
  static void append(RowBlock block, Schema schema, Instances data) {
    int[] textColumns = schema.textColumns();
    for (int row = 0; row < block.size(); row++) {
      Instance instance = block.bare(row, data.numAttributes());
      @Nullable String[] texts = block.texts(row);
      for (int t = 0; texts != null && t < texts.length; t++) {
        setText(instance, data, textColumns[t], texts[t]);
      }
      data.add(instance);
    }
  }

  static void setText(Instance row, Instances data, int column, @Nullable String text) {
    row.setValue(column, text == null ? Double.NaN : data.attribute(column).addStringValue(text));
  }
}
