package org.coresets.io.internal.arff;

import static org.coresets.io.internal.table.DataFileException.quote;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.SimpleDateFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Decimals;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.stream.Column;

/** Reads the declarations of an ARFF file, up to and with its {@code @data} line. */
final class ArffHeader extends ArffTokens {
  private static final int MOST_CHARACTERS = 64_000_000;
  private static final int DEEPEST_NESTING = 16;
  private static final String ISO_DATE = "yyyy-MM-dd'T'HH:mm:ss";

  private final String file;
  private final TextChunks lines;
  private final String relation;
  private final List<Field> fields;
  private long characters;

  ArffHeader(String file, TextChunks lines) throws IOException {
    this.file = file;
    this.lines = lines;
    text = Decimals.closed("");
    if (!nextLine()) {
      throw new DataFileException(file, "the file is empty");
    }
    String keyword = keyword();
    if (!keyword.equals("@relation")) {
      throw error("expected @relation, but found " + quote(keyword));
    }
    relation = word("the relation's name");
    endLine();
    fields = fieldsUntil("@data", 0);
    if (!atRowEnd()) {
      throw error("@data must stand alone in its line");
    }
  }

  String relation() {
    return relation;
  }

  List<Field> fields() {
    return fields;
  }

  private List<Field> fieldsUntil(String end, int depth) throws IOException {
    Map<String, Field> declared = new LinkedHashMap<>();
    for (String keyword = keyword(); !keyword.equals(end); keyword = keyword()) {
      if (!keyword.equals("@attribute")) {
        throw error("expected @attribute or " + end + ", but found " + quote(keyword));
      }
      Field field = field(word("the attribute's name"), depth);
      if (declared.put(field.name(), field) != null) {
        throw error("two attributes are named " + field.quotedName());
      } else if (declared.size() > Limits.COLUMNS) {
        throw error(Limits.exceeded("the header", Limits.COLUMNS, "columns"));
      }
    }
    if (declared.isEmpty()) {
      throw error("no attribute is declared before " + end);
    }
    return List.copyOf(declared.values());
  }

  private Field field(String name, int depth) throws IOException {
    nextLine();
    if (text[at] == '{') {
      return Field.declared(Column.category(name, labels())).weighing(weight());
    }
    String type = word("the attribute's type");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "numeric", "real", "integer" ->
          Field.declared(Column.number(name)).weighing(weightAfterRange());
      case "string" -> Field.declared(Column.text(name)).weighing(weight());
      case "date" -> Field.declared(Column.date(name, datePattern())).weighing(weight());
      case "relational" -> relational(name, depth);
      default -> throw error(quote(type) + " is no type of ARFF");
    };
  }

  private Field relational(String name, int depth) throws IOException {
    if (depth == DEEPEST_NESTING) {
      throw error(Limits.exceeded("a relational attribute", DEEPEST_NESTING, "levels"));
    }
    double weight = weight();
    List<Field> nested = fieldsUntil("@end", depth + 1);
    if (!word("the attribute's name").equalsIgnoreCase(name)) {
      throw error("expected @end " + quote(name));
    }
    return Field.relational(name, nested).weighing(weight * weight());
  }

  private List<String> labels() throws DataFileException {
    Set<String> labels = new LinkedHashSet<>();
    at++;
    while (skipCommas() != '}') {
      String label = word("a value or a closing brace");
      if (!labels.add(label)) {
        throw error("the value " + quote(label) + " is declared twice");
      }
    }
    at++;
    return List.copyOf(labels);
  }

  private byte skipCommas() {
    while (skipSeparator()) {
      // Weka takes a comma for a space.
    }
    return text[at];
  }

  private String datePattern() throws DataFileException {
    String pattern = atRowEnd() || text[at] == '{' ? ISO_DATE : word("a date format");
    try {
      return new SimpleDateFormat(pattern.isEmpty() ? ISO_DATE : pattern).toPattern();
    } catch (IllegalArgumentException e) {
      throw error(quote(pattern) + " is no date format");
    }
  }

  /** Old files state a range after the type, such as [0,1]. */
  private double weightAfterRange() throws DataFileException {
    while (!atRowEnd() && text[at] != '{') {
      at++;
    }
    return weight();
  }

  /** The weight in braces that may end a declaration, or 1. */
  private double weight() throws DataFileException {
    double weight = 1;
    if (skipCommas() == '{') {
      at++;
      String number = word("a weight");
      if (text[at] != '}' || !number.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
        throw error("an attribute's weight must be one number of at least 0 in braces");
      }
      at++;
      weight = Double.parseDouble(number);
    }
    endLine();
    return weight;
  }

  private void endLine() throws DataFileException {
    skipCommas();
    if (!atRowEnd()) {
      throw error(
          "expected the end of the line, but found "
              + quote(new String(text, at, text.length - at, StandardCharsets.UTF_8).strip()));
    }
  }

  private String keyword() throws IOException {
    if (!nextLine()) {
      throw new DataFileException(file, "the header has no @data line");
    }
    return word("a declaration").toLowerCase(Locale.ROOT);
  }

  private String word(String expected) throws DataFileException {
    skipCommas();
    token();
    if (from == to && !quoted) {
      throw error("expected " + expected);
    }
    skipSpaces();
    return tokenText();
  }

  /** Moves on, if this line is used up, to one that says something. */
  private boolean nextLine() throws IOException {
    while (atRowEnd()) {
      String line = lines.readLine();
      if (line == null) {
        return false;
      }
      characters += line.length() + 1;
      if (characters > MOST_CHARACTERS) {
        throw error(Limits.exceeded("the header", MOST_CHARACTERS, "characters"));
      }
      text = Decimals.closed(line.strip());
      at = 0;
    }
    return true;
  }

  @Override
  DataFileException error(String cause) {
    return new DataFileException(file, lines.line() - 1, cause);
  }

  @Override
  String tokenText() {
    return new String(text, from, to - from, StandardCharsets.UTF_8);
  }
}
