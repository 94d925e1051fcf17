package org.coresets.weka.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One opened input whose header has been read. */
interface Table extends Closeable {
  String relation();

  List<Column> columns();

  /** The column that the file itself marks as its class, or -1. */
  default int classIndex() {
    return -1;
  }

  /** Columns of any kind that the file itself marks as only travelling with their rows. */
  default List<Integer> carriedColumns() {
    return List.of();
  }

  /** How the file writes the numbers of one of its columns. */
  default NumberStyle numberStyle(int column) {
    return NumberStyle.STRICT;
  }

  /** Whether columns have no names of their own, so that they match others by position. */
  default boolean isNameless() {
    return false;
  }

  /** Reads the next piece of the file, or returns null at its end. Called by one thread. */
  @Nullable Piece next(Binding binding) throws IOException;

  /** Text of the given length and the work of parsing it, which any thread may do. */
  record Piece(int characters, Callable<BlockBuilder> parse) {}
}
