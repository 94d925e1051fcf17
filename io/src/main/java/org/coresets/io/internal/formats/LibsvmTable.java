package org.coresets.io.internal.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.Schema;
import org.coresets.io.internal.table.SeekableFile;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.text.TextChunks;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/**
 * LIBSVM's and SVMlight's sparse text. It does not state its width, so a first pass finds the
 * greatest index. Columns are named as by Weka's loader: att_1 and so on, and then the class.
 */
public final class LibsvmTable implements TableSource {
  private static final String NUMBER = "[+-]?\\.?\\d[\\d.eE+-]*+";
  private static final Pattern ROW =
      Pattern.compile("\\s*" + NUMBER + "([ \t]+(qid|\\d+):" + NUMBER + ")*+\\s*(#.*)?");
  private static final int RECOGNISED_LINES = 20;
  private static final String PREFIX = "att_";

  private final Source source;
  private final @Nullable SeekableFile copy;
  private @Nullable TextChunks text;
  private int first = 1;
  private int last;
  private List<Field> fields = List.of();
  private boolean sparse;

  private LibsvmTable(Source source) throws IOException {
    this.source = source;
    copy = source.input().canReadAgain() ? null : SeekableFile.of(source);
    source.bytes().close();
    try {
      widenFor(copy == null ? source.input() : new Input(copy.path().toString()), source.name());
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  public static @Nullable TableSource open(Source source) throws IOException {
    return recognises(source) ? new LibsvmTable(source) : null;
  }

  private static boolean recognises(Source source) throws IOException {
    String head = source.headText();
    // The last word may be cut off.
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf(' '));
    List<String> lines =
        (head.length() < Source.HEAD_BYTES / 2 ? head : head.substring(0, end + 1))
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(RECOGNISED_LINES)
            .toList();
    return (!lines.isEmpty()
            && lines.stream().anyMatch(line -> line.contains(":"))
            && lines.stream().allMatch(ROW.asMatchPredicate()))
        || Input.extension(source.name()).equals("libsvm");
  }

  /** Makes room for the indices of another input of the same table, if it is of this format. */
  public void widenFor(Input other) throws IOException {
    try (BufferedInputStream bytes = other.open()) {
      if (!recognises(new Source(other, bytes, source.options(), source.notes()))) {
        return;
      }
    }
    widenFor(other, other.name);
  }

  private void widenFor(Input input, String name) throws IOException {
    try (TextChunks lines = lines(input)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String cells = withoutComment(line);
        for (int colon = cells.indexOf(':'); colon >= 0; colon = cells.indexOf(':', colon + 1)) {
          int index = indexBefore(cells, colon);
          if (index > Limits.COLUMNS) {
            throw new DataFileException(
                name, lines.line() - 1, Limits.exceeded("the row", Limits.COLUMNS, "columns"));
          }
          first = index == 0 ? 0 : first;
          last = Math.max(last, index);
        }
      }
    }
    fields = new ArrayList<>();
    IntStream.rangeClosed(first, last)
        .forEach(index -> fields.add(Field.declared(Column.number(PREFIX + index))));
    fields.add(Field.guessed("class", Column.Type.NUMBER, ""));
  }

  private TextChunks lines(Input input) throws IOException {
    return new TextChunks(new Source(input, input.open(), source.options(), source.notes()));
  }

  private static String withoutComment(String line) {
    int comment = line.indexOf('#');
    return comment < 0 ? line : line.substring(0, comment);
  }

  /** The digits before a colon as a number, capped above the limit; -1 if there are none. */
  private static int indexBefore(String text, int colon) {
    int from = colon;
    while (from > 0 && text.charAt(from - 1) >= '0' && text.charAt(from - 1) <= '9') {
      from--;
    }
    if (from == colon || (from > 0 && text.charAt(from - 1) > ' ')) {
      return -1;
    }
    return colon - from > 9 ? Integer.MAX_VALUE : Integer.parseInt(text, from, colon, 10);
  }

  /**
   * Takes on the columns of a model or a first input, as a file leaves out those that are all 0.
   */
  public void fitTo(Schema schema) {
    List<Field> wanted = schema.fields();
    int width = wanted.size() - (wanted.get(wanted.size() - 1).name().equals("class") ? 1 : 0);
    int start = wanted.get(0).name().equals(PREFIX + 0) ? 0 : 1;
    if (!IntStream.range(0, width)
        .allMatch(c -> wanted.get(c).name().equals(PREFIX + (start + c)))) {
      return;
    }
    if (first < start || last >= start + width) {
      source
          .notes()
          .accept(
              source.name() + ": ignored the indices that the model or summary has no column for");
    }
    Field label = fields.get(fields.size() - 1);
    first = start;
    last = start + width - 1;
    fields = new ArrayList<>(wanted.subList(0, width));
    fields.replaceAll(field -> Field.declared(Column.number(field.name())));
    fields.add(label);
    sparse = wanted.stream().limit(width).allMatch(field -> field.type() == Column.Type.NUMBER);
  }

  @Override
  public String relation() {
    return source.input().stem();
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public int classIndex() {
    return fields.size() - 1;
  }

  @Override
  public @Nullable Piece next() throws IOException {
    if (text == null) {
      text = lines(copy == null ? source.input() : new Input(copy.path().toString()));
    }
    long firstLine = text.line();
    List<String> lines = new ArrayList<>();
    int characters = 0;
    // A piece costs memory and time for each column, so wide tables get larger ones.
    for (String line;
        characters < Math.max(TextChunks.CHUNK_BYTES, 2 * fields.size())
            && (line = text.readLine()) != null; ) {
      lines.add(line);
      characters += line.length() + 1;
    }
    return lines.isEmpty()
        ? null
        : new Piece(characters, binding -> parse(binding, lines, firstLine));
  }

  private BlockBuilder parse(Binding binding, List<String> lines, long firstLine)
      throws DataFileException {
    BlockBuilder block = new BlockBuilder(binding, lines.size());
    for (int i = 0; i < lines.size(); i++) {
      StringTokenizer words = new StringTokenizer(withoutComment(lines.get(i)));
      if (words.hasMoreTokens()) {
        if (sparse) {
          block.beginSparse(firstLine + i, words.countTokens());
        } else {
          block.begin(firstLine + i);
        }
        double label = number(block, words.nextToken());
        cells(block, words);
        Numbers.put(block, fields.size() - 1, label);
        block.end();
      }
    }
    return block;
  }

  private void cells(BlockBuilder block, StringTokenizer words) throws DataFileException {
    for (int c = 0; !sparse && c < fields.size() - 1; c++) {
      block.number(c, 0);
    }
    for (int previous = -1; words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (word.startsWith("qid:")) {
        continue;
      }
      int colon = word.indexOf(':');
      int index = colon < 0 ? -1 : indexBefore(word, colon);
      if (index <= previous) {
        throw block.error(
            DataFileException.quote(word)
                + (index < 0
                    ? " is not of the form index:value"
                    : " is out of order; indices must ascend"));
      }
      previous = index;
      if (index >= first && index <= last) {
        Numbers.put(block, index - first, number(block, word.substring(colon + 1)));
      }
    }
  }

  private static double number(BlockBuilder block, String text) throws DataFileException {
    try {
      return text.equals("?") ? Double.NaN : NumberStyle.STRICT.parse(text);
    } catch (NumberFormatException e) {
      throw block.error(DataFileException.quote(text) + " is not a finite number");
    }
  }

  @Override
  public void close() throws IOException {
    if (text != null) {
      text.close();
    }
    if (copy != null) {
      copy.close();
    }
  }
}
