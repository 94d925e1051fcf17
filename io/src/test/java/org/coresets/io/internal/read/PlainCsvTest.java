package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;
import org.junit.jupiter.api.Test;

/** A blank line at the end changes no data, but leaves the whole chunk to FastCSV. */
class PlainCsvTest extends ReaderFixture {
  private static final List<String> SEPARATORS = List.of(",", ";", "|", "\t");
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");
  private static final List<String> NUMBERS =
      List.of(
          "0", "7", "12.5", ".5", "007", "99", "\"8\"", "123456789012345", "0.1234567890123456");
  private static final List<String> WORDS = List.of("red", "\"a \"\"b\"\"\"", "dark blue", "it's");
  private static final List<String> ODD_CELLS =
      List.of(
          ("~~~?~NA~-~.~-0~-3~1.~+3~1e3~1e999~1,5~1.234~ 1~1 ~\u00a01~\ufeff1~\u22121~1\0002~\000~#1~\"\"~\" \"~ \"x\"~\"x\" ~5\"~\"1,5\"~\"a\nb\"~1E-3~1e~99.0"
                  + "~'=1~'a~0x1p3~3d~a\u2028b~a\u0085~\t~,~;~\n~\r~\r\n")
              .split("~"));
  private static final List<List<String>> OPTIONS =
      List.of(
          List.of(),
          List.of("-missing", "99"),
          List.of("-weight-column", "c0"),
          List.of("-text-columns", "c0"),
          List.of("-decimal-mark", "comma"));

  @Test
  void theShortCutReadsWhatFastCsvReads() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int trial = 0; trial < 300; trial++) {
      String separator = any(SEPARATORS, random);
      String end = any(LINE_ENDS, random);
      String table = table(separator, end, random);
      List<String> options = new ArrayList<>(List.of("-separator", separator, "-header", "yes"));
      options.addAll(any(OPTIONS, random));
      String outcome = outcome(random.nextBoolean() ? table : table + end, options);
      assertThat(outcome)
          .as("%s with %s", table, options)
          .isEqualTo(outcome(table + end + end, options));
      read += outcome.startsWith("@relation") ? 1 : 0;
    }
    assertThat(read).as("tables that are read, not refused").isBetween(100, 250);
  }

  @Test
  void anOverLongCellIsNamed() {
    String cell = "1".repeat(Limits.CELL_CHARACTERS + 1);
    refused("data.csv", "a,b\n" + rows(3000, i -> "1," + (i == 2500 ? cell : "2")))
        .hasMessageContainingAll("line 2502", "a cell");
  }

  private static String table(String separator, String end, SplittableRandom random) {
    int width = random.nextInt(1, 5);
    int wordColumn = random.nextInt(1, 6);
    List<String> lines = new ArrayList<>();
    lines.add(String.join(separator, List.of("c0", "c1", "c2", "c3").subList(0, width)));
    for (int row = random.nextInt(1, 12); row > 0; row--) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        List<String> usual = column == wordColumn ? WORDS : NUMBERS;
        cells.add(any(random.nextInt(10) == 0 ? ODD_CELLS : usual, random));
      }
      lines.add(String.join(separator, cells));
    }
    return String.join(end, lines);
  }

  private static <T> T any(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The data with all its digits, or the error. */
  private String outcome(String text, List<String> options) throws Exception {
    // Some file systems take long to overwrite a file.
    Files.deleteIfExists(folder.resolve("data.csv"));
    try {
      Loaded data = csv(text, options.toArray(new String[0]));
      return data.arff() + notes;
    } catch (DataFileException e) {
      return e.toString();
    }
  }
}
