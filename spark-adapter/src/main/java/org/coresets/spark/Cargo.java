package org.coresets.spark;

import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** What travels with a row through the summaries, in their text columns. */
interface Cargo extends Serializable {
  /** The number of text columns. */
  int count();

  /** One task's way to take the cargo from a row, which Spark then reuses. */
  Function<InternalRow, @Nullable String[]> packer();

  /** Consecutive string fields. */
  record Texts(int first, int count) implements Cargo {
    @Override
    public Function<InternalRow, @Nullable String[]> packer() {
      @Nullable String[] none = {};
      return row -> {
        @Nullable String[] texts = count == 0 ? none : new String[count];
        for (int t = 0; t < count; t++) {
          texts[t] = row.isNullAt(first + t) ? null : row.getUTF8String(first + t).toString();
        }
        return texts;
      };
    }
  }
}
