package org.coresets.io.internal.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;
import org.jspecify.annotations.Nullable;

/** The first rows of a CSV file under one separator, without the empty ones. */
final class CsvSample extends CsvCells {

  final List<TextRow> rows = new ArrayList<>();

  /** What ended the sample early, if anything. */
  @Nullable IOException failure;

  private final String file;
  private final int mostRows;
  private List<String> current = new ArrayList<>();
  private int cellsSeen;

  CsvSample(String file, String head, long firstLine, Dialect dialect, int mostRows) {
    this.file = file;
    this.mostRows = mostRows;
    String whole = head.substring(0, dialect.wholeRows(head));
    try {
      split(file, dialect.standard(whole), firstLine, dialect.separator());
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  void cell(int column, String text) throws DataFileException {
    if (column == Limits.COLUMNS) {
      throw new DataFileException(
          file, line(), Limits.exceeded("the row", Limits.COLUMNS, "columns"));
    } else if (text.length() > Limits.CELL_CHARACTERS) {
      throw new DataFileException(
          file, line(), Limits.exceeded("a cell", Limits.CELL_CHARACTERS, "characters"));
    }
    current.add(text);
  }

  @Override
  boolean endRow(int cells) {
    TextRow row = new TextRow(line(), current);
    current = new ArrayList<>();
    if (row.filledWidth() > 0) {
      rows.add(row);
      cellsSeen += cells;
    }
    return rows.size() < mostRows && TableGuess.wantsMore(rows.size(), cellsSeen);
  }
}
