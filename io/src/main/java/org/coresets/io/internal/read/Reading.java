package org.coresets.io.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/** One pass over all inputs, block by block. */
final class Reading implements Closeable {
  /** Opens an input. */
  interface Opener {
    TableSource open(Input input) throws IOException;
  }

  /** Matches an opened input to the schema. */
  interface Binder {
    List<Binding> bind(Input input, TableSource table) throws IOException;
  }

  private final List<Input> inputs;
  private final Opener opener;
  private final Binder binder;
  private final int threads;
  private final Deque<RowBlock> ahead = new ArrayDeque<>();
  private int current;
  private @Nullable TableSource table;
  private @Nullable Pipeline blocks;

  Reading(List<Input> inputs, Opener opener, Binder binder, int threads) {
    this.inputs = inputs;
    this.opener = opener;
    this.binder = binder;
    this.threads = threads;
  }

  /** Reads ahead, and says whether all rows that are left fit in so many bytes. */
  boolean endsWithin(long bytes) throws IOException {
    long held = 0;
    for (RowBlock block = fetch(); block != null; block = fetch()) {
      ahead.add(block);
      held += block.bytes();
      if (held > bytes) {
        return false;
      }
    }
    return true;
  }

  @Nullable RowBlock next() throws IOException {
    return ahead.isEmpty() ? fetch() : ahead.remove();
  }

  private @Nullable RowBlock fetch() throws IOException {
    for (; current < inputs.size(); current++) {
      if (blocks == null) {
        TableSource opened = opener.open(inputs.get(current));
        table = opened;
        blocks = new Pipeline(opened, binder.bind(inputs.get(current), opened), threads);
      }
      RowBlock block = blocks.next();
      if (block != null) {
        return block;
      }
      close();
    }
    return null;
  }

  /** The share of the bytes that has been read, or NaN if an input is a pipe. */
  double fraction() {
    double total = 0;
    double done = 0;
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      total += input.canReadAgain() ? input.size() : Double.NaN;
      done += i < current ? input.size() : i == current ? input.position() : 0;
    }
    return Math.min(1, done / total);
  }

  @Override
  public void close() throws IOException {
    if (blocks != null) {
      blocks.close();
      blocks = null;
    }
    if (table != null) {
      table.close();
      table = null;
    }
  }
}
