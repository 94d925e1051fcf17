package org.coresets.io.internal.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.coresets.io.internal.table.Input;
import org.jspecify.annotations.Nullable;

/**
 * Hands out text as UTF-8. What a byte-order mark or the user names is converted. Otherwise the
 * bytes pass as they are, and each that is not valid UTF-8 counts as Windows-1252, since the first
 * such byte may come in the last row.
 */
final class TextDecoder implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String file;
  private final InputStream in;
  private final Consumer<String> notes;
  private final @Nullable CharsetDecoder converter;
  private final ByteBuffer unconverted = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private ByteBuffer converted = ByteBuffer.allocate(0);
  private boolean ended;
  private volatile boolean noted;

  TextDecoder(String file, BufferedInputStream in, @Nullable Charset given, Consumer<String> notes)
      throws IOException {
    this.file = file;
    this.in = in;
    this.notes = notes;
    Charset charset = given == null ? detect(in) : given;
    if (Input.startsWith(in, 0xef, 0xbb, 0xbf)) {
      in.skipNBytes(3);
      charset = StandardCharsets.UTF_8;
    }
    converter =
        given == null && charset.equals(StandardCharsets.UTF_8) ? null : charset.newDecoder();
  }

  private static Charset detect(BufferedInputStream in) throws IOException {
    if (Input.startsWith(in, 0xff, 0xfe, 0, 0) || Input.startsWith(in, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    } else if (Input.startsWith(in, 0xff, 0xfe) || Input.startsWith(in, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    if (head.length == 4 && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
      return StandardCharsets.UTF_16LE;
    } else if (head.length == 4 && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  Charset codePage() {
    if (converter == null) {
      return noted ? WINDOWS : StandardCharsets.UTF_8;
    }
    Charset named = converter.charset();
    return named.canEncode() && !named.name().contains("UTF") ? named : StandardCharsets.UTF_8;
  }

  /** Reads some bytes, or returns -1 at the end. One thread calls it. */
  int read(byte[] into, int offset, int length) throws IOException {
    if (converter == null) {
      return in.read(into, offset, length);
    } else if (!converted.hasRemaining() && !convertMore(converter)) {
      return -1;
    }
    int count = Math.min(length, converted.remaining());
    converted.get(into, offset, count);
    return count;
  }

  private boolean convertMore(CharsetDecoder decoder) throws IOException {
    CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES);
    while (true) {
      CoderResult result = decoder.decode(unconverted, chars, ended);
      if (chars.position() > 0) {
        converted = StandardCharsets.UTF_8.encode(chars.flip());
        return true;
      } else if (result.isError()) {
        throw new IOException("the text is not valid " + decoder.charset().name());
      } else if (ended) {
        return false;
      }
      unconverted.compact();
      int count = in.read(unconverted.array(), unconverted.position(), unconverted.remaining());
      ended = count < 0;
      unconverted.position(unconverted.position() + Math.max(count, 0)).flip();
    }
  }

  /** The text of bytes that were read here. Any thread may call it. */
  String decode(byte[] text, int from, int to) {
    String plain = new String(text, from, to - from, StandardCharsets.UTF_8);
    if (plain.indexOf('\ufffd') < 0) {
      return plain;
    }
    ByteBuffer bytes = ByteBuffer.wrap(text, from, to - from);
    CharBuffer chars = CharBuffer.allocate(to - from);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    while (utf8.decode(bytes, chars, true).isError()) {
      chars.put(WINDOWS.decode(ByteBuffer.wrap(new byte[] {bytes.get()})));
      noteFallBack();
    }
    return chars.flip().toString();
  }

  private void noteFallBack() {
    if (!noted) {
      noted = true;
      notes.accept(
          file
              + ": some text is not UTF-8 and was read as Windows-1252."
              + " If it has another encoding, give -encoding.");
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
