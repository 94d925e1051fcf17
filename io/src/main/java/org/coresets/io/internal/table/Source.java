package org.coresets.io.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An opened input, as the formats see it. */
public final class Source {
  public static final int HEAD_BYTES = 1 << 14;

  private final Input input;
  private final BufferedInputStream bytes;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private @Nullable String headText;

  public Source(
      Input input, BufferedInputStream bytes, ReadOptions options, Consumer<String> notes) {
    this.input = input;
    this.bytes = bytes;
    this.options = options;
    this.notes = notes;
  }

  public Input input() {
    return input;
  }

  /** The content, unpacked. */
  public BufferedInputStream bytes() {
    return bytes;
  }

  public ReadOptions options() {
    return options;
  }

  /** Takes what the user should know about the reading. */
  public Consumer<String> notes() {
    return notes;
  }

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
    if (headText == null) {
      headText = asText(head(HEAD_BYTES));
    }
    return headText;
  }

  private static String asText(byte[] head) {
    String latin = new String(head, StandardCharsets.ISO_8859_1);
    return latin.startsWith("\377\376") || latin.startsWith("\376\377")
        ? new String(head, StandardCharsets.UTF_16)
        : latin.substring(latin.startsWith("\357\273\277") ? 3 : 0);
  }
}
