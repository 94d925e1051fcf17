package org.coresets.weka.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coresets.weka.internal.io.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.converters.ArffLoader.ArffReader;

/** An ARFF file. Weka parses the header, and {@link ArffRows} the data. */
final class ArffTable implements Table {
  private static final int MOST_HEADER_CHARACTERS = 64_000_000;
  private static final Pattern WEKA_LINE = Pattern.compile("(?s)(.*?),? line (\\d+)\\s*");

  private final TextChunks text;
  private final String relation;
  private final List<Column> columns;

  ArffTable(String file, TextChunks text) throws IOException {
    this.text = text;
    Instances header = parse(file, headerText(file, text));
    relation = header.relationName();
    columns = Schema.of(file, header).columns();
  }

  /** Whether the first line that is no comment is an ARFF declaration. */
  static boolean recognises(String head) {
    return head.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .limit(1)
        .anyMatch(line -> declares(line, "@relation"));
  }

  private static boolean declares(String line, String keyword) {
    return line.regionMatches(true, 0, keyword, 0, keyword.length());
  }

  private static String headerText(String file, TextChunks text) throws IOException {
    StringBuilder header = new StringBuilder();
    int attributes = 0;
    for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
      String line = raw.strip();
      long number = text.line() - 1;
      header.append(line.startsWith("%") ? "" : line).append('\n');
      if (declares(line, "@data")) {
        if (!line.matches("(?is)@data\\s*(%.*)?")) {
          throw new DataFileException(file, number, "@data must stand alone in its line");
        }
        return header.toString();
      } else if (declares(line, "@attribute") && ++attributes > Limits.COLUMNS) {
        throw new DataFileException(
            file, number, Limits.exceeded("the header", Limits.COLUMNS, "columns"));
      } else if (header.length() > MOST_HEADER_CHARACTERS) {
        throw new DataFileException(
            file, number, Limits.exceeded("the header", MOST_HEADER_CHARACTERS, "characters"));
      } else if (!line.isEmpty() && "@%{".indexOf(line.charAt(0)) < 0) {
        throw new DataFileException(
            file,
            number,
            "expected @relation, @attribute or @data, but found " + DataFileException.quote(line));
      }
    }
    throw new DataFileException(
        file, header.toString().isBlank() ? "the file is empty" : "the header has no @data line");
  }

  private static Instances parse(String file, String header) throws DataFileException {
    try {
      return new ArffReader(new StringReader(header), 0).getStructure();
    } catch (IOException | IllegalArgumentException e) {
      String cause = "the ARFF header is broken: " + String.valueOf(e.getMessage()).strip();
      Matcher located = WEKA_LINE.matcher(cause);
      throw located.matches()
          ? new DataFileException(file, Long.parseLong(located.group(2)), located.group(1))
          : new DataFileException(file, cause);
    }
  }

  @Override
  public String relation() {
    return relation;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public @Nullable Piece next(Binding binding) throws IOException {
    Chunk chunk = text.next(rows -> TextChunks.afterLastBreak(rows, 0, rows.length()));
    return chunk == null
        ? null
        : new Piece(chunk.text().length(), () -> new ArffRows(binding, chunk).parse());
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
