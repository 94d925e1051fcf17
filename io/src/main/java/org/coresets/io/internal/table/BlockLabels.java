package org.coresets.io.internal.table;

import static org.coresets.io.internal.table.DataFileException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/**
 * The nominal values of one piece of a file. They are numbered within the piece, and get the
 * schema's numbers in file order, so the thread count never shows.
 */
final class BlockLabels {
  private final Binding binding;
  private final Schema schema;
  private final List<@Nullable Map<String, Integer>> seen;
  private final Set<String> missingAmongNumbers = new HashSet<>();

  BlockLabels(Binding binding) {
    this.binding = binding;
    schema = binding.schema;
    seen = new ArrayList<>(Collections.nCopies(schema.fields().size(), null));
  }

  /** The value's number within the piece, or -1 if the file's header does not allow it. */
  int number(int column, String value) {
    Map<String, Integer> values = seen.get(binding.targets[column]);
    if (values == null) {
      values = new LinkedHashMap<>();
      seen.set(binding.targets[column], values);
    }
    Integer known = values.get(value);
    if (known != null) {
      return known;
    }
    Labels declared = binding.declared[column];
    if (declared != null && declared.find(value) < 0) {
      return -1;
    }
    values.put(value, values.size());
    return values.size() - 1;
  }

  void noteMissingNumber(String word) {
    missingAmongNumbers.add(word);
  }

  /** Gives the block's cells the schema's numbers. Pieces must come in order, on one thread. */
  void renumber(RowBlock block) throws DataFileException {
    if (schema.missingAmongNumbers.addAll(missingAmongNumbers)
        && binding.purpose == Binding.Purpose.DATA) {
      startAgainIfOneWasAValue(block);
    }
    for (int c = 0; c < seen.size(); c++) {
      Map<String, Integer> values = seen.get(c);
      if (values != null) {
        double[] numbering = new double[values.size()];
        for (Map.Entry<String, Integer> value : values.entrySet()) {
          numbering[value.getValue()] = inSchema(c, value.getKey());
        }
        renumber(block, c, numbering);
      }
    }
  }

  private void startAgainIfOneWasAValue(RowBlock block) throws WrongGuessException {
    for (int c = 0; c < seen.size(); c++) {
      Field field = schema.fields().get(c);
      if (field.type() == Column.Type.CATEGORY
          && field.labels().isEmpty()
          && field.basis() != Basis.ASKED) {
        for (String word : missingAmongNumbers) {
          if (schema.labels(c).find(word) >= 0) {
            throw new WrongGuessException(
                binding.file,
                block.line(0),
                quote(word) + " is both a value and a missing number",
                schema.corrected(c, field));
          }
        }
      }
    }
  }

  private double inSchema(int column, String value) {
    Labels labels = schema.labels(column);
    if (schema.missingAmongNumbers.contains(value)
        && labels.find(value) < 0
        && schema.fields().get(column).basis() != Basis.ASKED) {
      schema.blankedValues.put(column, value);
      return Double.NaN;
    }
    return labels.findOrAdd(value);
  }

  private void renumber(RowBlock block, int column, double[] numbering) throws DataFileException {
    Field field = schema.fields().get(column);
    int limit;
    if (field.isGuess()) {
      limit =
          schema.labels(column).characters() > Limits.GUESSED_LABEL_CHARACTERS
              ? 0
              : Limits.GUESSED_LABELS;
    } else {
      limit =
          field.basis() == Basis.ASSUMED_CLASS
              ? Limits.ASSUMED_CLASSES
              : Math.max(Limits.LABELS, field.labels().size());
    }
    for (int row = 0; row < block.size(); row++) {
      int position = block.position(row, column);
      double[] cells = block.values(row);
      if (position >= 0 && !Double.isNaN(cells[position])) {
        cells[position] = numbering[(int) cells[position]];
        if (cells[position] >= limit) {
          throw tooMany(column, block.line(row), limit);
        }
      }
    }
  }

  private DataFileException tooMany(int column, long line, int limit) {
    Field field = schema.fields().get(column);
    if (field.isGuess()) {
      return new WrongGuessException(
          binding.file,
          line,
          "column %s began like categories but has too many different values; give -text-columns or -nominal-columns for it"
              .formatted(field.quotedName()),
          schema.corrected(
              column, Field.guessed(field.name(), Column.Type.TEXT, "many different values")));
    }
    return new DataFileException(
        binding.file,
        line,
        field.basis() == Basis.ASSUMED_CLASS
            ? "the last column, %s, has over %s different values and hardly holds classes; name the class with -c"
                .formatted(field.quotedName(), limit)
            : Limits.exceeded("column " + field.quotedName(), limit, "different values"));
  }
}
