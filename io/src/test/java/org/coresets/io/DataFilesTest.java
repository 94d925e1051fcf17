package org.coresets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFilesTest {
  private static final Run RUN = Run.seeded(1);

  @TempDir Path folder;

  private Path file(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    return Files.writeString(
        folder.resolve(name),
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Path saved(Path data) throws IOException {
    Path file = folder.resolve(data.getFileName() + ".coreset");
    try (OutputStream out = Files.newOutputStream(file)) {
      DataFiles.of(data).summarize(ObjectiveType.K_MEANS, 2, RUN).write(out);
    }
    return file;
  }

  @Test
  void aFileBecomesASmallerFileOfItsOwnRows() throws IOException {
    DataFiles files =
        DataFiles.of(
            file(
                "large.csv",
                "id,x,c",
                60_000,
                i -> "r" + i + "," + (i == 777 ? 1e6 : i % 100) + ",v" + i % 3));
    Summary summary = files.summarize(ObjectiveType.K_MEANS, 5, RUN);
    Table.of(summary).write(folder.resolve("small.csv"));

    Table small = DataFiles.of(folder.resolve("small.csv")).read();
    assertThat(small.size()).isEqualTo(4000);
    assertThat(IntStream.range(0, 4000).mapToDouble(small.rows()::weight).sum())
        .isCloseTo(60_000, within(1e-6));
    assertThat(
            IntStream.range(0, 4000)
                .mapToObj(
                    row ->
                        small.text(row, 0) + " " + small.text(row, 1) + " " + small.text(row, 2)))
        .contains("r777 1000000 v0");
  }

  @Test
  void aTableGivesPointsAndKeepsACoresetsRows() throws IOException {
    Table table =
        DataFiles.of(file("a.csv", "id;x;y", 50, i -> "r" + i + ";" + i + ",5;" + 2 * i))
            .withLabel("y")
            .read();
    Rows points = table.points(Scaling.RANGE);
    Row last = new Row();
    points.read(49, last);
    assertThat(last.toArray(points.columns())).containsExactly(new double[] {1}, within(1e-12));
    assertThat(points.label(49)).isEqualTo(98);

    Coreset coreset = KMeansObjective.of(2).summarize(points, 10, RUN);
    Table kept = table.keep(coreset);
    assertThat(kept.text(3, 0)).isEqualTo("r" + coreset.indices()[3]);
    assertThat(kept.rows().weight(3)).isEqualTo(coreset.weights()[3]);
  }

  @Test
  void ownRowsCanBeWritten() throws IOException {
    List<Column> columns = List.of(Column.number("x"), Column.category("c", List.of("a", "b")));
    Table.of(columns, Rows.of(new double[][] {{0.5, 1}, {2, Double.NaN}}))
        .write(folder.resolve("a.csv"));
    assertThat(folder.resolve("a.csv")).hasContent("x,c,coreset_weight\n0.5,b,1\n2,,1\n");
    assertThatThrownBy(() -> Table.of(columns, Rows.of(new double[][] {{0, 2}})))
        .hasMessageContaining("column 'c'");
    assertThatThrownBy(() -> DataFiles.of().with("seperator", ";"))
        .hasMessageContaining("separator");
  }

  @Test
  void summariesMergeAlthoughTheirDaysSuggestedOtherColumns() throws IOException {
    Path monday = saved(file("monday", "good,shop,x", 30, i -> "g" + i % 3 + ",," + i));
    Path tuesday =
        saved(file("tuesday", "x,shop,good", 30, i -> (100 + i) + ",s" + i % 2 + ",h" + i));
    for (List<Path> days : List.of(List.of(monday, tuesday), List.of(tuesday, monday))) {
      List<String> notes = new ArrayList<>();
      Summary both =
          DataFiles.of(days.toArray(Path[]::new))
              .withNotes(notes::add)
              .summarize(ObjectiveType.K_MEANS, 2, RUN);
      Table table = Table.of(both);
      List<String> names = table.columns().stream().map(Column::name).toList();
      int good = names.indexOf("good");
      int x = names.indexOf("x");
      assertThat(
              IntStream.range(0, table.size())
                  .mapToObj(row -> table.text(row, good) + table.text(row, 1) + table.text(row, x)))
          .hasSize(60)
          .contains("g1null4", "h5s1105");
      assertThat(table.columns().get(good).type()).isEqualTo(Column.Type.TEXT);
      assertThat(both.statistics(1).valueWeight(1)).isEqualTo(15);
      assertThat(both.statistics(1).missingWeight()).isEqualTo(30);
      assertThat(both.statistics(x).mean()).isEqualTo(64.5);
      assertThat(notes).singleElement().asString().contains("'good'", "as text");
    }
  }

  @Test
  void whatIsGivenTwiceIsNoted() throws IOException {
    Path data = file("a.csv", "x", 9, Integer::toString);
    Path summary = saved(data);
    List<String> notes = new ArrayList<>();
    DataFiles.of(summary, Files.copy(summary, folder.resolve("b.coreset")))
        .withNotes(notes::add)
        .summarize(ObjectiveType.K_MEANS, 2, RUN);
    assertThat(notes).singleElement().asString().contains("b.coreset is the same summary as");
    List<String> onReading = new ArrayList<>();
    DataFiles.of(data, data).withNotes(onReading::add).read();
    assertThat(onReading).anyMatch(note -> note.endsWith("count twice."));
  }

  @Test
  void robustScalingLeavesAWildCellOutOfTheRange() {
    double[][] cells = new double[201][];
    Arrays.setAll(cells, i -> new double[] {i == 200 ? 1e9 : i % 11});
    Table table = Table.of(List.of(Column.number("x")), Rows.of(cells));

    assertThat(table.encoding(Scaling.ROBUST).scale(0)).isEqualTo(0.1);
  }
}
