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
 * Decodes what a byte-order mark or the user names. Otherwise it reads UTF-8, and takes each byte
 * that is not valid UTF-8 as Windows-1252, since the first such byte may come in the last row.
 */
final class TextDecoder implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String file;
  private final InputStream in;
  private final Consumer<String> notes;
  private final CharsetDecoder decoder;
  private final boolean mayFallBack;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES);
  private boolean ended;
  private boolean noted;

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
    decoder = charset.newDecoder();
    mayFallBack = given == null && charset.equals(StandardCharsets.UTF_8);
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

  /** The next stretch of text, or null at the end. */
  @Nullable String read() throws IOException {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && mayFallBack && chars.hasRemaining()) {
        chars.put(WINDOWS.decode(ByteBuffer.wrap(new byte[] {bytes.get()})));
        noteFallBack();
      } else if (chars.position() > 0) {
        return new String(chars.array(), 0, chars.position());
      } else if (result.isError()) {
        throw new IOException("the text is not valid " + decoder.charset().name());
      } else if (ended) {
        return null;
      } else {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
    }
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
