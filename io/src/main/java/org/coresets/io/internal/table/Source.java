package org.coresets.io.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * An opened input, as the formats see it.
 *
 * @param bytes its content, unpacked
 * @param notes takes what the user should know about the reading
 */
public record Source(
    Input input, BufferedInputStream bytes, ReadOptions options, Consumer<String> notes) {
  public static final int HEAD_BYTES = 1 << 14;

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

  /** The first bytes as text, which is right as far as it is ASCII. */
  public String headText() throws IOException {
    byte[] head = head(HEAD_BYTES);
    String latin = new String(head, StandardCharsets.ISO_8859_1);
    return latin.startsWith("\377\376") || latin.startsWith("\376\377")
        ? new String(head, StandardCharsets.UTF_16)
        : latin.substring(latin.startsWith("\357\273\277") ? 3 : 0);
  }
}
