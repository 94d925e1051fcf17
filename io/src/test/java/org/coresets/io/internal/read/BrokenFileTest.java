package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenFileTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,abc     | 'abc' is not a number
          1,3d      | '3d' is not a number
          1,0x1p3   | '0x1p3' is not a number
          1,10²     | is not a number
          1,Infinity| is infinite
          1,1e999   | too large
          1         | expected 2 cells, as in the header, but found 1
          1,2,3     | expected 2 cells, as in the header, but found 3
          1,"2      | never closes
          1,"2"x    | text follows a closing quote
          1,2,      | expected 2 cells, as in the header, but found 3
          """)
  void namesTheLineAndTheCause(String row, String cause) {
    for (int before : new int[] {3, 40_000}) {
      refused("a.csv", "x,y\n" + rows(before, i -> i + ",2.5") + row + "\n5,6\n")
          .hasMessageContainingAll("line " + (before + 2) + ":", cause);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesInTitlesQuotesAndEmptyRows(String end) {
    String good = rows(20_000, i -> i + ",\"two\nlines\"\n");
    String text = "Title\n\nx,note\n" + good + "first,a\n" + good + "second,a\n";
    refused("a.csv", text.replace("\n", end)).hasMessageContainingAll("line 60004:", "'first'");
  }

  @Test
  void aWordMayBeDeclaredMissing() throws Exception {
    String text = "x,y\n1,2\n3,unknown\n4,-999\n";
    refused("a.csv", text).hasMessageContainingAll("line 3", "column 'y'", "-missing");
    assertThat(csv(text, "-missing", "unknown,-999").numbers(1))
        .containsExactly(2, Double.NaN, Double.NaN);
  }

  @Test
  void aShortHeaderIsNoTitle() {
    refused("a.csv", "x,y\n1,2,3\n4,5,6\n").hasMessageContainingAll("line 2", "expected 2 cells");
  }

  @Test
  void refusesFilesWithoutRows() {
    refused("a.csv", "").hasMessageContaining("empty");
    refused("a.arff", "\n").hasMessageContaining("empty");
    refused("a.csv", "x,y\n").hasMessageContaining("no rows");
    refused("a.csv", "PK\3\4abc").hasMessageContaining("zip archive");
    assertThatThrownBy(() -> load(folder + "/absent.csv")).hasMessageContaining("no such file");
    assertThatThrownBy(() -> load(Files.createDirectory(folder.resolve("empty")).toString()))
        .hasMessageContaining("no data file in it");
  }

  @Test
  void refusesTruncatedGzip() throws Exception {
    byte[] whole = gzip("x,y\n" + rows(200_000, i -> i + ",1"));
    for (int length : new int[] {5, 100, whole.length - 3}) {
      String file = file("a.csv.gz", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> load(file)).hasMessageContainingAll("a.csv.gz", "cut short");
    }
  }

  @Test
  void refusesPastTheLimits() {
    refused("a.csv", "x,y\n1," + "a".repeat(Limits.CELL_CHARACTERS + 1))
        .hasMessageContainingAll("line 2", "a cell has more than 1,000,000");
    refused("a.csv", "x,y\n1,2\n3,\"" + "a\n".repeat(Limits.LINE_CHARACTERS / 2 + 5))
        .hasMessageContainingAll("line 3", "16,000,000 characters");
    refused("a.csv", "a,".repeat(Limits.COLUMNS + 1)).hasMessageContaining("1,000,000 columns");
  }

  @Test
  void refusesBadWeights() {
    refused("a.csv", "x,w\n1,2\n1,-2\n", "-weight-column", "w")
        .hasMessageContainingAll("line 3", "weight '-2'");
    refused("a.csv", "x,w\n1,2\n1,\n", "-weight-column", "w")
        .hasMessageContainingAll("line 3", "weight is missing");
  }

  @Test
  void noticesAFileThatChangesBetweenReadings() throws Exception {
    try (TableReader files =
        TableReader.open(List.of(file("a.csv", "x\n1\n")), ReadOptions.DETECT)) {
      assertThat(new Loaded(files.load()).size()).isEqualTo(1);
      file("a.csv", "x\n1\n2\n");
      assertThatThrownBy(() -> new Loaded(files.load())).hasMessageContaining("changed between");
    }
  }

  @Test
  void stopsOnInterrupt() throws Exception {
    List<String> names = List.of(file("a.csv", "x\n" + rows(200_000, Integer::toString)));
    try (TableReader files = TableReader.open(names, ReadOptions.DETECT)) {
      files.onProgress((stage, fraction) -> Thread.currentThread().interrupt());
      assertThatThrownBy(() -> new Loaded(files.load())).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(files.rows()).isBetween(1L, 100_000L);
    }
  }
}
