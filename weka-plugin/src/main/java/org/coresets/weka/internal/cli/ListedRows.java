package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.Schema;
import org.coresets.weka.internal.io.InstanceFiles;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Rows to score, each with the cells that {@code -p} asks for. Those are the file's own columns.
 */
final class ListedRows {
  /** Receives rows in the model's format, and a row's shown cells, which are null where missing. */
  @FunctionalInterface
  interface Action {
    void accept(Instances batch, IntFunction<List<@Nullable String>> cells) throws Exception;
  }

  @FunctionalInterface
  private interface Reading {
    void forEach(Action action) throws Exception;
  }

  private static final Pattern RANGE =
      Pattern.compile("(first|last|\\d{1,9})(?:-(first|last|\\d{1,9}))?");

  private final List<String> names;
  private final Reading reading;

  private ListedRows(List<String> names, Reading reading) {
    this.names = names;
    this.reading = reading;
  }

  /**
   * Rows in memory.
   *
   * @param whole the same rows as they were loaded, with the columns that the model does not see
   * @param fileColumns the names in the file, among which may be that of the weights
   */
  static ListedRows of(Instances scored, Instances whole, List<String> fileColumns, String wanted) {
    List<String> names = chosen(fileColumns, wanted, scored).mapToObj(fileColumns::get).toList();
    return new ListedRows(
        names, action -> action.accept(scored, row -> cells(whole.get(row), names)));
  }

  private static List<@Nullable String> cells(Instance row, List<String> names) {
    List<@Nullable String> cells = new ArrayList<>();
    for (String name : names) {
      Attribute column = row.dataset().attribute(name);
      if (column == null || (column.type() == Attribute.NUMERIC && !row.isMissing(column))) {
        cells.add(NumberStyle.format(column == null ? row.weight() : row.value(column)));
      } else {
        cells.add(row.isMissing(column) ? null : row.stringValue(column));
      }
    }
    return cells;
  }

  /** Streams files that are matched to a model's columns by name. */
  static ListedRows of(
      List<String> files, Instances format, ReadOptions options, String wanted, Terminal terminal)
      throws IOException {
    TableReader reader = terminal.watch(InstanceFiles.openFor(format, files, options));
    try {
      List<String> fileColumns = reader.fileColumns();
      int[] shown = chosen(fileColumns, wanted, format).toArray();
      return new ListedRows(
          Arrays.stream(shown).mapToObj(fileColumns::get).toList(),
          action -> {
            try (reader) {
              stream(reader, format, shown, action);
              terminal.showNotes(reader);
            }
          });
    } catch (IllegalArgumentException e) {
      reader.close();
      throw e;
    }
  }

  private static void stream(TableReader reader, Instances format, int[] shown, Action action)
      throws Exception {
    Schema written = shown.length == 0 ? null : reader.keepWritten(true);
    Batches.read(
        reader,
        format,
        (batch, block) ->
            action.accept(
                batch,
                row -> {
                  List<@Nullable String> cells = new ArrayList<>();
                  for (int c = 0; written != null && c < shown.length; c++) {
                    cells.add(written.text(block.asWritten(), row, shown[c]));
                  }
                  return cells;
                }));
  }

  /** In the file's order, and as in Weka without a classifier's class, which has its own place. */
  private static IntStream chosen(List<String> columns, String wanted, Instances format) {
    String skipped = format.classIndex() < 0 ? null : format.classAttribute().name();
    if (wanted.isEmpty() || wanted.equals("0")) {
      return IntStream.empty();
    }
    Stream<String> items =
        columns.contains(wanted) ? Stream.of(wanted) : Arrays.stream(wanted.split(",", -1));
    return items
        .flatMapToInt(item -> positions(columns, item.strip()))
        .filter(c -> !columns.get(c).equals(skipped))
        .sorted()
        .distinct();
  }

  private static IntStream positions(List<String> columns, String item) {
    Matcher range = RANGE.matcher(item);
    if (range.matches()) {
      int from = position(range.group(1), columns.size());
      int to = range.group(2) == null ? from : position(range.group(2), columns.size());
      if (Math.min(from, to) >= 0 && Math.min(from, to) < columns.size()) {
        return IntStream.rangeClosed(
            Math.min(from, to), Math.min(Math.max(from, to), columns.size() - 1));
      }
    }
    int named =
        columns.contains(item)
            ? columns.indexOf(item)
            : IntStream.range(0, columns.size())
                .filter(c -> columns.get(c).equalsIgnoreCase(item))
                .findFirst()
                .orElse(-1);
    if (named < 0) {
      throw new IllegalArgumentException(
          "-p names '%s', which is none of the %s columns (%s)"
              .formatted(item, columns.size(), Schema.listed(columns)));
    }
    return IntStream.of(named);
  }

  private static int position(String word, int width) {
    return word.equals("first") ? 0 : word.equals("last") ? width - 1 : Integer.parseInt(word) - 1;
  }

  /** The names of the shown columns. */
  List<String> names() {
    return names;
  }

  /** Files are read once, and closed. */
  void forEach(Action action) throws Exception {
    reading.forEach(action);
  }

  /** Cells as Weka lists them after a prediction; empty if there are none. */
  static String bracketed(List<@Nullable String> cells) {
    StringJoiner text = new StringJoiner(",", "(", ")").setEmptyValue("");
    cells.forEach(cell -> text.add(cell == null || cell.equals("?") ? "?" : Utils.quote(cell)));
    return text.toString();
  }
}
