package org.coresets.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.stream.Column;
import org.junit.jupiter.api.Test;

class ColumnKindTest extends ReaderFixture {
  private static final String MIXED =
      "id,x,colour,note,day,zip\n"
          + rows(
              100,
              i ->
                  "%d,%d,c%d,note %d,2024-01-0%d,0%d"
                      .formatted(i, i, i % 3, i, 1 + i % 2, 1000 + i));

  @Test
  void idsAndFreeTextTravelAsStrings() throws Exception {
    Loaded data = csv(MIXED);
    assertThat(data.rows().get(7)).isEqualTo("7,7,c1,'note 7',2024-01-02,01007");
    assertThat(notes)
        .contains("Used as numbers: x", "Used as categories: colour")
        .anyMatch(
            note -> note.contains("id (an id), note (many different values), day (dates), zip"));
  }

  @Test
  void wholeNumbersMayHaveAPoint() throws Exception {
    Loaded data = csv("id,c\n1.0,1\n2.0,1.0\n3.0,2.0\n", "-nominal-columns", "c");
    assertThat(data.type("id")).isEqualTo(Column.Type.TEXT);
    assertThat(data.numbers(1)).containsExactly(0, 0, 1);
  }

  @Test
  void warnsOfLookAlikesAndTotals() throws Exception {
    assertThat(csv("c,x\nred,1\nRed.,2\nTotal,3\n").values(0).size()).isEqualTo(3);
    assertThat(notes)
        .contains("In column 'c', 'red' and 'Red.' count as different values.")
        .anyMatch(note -> note.contains("row of totals"));
  }

  @Test
  void theUserOverridesKinds() throws Exception {
    Loaded data =
        csv(MIXED, "-numeric-columns", "id", "-text-columns", "2-3", "-nominal-columns", "day");
    assertThat(data.type("id")).isEqualTo(Column.Type.NUMBER);
    assertThat(data.type("x")).isEqualTo(Column.Type.TEXT);
    assertThat(data.type("colour")).isEqualTo(Column.Type.TEXT);
    assertThat(data.values(4).size()).isEqualTo(2);
    refused("a.csv", MIXED, "-text-columns", "name").hasMessageContainingAll("'name'", "colour");
  }

  @Test
  void aClassWrittenAsNumbersIsNominal() throws Exception {
    List<String> names = List.of(file("a.csv", "x,y\n1.5,0\n2.5,1\n3,NA\n"));
    try (TableReader files = TableReader.open(names, ReadOptions.DETECT.withClass("last", true))) {
      Loaded data = new Loaded(files.load());
      assertThat(data.table().schema().classIndex()).isEqualTo(1);
      assertThat(data.values(1)).containsExactly("0", "1");
      assertThat(data.text(2, 1)).isNull();
    }
  }

  @Test
  void labelsAreNumberedInFileOrderOnAnyThreads() throws Exception {
    String text = "x,c\n" + rows(100_000, i -> i + ",v" + i / 1000) + "0,late";
    for (int threads : new int[] {1, 4}) {
      ReadOptions options = ReadOptions.DETECT.withThreads(threads);
      try (TableReader files = TableReader.open(List.of(file("a.csv", text)), options)) {
        Loaded data = new Loaded(files.load());
        assertThat(data.text(100_000, 1)).isEqualTo("late");
        assertThat(IntStream.range(0, 100_000))
            .allMatch(r -> data.number(r, 1) == Math.floor(r / 1000.0));
      }
    }
  }

  @Test
  void aWrongGuessIsCorrectedForAFileAndExplainedForAPipe() throws Exception {
    String text = "x,late,c\n" + rows(3000, i -> i + ",,a") + rows(3000, i -> i + ",b,w" + i);
    Loaded data = csv(text);
    assertThat(data.size()).isEqualTo(6000);
    assertThat(data.type("late")).isEqualTo(Column.Type.CATEGORY);
    assertThat(data.type("c")).isEqualTo(Column.Type.TEXT);

    InputStream original = System.in;
    try {
      System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
      assertThatThrownBy(() -> load("-"))
          .hasMessageContainingAll("standard input, line 3002", "'late'", "-nominal-columns");
      System.setIn(new ByteArrayInputStream(gzip(text)));
      assertThat(load("-", "-nominal-columns", "late", "-text-columns", "c").size())
          .isEqualTo(6000);
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void severalInputsAreMatchedByName() throws Exception {
    String first = file("a.csv", "x,c\n1,red\n");
    String second = file("b.tsv", "C\tx\nblue\t2,5\nred\t3\n");
    String third =
        file(
            "c.arff",
            "@relation r\n@attribute x real\n@attribute c {blue,red}\n@data\n{0 4},{2}\n");
    try (TableReader files = TableReader.open(List.of(first, second, third), ReadOptions.DETECT)) {
      for (int pass = 0; pass < 2; pass++) {
        assertThat(new Loaded(files.load()).rows())
            .containsExactly("1,red", "2.5,blue", "3,red", "4,blue,{2}");
      }
    }
    List<String> unlike = List.of(first, file("d.csv", "x,d\n1,red\n"));
    try (TableReader files = TableReader.open(unlike, ReadOptions.DETECT)) {
      assertThatThrownBy(() -> new Loaded(files.load()))
          .hasMessageContainingAll("d.csv", "lacks column 'c'");
    }
  }
}
