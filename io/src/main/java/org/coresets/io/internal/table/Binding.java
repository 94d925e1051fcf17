package org.coresets.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/** Where each column of one file goes in the schema, and how it is read. Threads share it. */
public final class Binding {
  /** What the schema is. */
  public enum Purpose {
    /** That of the first input, which all must match. */
    DATA,
    /** The same, where the reading cannot start again. */
    PIPED_DATA,
    /** A model's, so that the file may have more columns and may lack the class and the text. */
    MODEL,
    /** Like a model's, for cells that are copied as they were written. */
    VERBATIM
  }

  static final int WEIGHT = -1;
  static final int IGNORED = -2;
  static final byte NO_NUMBERS = -1;

  public final String file;
  final Schema schema;
  final Purpose purpose;
  public final List<Field> source;
  final MissingCells missing;
  final int[] targets;
  final NumberStyle[] styles;

  /**
   * The decimal mark of each column whose numbers go straight into the row, else {@link
   * #NO_NUMBERS}.
   */
  final byte[] plainMarks;

  /** The values that the file's header allows, for its nominal columns. */
  final @Nullable Labels[] declared;

  /** Whether a cell that a sparse row leaves out is 0 in the schema as well. */
  public final boolean keepsSparseRows;

  /** Matches columns by name. */
  public Binding(
      String file,
      TableSource table,
      Schema schema,
      ReadOptions options,
      Purpose purpose,
      Consumer<String> notes)
      throws DataFileException {
    this.file = file;
    this.schema = schema;
    this.purpose = purpose;
    boolean forModel = purpose == Purpose.MODEL || purpose == Purpose.VERBATIM;
    source = table.fields();
    missing = options.missing();
    targets = new int[source.size()];
    styles = new NumberStyle[source.size()];
    declared = new Labels[source.size()];
    plainMarks = new byte[source.size()];
    Arrays.fill(targets, IGNORED);
    int weights = ColumnChoice.weightColumn(file, source, options, !forModel);
    if (weights >= 0) {
      targets[weights] = WEIGHT;
      notes.accept("Row weights: " + source.get(weights).name());
    }
    int matched = match(table.isNameless(), forModel);
    List<String> extra = new ArrayList<>();
    boolean aligned = matched == source.size() && matched == schema.fields().size();
    for (int c = 0; c < targets.length; c++) {
      Field column = source.get(c);
      styles[c] = table.numberStyle(c);
      Field target = targets[c] < 0 ? null : schema.fields().get(targets[c]);
      boolean number = target != null && target.type() == Column.Type.NUMBER && !target.isDate();
      plainMarks[c] = number ? styles[c].plainMark() : NO_NUMBERS;
      if (number) {
        schema.agreeOnUnit(file, targets[c], styles[c].unit());
      }
      if (column.type() == Column.Type.CATEGORY && column.basis() == Basis.DECLARED) {
        declared[c] = new Labels(column.labels());
      }
      if (targets[c] == IGNORED) {
        extra.add(column.name());
      } else if (targets[c] >= 0
          && schema.fields().get(targets[c]).type() == Column.Type.CATEGORY) {
        column.labels().forEach(schema.labels(targets[c])::findOrAdd);
      }
      aligned = aligned && targets[c] == c && meansTheSameByZero(c);
    }
    keepsSparseRows = aligned;
    if (!extra.isEmpty() && !forModel) {
      throw new DataFileException(
          file, "it has columns that the first input lacks: " + Schema.listed(extra));
    } else if (!extra.isEmpty()) {
      notes.accept(file + ": ignored the extra columns " + Schema.listed(extra));
    }
  }

  private int match(boolean byPosition, boolean forModel) throws DataFileException {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> anyCase = new HashMap<>();
    for (int c = 0; c < targets.length; c++) {
      if (targets[c] != WEIGHT) {
        exact.put(source.get(c).name(), c);
        anyCase.putIfAbsent(source.get(c).name().toLowerCase(Locale.ROOT), c);
      }
    }
    List<Field> wanted = schema.fields();
    int[] positions = exact.values().stream().mapToInt(c -> c).sorted().toArray();
    int matched = 0;
    for (int t = 0; t < wanted.size(); t++) {
      Field column = wanted.get(t);
      int found =
          exact.getOrDefault(
              column.name(), anyCase.getOrDefault(column.name().toLowerCase(Locale.ROOT), -1));
      if (byPosition && positions.length == wanted.size()) {
        found = positions[t];
      }
      if (found >= 0 && targets[found] == IGNORED) {
        targets[found] = t;
        matched++;
      } else if (!forModel || (t != schema.classIndex() && column.type() != Column.Type.TEXT)) {
        String owner = forModel ? "the model or summary" : "the first input";
        throw new DataFileException(
            file, "it lacks column " + column.quotedName() + ", which " + owner + " has");
      }
    }
    return matched;
  }

  private boolean meansTheSameByZero(int c) {
    Field from = source.get(c);
    Field to = schema.fields().get(c);
    if (to.type() == Column.Type.CATEGORY) {
      return !from.labels().isEmpty() && schema.labels(c).find(from.labels().get(0)) == 0;
    }
    return to.type() == Column.Type.TEXT || to.holdsTheSameAs(from);
  }
}
