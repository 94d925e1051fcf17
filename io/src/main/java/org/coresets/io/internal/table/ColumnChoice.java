package org.coresets.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.io.internal.table.ReadOptions.Setting;
import org.coresets.stream.Column;
import org.coresets.stream.Column.Role;

/** Applies the user's choices of columns, which name them or count them from 1. */
public final class ColumnChoice {
  private final String file;
  private final List<Field> columns;

  private ColumnChoice(String file, List<Field> columns) {
    this.file = file;
    this.columns = new ArrayList<>(columns);
  }

  /** The position of the file's weight column, or -1. */
  static int weightColumn(String file, List<Field> columns, ReadOptions options, boolean required)
      throws DataFileException {
    String asked = options.get(Setting.WEIGHT);
    ColumnChoice choice = new ColumnChoice(file, columns);
    if (asked.equals("none")) {
      return -1;
    }
    if (asked.isEmpty()) {
      return choice.named(ReadOptions.WEIGHT_COLUMN);
    }
    return required ? choice.one(Setting.WEIGHT.flag, asked) : choice.named(asked);
  }

  /** The schema that the first input and the options give. */
  public static Schema schema(String file, TableSource table, ReadOptions options)
      throws DataFileException {
    ColumnChoice choice = new ColumnChoice(file, table.fields());
    int weights = weightColumn(file, table.fields(), options, true);
    Set<Integer> chosen = new TreeSet<>();
    choice.declare(Setting.TEXT, Column.Type.TEXT, options, chosen);
    choice.declare(Setting.NOMINAL, Column.Type.CATEGORY, options, chosen);
    choice.declare(Setting.NUMERIC, Column.Type.NUMBER, options, chosen);
    List<Field> columns = choice.columns;
    for (int c = 0; c < columns.size(); c++) {
      Field field = columns.get(c);
      if (field.column().role() == Role.CARRIED
          && field.type() != Column.Type.TEXT
          && !chosen.contains(c)) {
        columns.set(c, Field.guessed(field.name(), Column.Type.TEXT, "as saved"));
      }
    }
    if (weights >= 0) {
      columns.remove(weights);
    }
    if (columns.isEmpty()) {
      throw new DataFileException(file, "there is no column besides the weights");
    }
    int classIndex = options.classColumn().isEmpty() ? -1 : choice.one("c", options.classColumn());
    if (classIndex < 0 && options.needsClass()) {
      classIndex = table.classIndex() >= 0 && weights < 0 ? table.classIndex() : columns.size() - 1;
    }
    if (classIndex >= 0 && columns.get(classIndex).isGuess()) {
      Field guess = columns.get(classIndex);
      boolean nominal = options.nominalClass() || guess.type() != Column.Type.NUMBER;
      Column.Type kind = nominal ? Column.Type.CATEGORY : Column.Type.NUMBER;
      boolean assumed =
          options.nominalClass() && guess.type() != kind && options.classColumn().isEmpty();
      columns.set(classIndex, guess.as(kind, assumed ? Basis.ASSUMED_CLASS : Basis.DECLARED));
    }
    return new Schema(table.relation(), columns, classIndex);
  }

  private void declare(Setting key, Column.Type kind, ReadOptions options, Set<Integer> chosen)
      throws DataFileException {
    for (int index : several(key.flag, options.get(key))) {
      if (!chosen.add(index)) {
        throw new DataFileException(
            file, "column " + columns.get(index).quotedName() + " is given two kinds");
      }
      columns.set(index, columns.get(index).as(kind, Basis.ASKED));
    }
  }

  private Set<Integer> several(String flag, String list) throws DataFileException {
    Set<Integer> indices = new TreeSet<>();
    if (list.isEmpty()) {
      return indices;
    }
    for (String part : named(list) >= 0 ? new String[] {list} : list.split(",", -1)) {
      String item = part.strip();
      if (named(item) < 0 && item.matches("(first|\\d+)-(last|\\d+)")) {
        int from = one(flag, item.substring(0, item.indexOf('-')));
        int to = one(flag, item.substring(item.indexOf('-') + 1));
        for (int i = Math.min(from, to); i <= Math.max(from, to); i++) {
          indices.add(i);
        }
      } else {
        indices.add(one(flag, item));
      }
    }
    return indices;
  }

  private int one(String flag, String item) throws DataFileException {
    int index = -1;
    if (item.equals("first")) {
      index = 0;
    } else if (item.equals("last")) {
      index = columns.size() - 1;
    } else if (item.matches("\\d{1,9}")) {
      index = Integer.parseInt(item) - 1;
    }
    if (index < 0 || index >= columns.size()) {
      index = named(item);
    }
    if (index < 0) {
      throw new DataFileException(
          file,
          String.format(
              Locale.ROOT,
              "-%s names %s, which is none of the %d columns (%s)",
              flag,
              DataFileException.quote(item),
              columns.size(),
              Schema.listed(columns.stream().map(Field::name).toList())));
    }
    return index;
  }

  private int named(String name) {
    int found = -1;
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(name)) {
        return i;
      } else if (found < 0 && columns.get(i).name().equalsIgnoreCase(name)) {
        found = i;
      }
    }
    return found;
  }
}
