package org.coresets.io.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * An opened input, as the formats see it.
 *
 * @param bytes its content, unpacked
 * @param notes takes what the user should know about the reading
 */
public record Source(
    Input input, BufferedInputStream bytes, ReadOptions options, Consumer<String> notes) {
  public String name() {
    return input.name;
  }

  /** The first bytes, as many as there are, without using them up. */
  public byte[] head(int count) throws IOException {
    bytes.mark(count);
    byte[] head = bytes.readNBytes(count);
    bytes.reset();
    return head;
  }
}
