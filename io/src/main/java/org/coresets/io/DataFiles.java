package org.coresets.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.ReadOptions.Setting;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;

/**
 * One or more files with the same columns, read as one table. The format, the encoding, the header
 * and the type of each column are detected. Immutable.
 *
 * <pre>{@code
 * DataFiles files = DataFiles.of(Path.of("large.csv"));
 * Summary summary = files.summarize(ObjectiveType.K_MEANS, 20, Run.seeded(1));
 * Table.of(summary).write(Path.of("small.csv"));
 * }</pre>
 *
 * <p>A fault in a file is an {@link IOException} whose message names the file, the line and the
 * cause. An interrupt ends a reading with a {@link java.util.concurrent.CancellationException}.
 */
public final class DataFiles {
  private final List<String> names;
  private final ReadOptions options;
  private final Consumer<String> notes;

  private DataFiles(List<String> names, ReadOptions options, Consumer<String> notes) {
    this.notes = notes;
    this.names = names;
    this.options = options;
  }

  /**
   * These files, in this order. The first gives the columns, and the others are matched by name.
   */
  public static DataFiles of(Path... files) {
    return new DataFiles(
        Stream.of(files).map(Path::toString).toList(), ReadOptions.DETECT, note -> {});
  }

  /**
   * States what would otherwise be detected. The options are those of the command line, which the
   * error messages name, such as {@code with("decimal-mark", "comma")} or {@code
   * with("text-columns", "id,3-5")}.
   *
   * @throws IllegalArgumentException listing the options, if there is none of this name
   */
  public DataFiles with(String option, String value) {
    for (Setting setting : Setting.values()) {
      if (option.equals(setting.flag) || option.equals("-" + setting.flag)) {
        return new DataFiles(names, options.with(setting, value), notes);
      }
    }
    throw new IllegalArgumentException(
        "There is no option '"
            + option
            + "', only "
            + Stream.of(Setting.values()).map(setting -> setting.flag).toList());
  }

  /**
   * Names the label column by its name, its number from 1, "first" or "last". For classes that are
   * written as numbers, also give it to {@code with("nominal-columns", column)}.
   */
  public DataFiles withLabel(String column) {
    return new DataFiles(names, options.withClass(column, false), notes);
  }

  /** Tells the listener, after each reading, which columns were used and what was assumed. */
  public DataFiles withNotes(Consumer<String> listener) {
    return new DataFiles(names, options, Objects.requireNonNull(listener, "listener"));
  }

  /** Reads all rows into memory. */
  public Table read() throws IOException {
    try (TableReader reader = TableReader.open(names, options)) {
      Table table = new Table(reader.load());
      reader.notes().forEach(notes);
      return table;
    }
  }

  /**
   * Streams all rows into a summary of the default size, with the columns scaled as the command
   * line scales them.
   *
   * @param k the number of clusters, components or dimensions; 0 for an objective with a
   *     {@linkplain #withLabel label}
   */
  public Summary summarize(ObjectiveType objective, int k, Run run) throws IOException {
    return summarize(
            columns ->
                SummaryPlan.of(withRoles(columns, objective), objective, k)
                    .withScaling(objective.scaling(false)),
            run)
        .summary();
  }

  private static List<Column> withRoles(List<Column> columns, ObjectiveType objective) {
    return columns.stream()
        .map(
            column ->
                column.type() == Column.Type.CATEGORY
                        && column.role() == Column.Role.FEATURE
                        && !objective.usesCategories()
                    ? column.as(Column.Role.CARRIED)
                    : column)
        .toList();
  }

  /**
   * Streams all rows into a summary, in memory that does not grow with the files. Saved summaries
   * among the files are merged.
   *
   * @param plan gets the columns, and may change their roles
   */
  public FinishedSummary summarize(Function<List<Column>, SummaryPlan> plan, Run run)
      throws IOException {
    try (StreamedFiles files =
        StreamedFiles.open(names, options.withThreads(run.threads()), (stage, done) -> {})) {
      FinishedSummary finished = files.summarize(() -> plan.apply(files.schema().columns()), run);
      files.notes().forEach(notes);
      return finished;
    }
  }
}
