package org.coresets.io.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/** JSON Lines, or one JSON array of objects. The keys of nested objects are joined by dots. */
public final class JsonRecords implements Records {
  private static final int DEEPEST_NESTING = 100;

  private final String file;
  private final JsonParser parser;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final List<@Nullable Object> cells = new ArrayList<>();
  private final BitSet given = new BitSet();
  private long line;
  private long rowStart;

  JsonRecords(Source source) throws IOException {
    file = source.name();
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxStringLength(Limits.CELL_CHARACTERS)
            .maxNestingDepth(DEEPEST_NESTING)
            .build();
    // Python writes NaN, although JSON has no such word.
    parser =
        JsonFactory.builder()
            .streamReadConstraints(limits)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build()
            .createParser(source.bytes());
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    try {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_ARRAY && line == 0) {
        token = parser.nextToken();
      }
      if (token == JsonToken.END_ARRAY) {
        token = parser.nextToken();
      }
      if (token == null) {
        return null;
      }
      line = parser.currentTokenLocation().getLineNr();
      if (token != JsonToken.START_OBJECT) {
        throw new DataFileException(file, line, "a row must be a JSON object, in braces");
      }
      rowStart = position();
      cells.clear();
      given.clear();
      readObject("");
      return cells.toArray();
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceFirst("(?s)( \\(start marker|: was expecting|, from `|\n).*", "");
      throw new DataFileException(
          file,
          parser.currentLocation().getLineNr(),
          "this is no valid JSON: " + cause.replaceAll("\\p{Cc}", " "));
    } catch (IOException e) {
      throw DataFileException.of(file, e);
    }
  }

  private void readObject(String prefix) throws IOException {
    while (advance() == JsonToken.FIELD_NAME) {
      String name = prefix + parser.currentName();
      JsonToken token = advance();
      if (token == JsonToken.START_OBJECT) {
        readObject(name + ".");
      } else {
        put(name, token == JsonToken.START_ARRAY ? readArray() : scalar());
      }
    }
  }

  private @Nullable Object scalar() throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NUMBER_INT) {
      return parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
          ? parser.getText()
          : Records.whole(parser.getLongValue());
    } else if (token == JsonToken.VALUE_NUMBER_FLOAT) {
      return parser.getDoubleValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  /** A list of numbers, or else its values as text. */
  private @Nullable Object readArray() throws IOException {
    List<@Nullable Object> values = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      JsonToken token = advance();
      if (token.isStructStart() || token.isStructEnd()) {
        depth += token.isStructStart() ? 1 : -1;
      } else if (values.size() == Limits.COLUMNS) {
        throw new DataFileException(
            file, line, Limits.exceeded("a list", Limits.COLUMNS, "values"));
      } else {
        values.add(token == JsonToken.FIELD_NAME ? parser.currentName() + ":" : scalar());
      }
    }
    return Records.list(values);
  }

  private void put(String name, @Nullable Object value) throws DataFileException {
    int place = places.computeIfAbsent(name, added -> names.size());
    if (place == names.size()) {
      names.add(name);
    }
    if (place == Limits.COLUMNS) {
      throw new DataFileException(
          file, line, Limits.exceeded("the table", Limits.COLUMNS, "columns"));
    } else if (given.get(place)) {
      throw new DataFileException(
          file, line, "the key " + DataFileException.quote(name) + " is given twice");
    }
    given.set(place);
    while (cells.size() <= place) {
      cells.add(null);
    }
    cells.set(place, value);
  }

  private JsonToken advance() throws IOException {
    JsonToken token = parser.nextToken();
    if (position() - rowStart > Limits.LINE_CHARACTERS) {
      throw new DataFileException(
          file, line, Limits.exceeded("the row", Limits.LINE_CHARACTERS, "characters"));
    }
    return token;
  }

  private long position() {
    var location = parser.currentLocation();
    return Math.max(location.getByteOffset(), location.getCharOffset());
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  /** Apart, so that other files load none of the library's classes. */
  public static final class Detector {
    private static final Pattern START = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"[^\"\\n]*\"\\s*:");
    private static final Pattern WEKAS_OWN =
        Pattern.compile(
            "\\s*\\{\\s*\"(header\"\\s*:\\s*\\{\\s*\"(relation|attributes)|data\"\\s*:\\s*\\[\\s*\\{\\s*\"(sparse|weight|values))\"");

    private Detector() {}

    public static @Nullable TableSource open(Source source) throws IOException {
      String head = source.headText();
      return START.matcher(head).lookingAt() && !WEKAS_OWN.matcher(head).lookingAt()
          ? new RecordTable(source, new JsonRecords(source))
          : null;
    }
  }
}
