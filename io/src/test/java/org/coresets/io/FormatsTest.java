package org.coresets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coresets.io.Samples.archive;
import static org.coresets.io.Samples.lines;
import static org.coresets.io.Samples.packed;
import static org.coresets.io.Samples.resource;
import static org.coresets.io.Samples.text;
import static org.coresets.io.Samples.vectors;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coresets.io.internal.table.DataFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files are named "data", so only their content can show the format. */
class FormatsTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Table read(byte[] bytes) throws IOException {
    return DataFiles.of(Files.write(folder.resolve("data"), bytes)).withNotes(notes::add).read();
  }

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(DataFileException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void compressedFilesAreReadWholeOrRefused(String method) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(packed(method, text("x,y\n1,2\n")));
    joined.write(packed(method, text("3,4\n")));
    assertThat(lines(read(joined.toByteArray()))).containsExactly("x|y", "1|2", "3|4");
    byte[] one = packed(method, text("x,y\n" + "1,2\n".repeat(50_000)));
    assertRefused(Arrays.copyOf(one, one.length - 5), "damaged or cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4_raw"})
  void parquetInEveryCommonCodec(String codec) throws IOException {
    Table table = read(resource(codec + ".parquet"));
    assertThat(lines(table))
        .hasSize(3001)
        .startsWith("x|kind", "0|a", "0.25|b")
        .endsWith("749.75|b");
    assertThat(table.columns().get(1).values()).containsExactly("a", "b");
  }

  @Test
  void parquetsTypes() throws IOException {
    List<String> expected =
        List.of(
            "order_id|count|price|total|sold|day|time|embedding_1|embedding_2|place.lat|tags",
            "9007199254740993|4000000000|1.25|2.5|true|2024-02-29|2024-02-29T13:30:00|0.5|1.5|1.5|[x, y]",
            "9007199254740995|?|?|?|false|?|?|?|?|?|?");
    byte[] file = resource("types.parquet");
    assertThat(lines(read(file))).isEqualTo(expected);
    assertThat(lines(read(packed("gz", file)))).isEqualTo(expected);
    assertRefused(Arrays.copyOf(file, file.length - 9), "Parquet file is damaged");
  }

  @Test
  void parquetKeepsCellsAndWeights() throws IOException {
    Table table = read(text("x,kind,coreset_weight\n0.1234567890123457,=a,2.5\n,é,1e-7\n3,,1\n"));
    table.write(folder.resolve("out.parquet"));
    DataFiles.of(folder.resolve("out.parquet")).read().write(folder.resolve("again.csv"));
    table.write(folder.resolve("direct.csv"));
    assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(folder.resolve("direct.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "rows-f4,0.25|0.5|0.75,1|1.25|1.5",
    "rows-f2,0.25|0.5|0.75,1|1.25|1.5",
    "columns-f8,0.25|0.5|0.75,1|1.25|1.5",
    "big-endian-i2,-1|-2|-3,-4|-5|-6",
    "images-u1,40|80|120,160|200|240"
  })
  void numpyArrays(String name, String first, String second) throws IOException {
    byte[] file = resource(name + ".npy");
    assertThat(lines(read(file))).containsExactly("column1|column2|column3", first, second);
    assertRefused(Arrays.copyOf(file, file.length - 1), "cut short");
  }

  @Test
  void vectorFiles() throws IOException {
    float[] row = {0.5f, Float.NaN};
    assertThat(lines(read(vectors(row, new float[] {2, -3}))))
        .containsExactly("column1|column2", "0.5|?", "2|-3");
    assertRefused(vectors(row, row, new float[5]), "line 3", "5 numbers");
  }

  @Test
  void libsvmIsSparseAndHasSignedLabels() throws IOException {
    byte[] file = text("# a comment\n+1 1:0.5 3:2 # more\n\n-1 qid:7 2:1e-3\n1.0\n");
    assertThat(lines(read(packed("bzip2", file))))
        .containsExactly("att_1|att_2|att_3|class", "0.5|0|2|1", "0|0.001|0|-1", "0|0|0|1");
    assertThat(lines(read(text("2 0:7 1:8\n")))).containsExactly("att_0|att_1|class", "7|8|2");
    assertRefused(text("1 3:1 2:1\n"), "line 1", "must ascend");
    assertRefused(text("1 1:1\n1 2000000:1\n"), "line 2", "1,000,000 columns");
  }

  @Test
  void libsvmFilesOfDifferentWidthsAreOneTable() throws IOException {
    Path narrow = Files.writeString(folder.resolve("a"), "1 1:5\n");
    Path wide = Files.writeString(folder.resolve("b"), "0 2:6\n");
    assertThat(lines(DataFiles.of(narrow, wide).read()))
        .containsExactly("att_1|att_2|class", "5|0|1", "0|6|0");
  }

  @Test
  void jsonLinesAndArraysOfObjects() throws IOException {
    String first = "{\"id\": 7, \"at\": {\"x\": 1.5}, \"v\": [1, 2], \"ok\": true}";
    String second = "{\"ok\": false, \"v\": [3, null], \"id\": 9007199254740993, \"late\": NaN}";
    List<String> expected =
        List.of("id|at.x|v_1|v_2|ok|late", "7|1.5|1|2|true|?", "9007199254740993|?|3|?|false|?");
    assertThat(lines(read(text(first + "\n" + second)))).isEqualTo(expected);
    assertThat(lines(read(("[" + first + ",\n" + second + "]").getBytes(StandardCharsets.UTF_16))))
        .isEqualTo(expected);
    String many = "{\"v\": [1, 2]}\n".repeat(2000);
    assertRefused(text(many + "{\"v\": [1]}"), "line 2001", "2 numbers");
    assertRefused(text(many + "{\"w\": 1}"), "line 2001", "'w'");
    assertRefused(text(first + "\n{\"id\": "), "line 2", "no valid JSON");
    assertRefused(text("{\"a\": 1, \"a\": 2}"), "twice");
  }

  @Test
  void aWorkbooksFirstSheetWithRows() throws IOException {
    Table table = read(resource("sales.xlsx"));
    assertThat(lines(table))
        .containsExactly(
            "day|price|shop|note",
            "2024-02-29|1.234|north|say \"hi\", twice",
            "2024-03-01 13:30:00|?|south|?",
            "2024-03-02|1.0E-7|north|?");
    assertThat(notes).anyMatch(note -> note.contains("only the sheet 'sales'"));
  }

  @Test
  void aCoverSheetAndAMarginAreNoData() throws IOException {
    assertThat(lines(read(resource("covered.xlsx")))).containsExactly("x|y", "1|2", "3|4");
  }

  @Test
  void otherFilesAreNamed() throws IOException {
    assertRefused(resource("words.npy"), "no plain numbers");
    assertRefused(text("%PDF-1.7\n"), "a PDF document");
    assertRefused(text("<!DOCTYPE html><html>"), "a web page");
    assertRefused(text("SQLite format 3\0"), "SQLite", "CSV or Parquet");
    assertRefused(archive("zip", Map.of("[Content_Types].xml", text("<a/>"))), "no xlsx workbook");
    assertThat(lines(read(text("PAR1,ORC\n1,2\n")))).containsExactly("PAR1|ORC", "1|2");
  }
}
