package org.coresets.io.internal.csv;

import java.util.ArrayList;
import java.util.List;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.MissingCells;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.ReadOptions.Setting;
import org.coresets.io.internal.table.Source;
import org.coresets.stream.Column;

/** The layout and the columns that the first rows of a table of text suggest. */
final class TableGuess {
  private static final int MOST_ROWS = 2_000;
  private static final int MOST_CELLS = 200_000;
  private static final int FEWEST_ROWS = 3;

  final CsvLayout layout;
  final List<Field> fields = new ArrayList<>();
  final List<NumberStyle> styles = new ArrayList<>();

  /** Whether a sample of so many rows and cells should go on. */
  static boolean wantsMore(int rows, long cells) {
    return rows < MOST_ROWS && (cells < MOST_CELLS || rows < FEWEST_ROWS);
  }

  TableGuess(Source source, List<TextRow> sample, CsvLayout layout, char separator) {
    this.layout = layout;
    guessColumns(sample, source.options(), separator);
    int top = isNameless() ? layout.firstData() : layout.header();
    if (top > 0 && top < sample.size()) {
      source
          .notes()
          .accept(
              source.name()
                  + ": skipped the text above the table, which starts in line "
                  + sample.get(top).line());
    }
    if (!source.options().get(Setting.HEADER).isEmpty()) {
      return;
    }
    if (isNameless()) {
      source
          .notes()
          .accept(source.name() + ": the first row was read as data. For names, give -header yes.");
    } else if (fields.stream().anyMatch(field -> NumberStyle.isNumber(field.name()))) {
      source
          .notes()
          .accept(source.name() + ": the first row was read as names. For data, give -header no.");
    }
  }

  boolean isNameless() {
    return layout.header() < 0;
  }

  private void guessColumns(List<TextRow> sample, ReadOptions options, char separator) {
    List<String> names = layout.names(sample);
    List<TextRow> data = sample.subList(layout.firstData(), sample.size());
    MissingCells missing = options.missing();
    List<ColumnProfile> profiles = new ArrayList<>();
    long points = 0;
    long commas = 0;
    for (int c = 0; c < names.size(); c++) {
      ColumnProfile profile = new ColumnProfile();
      for (TextRow row : data) {
        profile.add(missing.matches(row.cell(c)) ? "" : row.cell(c));
      }
      boolean unnamed = c == 0 && !isNameless() && sample.get(layout.header()).cell(0).isEmpty();
      Field field = profile.guess(names.get(c), unnamed);
      fields.add(field);
      profiles.add(profile);
      if (field.type() == Column.Type.NUMBER) {
        points += profile.points();
        commas += profile.commas();
      }
    }
    for (ColumnProfile profile : profiles) {
      styles.add(
          switch (options.get(Setting.DECIMAL_MARK)) {
            case "point" -> profile.style(NumberStyle.Mark.SURE_POINT);
            case "comma" -> profile.style(NumberStyle.Mark.SURE_COMMA);
            default -> profile.style(points, commas, separator);
          });
    }
  }
}
