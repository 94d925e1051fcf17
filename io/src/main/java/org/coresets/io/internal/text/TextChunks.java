package org.coresets.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.ToIntFunction;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.Source;
import org.jspecify.annotations.Nullable;

/** Cuts text into chunks of whole rows, each of which knows its first line. */
public final class TextChunks implements Closeable {
  /** Small enough that a chunk and its rows stay in the processor's cache and a small heap. */
  public static final int CHUNK_CHARACTERS = 1 << 17;

  public record Chunk(String text, long firstLine, int lines) {
    public Chunk(String text, long firstLine) {
      this(text, firstLine, countLines(text));
    }

    /** The text and one more line end, which spares every loop a test for the end of the text. */
    public char[] closedText() {
      char[] closed = new char[text.length() + 1];
      text.getChars(0, text.length(), closed, 0);
      closed[text.length()] = '\n';
      return closed;
    }
  }

  private final String file;
  private final TextDecoder decoder;
  private final StringBuilder pending = new StringBuilder();
  private int start;
  private long line = 1;
  private boolean ended;

  public TextChunks(Source source) throws IOException {
    file = source.name();
    decoder = new TextDecoder(file, source.bytes(), source.options().encoding(), source.notes());
  }

  /** The next characters, as many as there are, without using them up. */
  public String peek(int characters) throws IOException {
    fill(characters);
    return pending.substring(start, Math.min(pending.length(), start + characters));
  }

  /** The number of the next line. */
  public long line() {
    return line;
  }

  /** The next line without its end, or null. */
  public @Nullable String readLine() throws IOException {
    int length = 0;
    while (fill(length + 1) && !isBreak(pending.charAt(start + length))) {
      if (++length > Limits.LINE_CHARACTERS) {
        throw tooLong();
      }
    }
    fill(length + 2);
    if (start == pending.length()) {
      return null;
    }
    String text = pending.substring(start, start + length);
    start += length;
    start = Math.min(pending.length(), start + (isCrLf(start) ? 2 : 1));
    line++;
    return text;
  }

  /**
   * The next chunk, or null.
   *
   * @param wholeRows gives the length of the whole rows at the start of a text
   */
  public @Nullable Chunk next(ToIntFunction<String> wholeRows) throws IOException {
    for (int wanted = CHUNK_CHARACTERS;
        ;
        wanted = Math.min(2 * wanted, Limits.LINE_CHARACTERS + 2)) {
      boolean more = fill(wanted + 1);
      String text = peek(wanted);
      if (text.isEmpty()) {
        return null;
      }
      int length = wholeRows.applyAsInt(more ? text : text + "\n");
      if (length > 0) {
        length = Math.min(length, text.length());
        length += isCrLf(start + length - 1) ? 1 : 0;
        Chunk chunk = new Chunk(pending.substring(start, start + length), line);
        start += length;
        line += chunk.lines();
        return chunk;
      } else if (!more) {
        throw new DataFileException(file, line, "a quote opens in this row and never closes");
      } else if (wanted > Limits.LINE_CHARACTERS) {
        throw tooLong();
      }
    }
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

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private boolean isCrLf(int at) {
    return at + 1 < pending.length()
        && pending.charAt(at) == '\r'
        && pending.charAt(at + 1) == '\n';
  }

  private static int countLines(String text) {
    int count = 0;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      count++;
    }
    for (int i = text.indexOf('\r'); i >= 0; i = text.indexOf('\r', i + 1)) {
      count += text.startsWith("\n", i + 1) ? 0 : 1;
    }
    return count;
  }

  private DataFileException tooLong() {
    String cause = Limits.exceeded("the row", Limits.LINE_CHARACTERS, "characters");
    return new DataFileException(file, line, cause + ". Is a quote left open?");
  }

  /** Whether so many characters are left; reads until they are pending. */
  private boolean fill(int characters) throws IOException {
    if (pending.length() - start < characters && !ended) {
      pending.delete(0, start);
      start = 0;
      try {
        while (pending.length() < characters && !ended) {
          String more = decoder.read();
          ended = more == null;
          pending.append(more == null ? "" : more);
        }
      } catch (DataFileException e) {
        throw e;
      } catch (IOException e) {
        throw new DataFileException(
            file, line + countLines(pending.toString()), "" + e.getMessage());
      }
    }
    return pending.length() - start >= characters;
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
