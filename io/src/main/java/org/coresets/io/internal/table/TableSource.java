package org.coresets.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One opened input whose header has been read. */
public interface TableSource extends Closeable {
  String relation();

  List<Field> fields();

  /** The column that the file itself marks as its class, or -1. */
  default int classIndex() {
    return -1;
  }

  /** How the file writes the numbers of one of its columns. */
  default NumberStyle numberStyle(int column) {
    return NumberStyle.STRICT;
  }

  /** The encoding in which ARFF has to be written for Weka to match it with this file. */
  default Charset arffEncoding() {
    return StandardCharsets.UTF_8;
  }

  /** Whether columns have no names of their own, so that they match others by position. */
  default boolean isNameless() {
    return false;
  }

  /** Reads the next piece of the file, or returns null at its end. Called by one thread. */
  @Nullable Piece next() throws IOException;

  /** Data of about so many bytes and the work of parsing it, which any thread may do. */
  record Piece(int bytes, Parser parser) {}

  /** Turns a piece into rows. It may be asked again, with another binding. */
  @FunctionalInterface
  interface Parser {
    BlockBuilder parse(Binding binding) throws IOException;
  }
}
