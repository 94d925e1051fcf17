package org.coresets.io.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.stream.Column;

/** Writes each row of some files with all its cells as they were, followed by a model's answers. */
public final class AnswerFile {
  private static final Set<String> UNTYPED_EXTENSIONS = Set.of("csv", "tsv", "tab", "txt");

  private AnswerFile() {}

  /**
   * Streams the rows, and leaves no partial file.
   *
   * @param files opened for the model, and not yet read
   * @param answers numbers and categories. A name that the files have already gets an underscore.
   * @param model gives each row of a block a cell for each answer, NaN for none
   */
  public static void write(
      TableReader files, Path file, List<Column> answers, Function<RowBlock, double[][]> model)
      throws DataFileException {
    Schema written =
        files.keepWritten(!UNTYPED_EXTENSIONS.contains(Input.extension(file.toString())));
    int width = written.fields().size();
    TableWriter.write(
        file,
        withAnswers(written, answers),
        false,
        output ->
            files.read(
                block -> output.write(joined(block.asWritten(), width, model.apply(block)))));
  }

  /**
   * The same for rows in memory, with each one's cells for the answers. Weights other than 1 are
   * kept.
   */
  public static void write(MemoryTable table, Path file, List<Column> answers, double[][] cells)
      throws DataFileException {
    RowBlock rows = joined(table.rows(), table.schema().fields().size(), cells);
    boolean weighted = IntStream.range(0, rows.size()).anyMatch(row -> rows.weight(row) != 1);
    TableWriter.write(
        file, withAnswers(table.schema(), answers), weighted, output -> output.write(rows));
  }

  private static Schema withAnswers(Schema own, List<Column> answers) {
    List<Field> fields = new ArrayList<>(own.fields());
    Set<String> names =
        fields.stream().map(Field::name).collect(Collectors.toCollection(HashSet::new));
    for (Column answer : answers) {
      String name = answer.name();
      while (!names.add(name)) {
        name += "_";
      }
      fields.add(
          Field.declared(new Column(name, answer.type(), answer.role(), answer.values(), "")));
    }
    return new Schema(own.relation(), fields, -1);
  }

  private static RowBlock joined(RowBlock rows, int width, double[][] answers) {
    RowBlock joined = new RowBlock("answers", rows.size());
    for (int row = 0; row < rows.size(); row++) {
      double[] own = rows.values(row);
      double[] cells = Arrays.copyOf(own, own.length + answers[row].length);
      System.arraycopy(answers[row], 0, cells, own.length, answers[row].length);
      int[] columns = rows.indices(row);
      if (columns != null) {
        columns =
            IntStream.concat(
                    IntStream.of(columns), IntStream.range(width, width + answers[row].length))
                .toArray();
      }
      joined.add(cells, columns, rows.texts(row), rows.weight(row), row + 1L);
    }
    return joined;
  }
}
