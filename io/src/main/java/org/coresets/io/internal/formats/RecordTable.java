package org.coresets.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coresets.io.internal.csv.ColumnProfile;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.MissingCells;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/**
 * Typed rows as a table. As for CSV, the first rows tell ids, categories and text apart. Lists of
 * numbers that are equally long there become a run of columns, and other lists text.
 */
public final class RecordTable implements TableSource {
  private static final int SAMPLE_ROWS = 2_000;
  private static final int SAMPLE_BYTES = 4 << 20;
  private static final int PIECE_BYTES = 1 << 18;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Numbered(long line, @Nullable Object[] cells) {
    @Nullable Object cell(int index) {
      return index < cells.length ? cells[index] : null;
    }

    int bytes() {
      int bytes = 32;
      for (Object cell : cells) {
        bytes +=
            16
                + (cell instanceof String text
                    ? text.length()
                    : cell instanceof double[] list ? 8 * list.length : 0);
      }
      return bytes;
    }
  }

  private final Input input;
  private final Records records;
  private final List<String> names;
  private final List<Field> fields = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();

  /** For each name the length of its run of columns; 0 for a single column. */
  private final int[] runs;

  private List<Numbered> sample;

  public RecordTable(Source source, Records records) throws IOException {
    input = source.input();
    this.records = records;
    try {
      sample = read(SAMPLE_ROWS, SAMPLE_BYTES);
      names = List.copyOf(records.names());
      runs = new int[names.size()];
      for (int index = 0; index < runs.length; index++) {
        addFields(index, source.options().missing());
      }
      if (fields.isEmpty() || fields.stream().map(Field::name).distinct().count() < fields.size()) {
        throw new DataFileException(
            input.name, fields.isEmpty() ? "it has no columns" : "two columns have the same name");
      }
    } catch (IOException e) {
      records.close();
      throw e;
    }
  }

  private List<Numbered> read(int mostRows, int mostBytes) throws IOException {
    List<Numbered> rows = new ArrayList<>();
    for (int bytes = 0; rows.size() < mostRows && bytes < mostBytes; ) {
      @Nullable Object[] cells = records.next();
      if (cells == null) {
        break;
      }
      Numbered row = new Numbered(records.line(), cells);
      rows.add(row);
      bytes += row.bytes();
    }
    return rows;
  }

  private void addFields(int index, MissingCells missing) throws DataFileException {
    String name = names.get(index);
    List<Object> cells =
        sample.stream().map(row -> row.cell(index)).filter(Objects::nonNull).toList();
    int[] lengths =
        cells.stream()
            .mapToInt(cell -> cell instanceof double[] list ? list.length : 0)
            .distinct()
            .toArray();
    runs[index] = lengths.length == 1 ? lengths[0] : 0;
    if (fields.size() + Math.max(1, runs[index]) > Limits.COLUMNS) {
      throw new DataFileException(
          input.name, Limits.exceeded("the table", Limits.COLUMNS, "columns"));
    }
    for (int place = 1; place <= runs[index]; place++) {
      fields.add(Field.guessed(name + "_" + place, Column.Type.NUMBER, ""));
      styles.add(NumberStyle.STRICT);
    }
    if (runs[index] > 0) {
      return;
    }
    ColumnProfile profile = new ColumnProfile();
    cells.stream()
        .map(RecordTable::text)
        .filter(text -> !missing.matches(text))
        .forEach(profile::add);
    fields.add(
        lengths.length > 1
            ? Field.guessed(name, Column.Type.TEXT, "lists of different lengths")
            : profile.guess(name, name.startsWith("__index_level_")));
    styles.add(
        cells.stream().allMatch(Double.class::isInstance) ? NumberStyle.STRICT : profile.style());
  }

  private static String text(Object cell) {
    if (cell instanceof double[] list) {
      return Arrays.stream(list)
          .mapToObj(NumberStyle::format)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return cell instanceof Double number ? NumberStyle.format(number) : cell.toString();
  }

  @Override
  public String relation() {
    return input.stem();
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public NumberStyle numberStyle(int column) {
    return styles.get(column);
  }

  @Override
  public @Nullable Piece next() throws IOException {
    List<Numbered> rows = sample.isEmpty() ? read(Integer.MAX_VALUE, PIECE_BYTES) : sample;
    sample = List.of();
    List<String> late = List.copyOf(records.names().subList(names.size(), records.names().size()));
    return rows.isEmpty() ? null : new Piece(PIECE_BYTES, binding -> convert(binding, rows, late));
  }

  private BlockBuilder convert(Binding binding, List<Numbered> rows, List<String> late)
      throws DataFileException {
    BlockBuilder block = new BlockBuilder(binding, rows.size());
    for (Numbered row : rows) {
      block.begin(row.line);
      for (int index = 0, column = 0; index < runs.length; column += Math.max(1, runs[index++])) {
        if (runs[index] == 0) {
          single(block, column, row.cell(index));
        } else {
          run(block, column, index, row.cell(index));
        }
      }
      for (int index = 0; index < late.size(); index++) {
        if (row.cell(runs.length + index) != null) {
          throw block.error(
              "%s is in none of the first rows, which give the columns. Add it to the first, if only as null"
                  .formatted(DataFileException.quote(late.get(index))));
        }
      }
      block.end();
    }
    return block;
  }

  private void single(BlockBuilder block, int column, @Nullable Object cell)
      throws DataFileException {
    if (cell == null || cell.equals("") || cell.equals(Double.NaN)) {
      block.missing(column);
    } else if (cell instanceof Double number && fields.get(column).type() == Column.Type.NUMBER) {
      block.number(column, number);
    } else {
      block.cell(column, text(cell));
    }
  }

  private void run(BlockBuilder block, int first, int index, @Nullable Object cell)
      throws DataFileException {
    if (cell != null && !(cell instanceof double[] list && list.length == runs[index])) {
      throw block.error(
          "%s holds %s, but %s numbers in the first rows"
              .formatted(
                  DataFileException.quote(names.get(index)),
                  DataFileException.quote(text(cell)),
                  runs[index]));
    }
    for (int place = 0; place < runs[index]; place++) {
      Numbers.put(block, first + place, cell instanceof double[] list ? list[place] : Double.NaN);
    }
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
