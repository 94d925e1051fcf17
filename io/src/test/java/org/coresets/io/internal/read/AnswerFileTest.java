package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.Schema;
import org.coresets.stream.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerFileTest {
  private static final Schema MODEL =
      new Schema("m", List.of(Field.declared(Column.number("x"))), -1);
  private static final List<Column> ANSWERS =
      List.of(Column.category("cluster", List.of("low", "high")), Column.number("half"));

  @TempDir Path folder;

  private String answered(String input, String text, String output) throws IOException {
    List<String> names = List.of(Files.writeString(folder.resolve(input), text).toString());
    try (TableReader files = TableReader.openFor(MODEL, names, ReadOptions.DETECT)) {
      AnswerFile.write(
          files,
          folder.resolve(output),
          ANSWERS,
          block ->
              IntStream.range(0, block.size())
                  .mapToDouble(row -> block.value(row, 0))
                  .mapToObj(x -> new double[] {x > 2 ? 1 : 0, x / 2})
                  .toArray(double[][]::new));
    }
    return Files.readString(folder.resolve(output));
  }

  @Test
  void cellsStayAsTheyWereWritten() throws IOException {
    String text = "id,x,cluster,coreset_weight\n007,1.50,\"a, b\",2\n?,-3e0,=1+1,1\n9,NA,,1\n";
    assertThat(answered("a.csv", text, "out.csv"))
        .isEqualTo(
            """
        id,x,cluster,coreset_weight,cluster_,half
        007,1.50,"a, b",2,low,0.75
        ?,-3e0,'=1+1,1,low,-1.5
        9,NA,,1,low,
        """);
  }

  @Test
  void arffKeepsTypesSparseRowsAndWeights() throws IOException {
    String text = "@relation r\n@attribute c {u,v}\n@attribute x real\n@data\n{1 4},{2}\nv,1\n";
    assertThat(answered("a.arff", text, "out.arff"))
        .contains("@attribute c {u,v}\n")
        .endsWith("{1 4,2 high,3 2},{2}\nv,1,low,0.5\n");
    assertThat(answered("a.csv", "id;x\n007;2,5\n", "out.arff"))
        .contains("id string", "x numeric")
        .endsWith("007,2.5,high,1.25\n");
  }

  @Test
  void aBrokenRowLeavesNoFile() {
    assertThatThrownBy(() -> answered("a.csv", "x\n" + "1\n".repeat(100_000) + "one\n", "out.csv"))
        .hasMessageContaining("a.csv, line 100002");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }
}
