package org.coresets.io.internal.arff;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.io.internal.text.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;

/** An ARFF file. {@link ArffHeader} parses its header, and {@link ArffRows} the data. */
public final class ArffTable implements TableSource {

  private final TextChunks text;
  private final String relation;
  private final Charset encoding;
  private final List<Field> columns;

  public ArffTable(String file, TextChunks text) throws IOException {
    this.text = text;
    ArffHeader header = new ArffHeader(file, text);
    relation = header.relation();
    columns = header.fields();
    encoding = text.codePage();
  }

  /** Whether the first line that is no comment is an ARFF declaration. */
  public static boolean recognises(String head) {
    return head.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .limit(1)
        .anyMatch(line -> line.toLowerCase(Locale.ROOT).startsWith("@relation"));
  }

  @Override
  public Charset arffEncoding() {
    return encoding;
  }

  @Override
  public String relation() {
    return relation;
  }

  @Override
  public List<Field> fields() {
    return columns;
  }

  @Override
  public @Nullable Piece next() throws IOException {
    Chunk chunk = text.next(rows -> TextChunks.afterLastBreak(rows, 0, rows.length()));
    return chunk == null
        ? null
        : new Piece(chunk.length(), binding -> new ArffRows(binding, chunk).parse());
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
