package org.coresets.io.internal.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.text.TextChunks.Chunk;
import org.jspecify.annotations.Nullable;

/** The first rows of a CSV file under one separator, without the empty ones. */
final class CsvSample extends CsvCells {
  private static final int MOST_CELLS = 200_000;
  private static final int FEWEST_ROWS = 3;

  record Row(long line, List<String> cells) {
    /** The number of cells up to the last one that is filled. */
    int filledWidth() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  final List<Row> rows = new ArrayList<>();

  /** What ended the sample early, if anything. */
  @Nullable IOException failure;

  private final String file;
  private final int mostRows;
  private List<String> current = new ArrayList<>();
  private int cellsSeen;

  CsvSample(String file, Chunk head, char separator, int mostRows) {
    this.file = file;
    this.mostRows = mostRows;
    String whole = head.text().substring(0, wholeRows(head.text(), separator));
    try {
      split(file, new Chunk(whole, head.firstLine()), separator);
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  void cell(int column, char[] text, int from, int to) throws DataFileException {
    if (column == Limits.COLUMNS) {
      throw new DataFileException(
          file, line(), Limits.exceeded("the row", Limits.COLUMNS, "columns"));
    } else if (to - from > Limits.CELL_CHARACTERS) {
      throw new DataFileException(
          file, line(), Limits.exceeded("a cell", Limits.CELL_CHARACTERS, "characters"));
    }
    current.add(from == to ? "" : new String(text, from, to - from));
  }

  @Override
  boolean endRow(int cells) {
    Row row = new Row(line(), current);
    current = new ArrayList<>();
    if (row.filledWidth() > 0) {
      rows.add(row);
      cellsSeen += cells;
    }
    return rows.size() < mostRows && (cellsSeen < MOST_CELLS || rows.size() < FEWEST_ROWS);
  }

  /** The most common number of cells in a row; the larger of two that are equally common. */
  int usualWidth() {
    Map<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    int width = 0;
    int best = 0;
    for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
      if (entry.getValue() >= best) {
        width = entry.getKey();
        best = entry.getValue();
      }
    }
    return width;
  }

  List<Row> usualRows() {
    int width = usualWidth();
    return rows.stream().filter(row -> row.cells().size() == width).toList();
  }
}
