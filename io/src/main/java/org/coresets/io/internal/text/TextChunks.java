package org.coresets.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.ToIntFunction;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Decimals;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.Source;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into chunks of whole rows, each of which knows its first line. The text stays in bytes.
 */
public final class TextChunks implements Closeable {
  /** Small enough that a chunk and its rows stay in the processor's cache and a small heap. */
  public static final int CHUNK_BYTES = 1 << 17;

  private static final int LEAST_READ = 1 << 14;

  /** Whole rows in UTF-8, followed by {@linkplain Decimals#PADDING padding}. */
  public static final class Chunk {
    private final TextDecoder decoder;
    private final byte[] bytes;
    private final long firstLine;
    private final int lines;

    private Chunk(TextDecoder decoder, byte[] bytes, long firstLine, int lines) {
      this.decoder = decoder;
      this.bytes = bytes;
      this.firstLine = firstLine;
      this.lines = lines;
    }

    /** Shared, so leave them unchanged. */
    public byte[] bytes() {
      return bytes;
    }

    public int length() {
      return bytes.length - Decimals.PADDING;
    }

    public long firstLine() {
      return firstLine;
    }

    public int lines() {
      return lines;
    }

    public String text() {
      return decode(bytes, 0, length());
    }

    /** A part of these bytes or of their copy. */
    public String decode(byte[] text, int from, int to) {
      return decoder.decode(text, from, to);
    }

    /** The same lines in other words. */
    public Chunk withText(String text) {
      return new Chunk(decoder, Decimals.closed(text), firstLine, lines);
    }
  }

  private final String file;
  private final TextDecoder decoder;
  private byte[] pending = new byte[0];
  private int start;
  private int end;
  private long line = 1;
  private boolean ended;

  public TextChunks(Source source) throws IOException {
    file = source.name();
    decoder = new TextDecoder(file, source.bytes(), source.options().encoding(), source.notes());
  }

  /** The text of about so many bytes, as many as there are, without using it up. */
  public String peek(int bytes) throws IOException {
    boolean more = hasMoreThan(bytes);
    int to = more ? start + bytes : end;
    for (int back = 0; more && back < 3 && isContinuation(pending[to]); back++) {
      to--;
    }
    return decoder.decode(pending, start, to);
  }

  private static boolean isContinuation(int b) {
    return (b & 0xc0) == 0x80;
  }

  /** The code page of the text that was decoded so far; UTF-8 for all of Unicode. */
  public Charset codePage() {
    return decoder.codePage();
  }

  /** The number of the next line. */
  public long line() {
    return line;
  }

  /** The next line without its end, or null. */
  public @Nullable String readLine() throws IOException {
    int length = 0;
    for (int characters = 0; hasMoreThan(length) && !isBreak(pending[start + length]); length++) {
      characters += isContinuation(pending[start + length]) ? 0 : 1;
      requireShort(characters, length);
    }
    boolean crLf = hasMoreThan(length + 1) && isCrLf(start + length);
    if (start == end) {
      return null;
    }
    String text = decoder.decode(pending, start, start + length);
    start = Math.min(end, start + length + (crLf ? 2 : 1));
    line++;
    return text;
  }

  /**
   * The next chunk, or null.
   *
   * @param wholeRows gives the length of the whole rows at the start of a text that has a character
   *     for each byte
   */
  public @Nullable Chunk next(ToIntFunction<String> wholeRows) throws IOException {
    for (int wanted = CHUNK_BYTES; ; wanted += Math.min(wanted, Limits.LINE_CHARACTERS / 2)) {
      boolean more = hasMoreThan(wanted);
      if (start == end) {
        return null;
      }
      String text = view(more ? wanted : end - start);
      int length = Math.min(text.length(), wholeRows.applyAsInt(more ? text : text + "\n"));
      if (length == 0 || length > Limits.LINE_CHARACTERS) {
        int row = length > 0 ? wholeRows.applyAsInt(text.substring(0, Limits.LINE_CHARACTERS)) : 0;
        if (row > 0) {
          length = row;
        } else {
          requireShort(
              (int)
                  text.chars()
                      .limit(length > 0 ? length : wanted)
                      .filter(c -> !isContinuation(c))
                      .count(),
              text.length());
        }
      }
      if (length > 0) {
        int lines = countLines(text, length);
        length += isCrLf(start + length - 1) ? 1 : 0;
        Chunk chunk = new Chunk(decoder, Decimals.closed(pending, start, length), line, lines);
        start += length;
        line += lines;
        return chunk;
      } else if (!more) {
        throw new DataFileException(file, line, "a quote opens in this row and never closes");
      }
    }
  }

  /** A string's searches are much faster than a loop over the bytes. */
  private String view(int length) {
    return new String(pending, start, length, StandardCharsets.ISO_8859_1);
  }

  /** The position after the last line end between two positions, or 0. */
  public static int afterLastBreak(String text, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      if (isBreak(text.charAt(i))) {
        return i + 1;
      }
    }
    return 0;
  }

  public static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private boolean isCrLf(int at) {
    return at + 1 < end && pending[at] == '\r' && pending[at + 1] == '\n';
  }

  private static int countLines(String text, int length) {
    int count = 0;
    for (int i = text.indexOf('\n'); i >= 0 && i < length; i = text.indexOf('\n', i + 1)) {
      count++;
    }
    for (int i = text.indexOf('\r'); i >= 0 && i < length; i = text.indexOf('\r', i + 1)) {
      count += i + 1 < length && text.charAt(i + 1) == '\n' ? 0 : 1;
    }
    return count;
  }

  private void requireShort(int characters, int bytes) throws DataFileException {
    if (characters > Limits.LINE_CHARACTERS || bytes > 3 * Limits.LINE_CHARACTERS) {
      String cause = Limits.exceeded("the row", Limits.LINE_CHARACTERS, "characters");
      throw new DataFileException(file, line, cause + ". Is a quote left open?");
    }
  }

  /** Whether more than so many bytes are left; reads until they are pending. */
  public boolean hasMoreThan(int bytes) throws IOException {
    if (end - start <= bytes && !ended) {
      byte[] target =
          pending.length > bytes ? pending : new byte[bytes + Math.max(CHUNK_BYTES, bytes / 4)];
      System.arraycopy(pending, start, target, 0, end - start);
      pending = target;
      end -= start;
      start = 0;
      try {
        while (end <= bytes && !ended) {
          int count =
              decoder.read(
                  pending,
                  end,
                  Math.min(pending.length - end, Math.max(bytes + 1 - end, LEAST_READ)));
          ended = count < 0;
          end += Math.max(count, 0);
        }
      } catch (DataFileException e) {
        throw e;
      } catch (IOException e) {
        throw new DataFileException(file, line + countLines(view(end), end), "" + e.getMessage());
      }
    }
    return end - start > bytes;
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
