package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.stream.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files that are easy to read wrongly without noticing. */
class MisreadingTest extends ReaderFixture {
  private static final int LATE = 40_000;

  @Test
  void anEmptyLastCellHidesNoShiftedRow() throws Exception {
    refused("a.csv", "item,cost,note\nsaw,3,\naxe,1,500,\nrope,4,\n")
        .hasMessageContainingAll("line 3", "found 4");
    String trailing = "a,b\n" + rows(LATE, i -> i + ",2,");
    assertThat(csv(trailing + "1,2\n3,,\n").size()).isEqualTo(LATE + 2);
    refused("a.csv", trailing + "1,2,,\n")
        .hasMessageContainingAll("line 40002", "as in the other rows");
    refused("a.csv", trailing + "1,\n").hasMessageContaining("line 40002");
  }

  @Test
  void aMarkBeforeThreeDigitsNeedsEvidence() throws Exception {
    refused("a.csv", "town;people\nX;7.300\nY;820\n")
        .hasMessageContainingAll("line 2", "'7.300'", "ambiguous");
    refused("a.csv", "town\tpeople\nX\t7.300\nY\t820\n").hasMessageContaining("ambiguous");
    refused("a.csv", "a;b\n" + rows(LATE, i -> "1;820") + "1;7.300\n")
        .hasMessageContainingAll("line 40002", "ambiguous");
    refused("a.csv", "a,b\n" + rows(LATE, i -> "1,820") + "1,\"7,300\"\n")
        .hasMessageContaining("ambiguous");
    assertThat(csv("a,b\n1,7.300\n2,820\n").numbers(1)).containsExactly(7.3, 820);
    assertThat(csv("a;b\n0.5;7.300\n2;820\n").numbers(1)).containsExactly(7.3, 820);
    assertThat(csv("a;b\n0,5;7.300\n2;820\n").numbers(1)).containsExactly(7300, 820);
    assertThat(csv("a,b\n1,\"7,300\"\n2,0.25\n").numbers(1)).containsExactly(7300, 0.25);
    assertThat(csv("a,b\n1.5,\"7,300\"\n2,820\n").numbers(1)).containsExactly(7300, 820);
  }

  @Test
  void missingCodesCompareByValue() throws Exception {
    Loaded data = csv("x,c\n-99.0,a\n-9.9e1,-99.0\n-99.5,b\n-99,a\n", "-missing", "-99");
    assertThat(data.rows()).containsExactly("?,a", "?,?", "-99.5,b", "?,a");
    assertThat(
            load(
                    file("a.arff", "@relation r\n@attribute x real\n@data\n-99\n{0 -99}\n"),
                    "-missing",
                    "-99.00")
                .numbers(0))
        .containsExactly(Double.NaN, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({
    "paid,NUMBER",
    "Acid,NUMBER",
    "amount,NUMBER",
    "number_of_visits,NUMBER",
    "custid,TEXT",
    "OrderNo,TEXT",
    "client_number,TEXT",
    "ZIP Code,TEXT",
    "postcode,TEXT",
    "productCode,TEXT"
  })
  void aNameTellsLabelsFromMeasurements(String name, Column.Type type) throws Exception {
    assertThat(csv(name + ",x\n" + rows(40, i -> (10_007 + 1_931 * i) + ",1")).type(name))
        .isEqualTo(type);
  }

  @Test
  void smallNumbersUnderSuchANameStayNumbers() throws Exception {
    assertThat(csv("week_number,x\n" + rows(90, i -> i % 52 + ",1")).type("week_number"))
        .isEqualTo(Column.Type.NUMBER);
  }

  @ParameterizedTest
  @ValueSource(ints = {9, LATE})
  void aLetterMakesCodesOfWholeNumbers(int before) throws Exception {
    Loaded data = csv("ref,x\n" + rows(before, i -> (700_000 + i / 2) + ",1") + "R700001,2\n");
    assertThat(data.text(0, 0) + data.text(before, 0)).isEqualTo("700000R700001");
    assertThat(notes).anyMatch(note -> note.contains("ref (codes)"));
    refused("a.csv", "x,y\n" + rows(before, i -> i + ".5,1") + "R700001,2\n")
        .hasMessageContaining("not a number");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, LATE})
  void naInACategoryFollowsTheNumbers(int between) throws Exception {
    String text = "side,x\nNA,1\n" + rows(between, i -> "left,2");
    assertThat(csv(text + "right,NA\n").values(0)).containsExactly("left", "right");
    assertThat(notes).anyMatch(note -> note.contains("'NA' counts as missing"));
    assertThat(csv(text + "right,NA\n", "-nominal-columns", "side").values(0)).startsWith("NA");
    assertThat(csv(text + "right,\n").values(0)).containsExactly("NA", "left", "right");
    assertThat(notes).anyMatch(note -> note.contains("give -missing NA"));
  }

  @Test
  void aCodeThatLooksLikeAnAmountIsStillACode() throws Exception {
    assertThat(csv("ref,x\n31007g,1\n" + rows(40, i -> (31_000 + i) + ",1")).type("ref"))
        .isEqualTo(Column.Type.TEXT);
  }

  @Test
  void aScaleOfNumbersIsAHeader() throws Exception {
    assertThat(csv("probe,900,950,1030\nP,0.2,0.4,0.3\nQ,0.1,0.5,0.9\n").numbers(3))
        .containsExactly(0.3, 0.9);
    assertThat(csv("1,2,3,4,5,6,7,8\n3,9,1,4,4,2,8,1\n").size()).isEqualTo(1);
    assertThat(csv("1,2,3\n4,5,6\n7,8,9\n").size()).isEqualTo(3);
    assertThat(csv("2,4,6\n1,9,3\n5,2,8\n").size()).isEqualTo(3);
  }

  @Test
  void oneUnitIsTakenOff() throws Exception {
    Loaded data = csv("cost,rate,mass\n\"$1,200.50\",5%,3 kg\n-$2,7.5 %,4kg\n($3),0,5 kg\n");
    assertThat(data.rows()).containsExactly("1200.5,5,3", "-2,7.5,4", "-3,0,5");
    assertThat(notes).contains("Used as numbers: cost (in $), rate (in %), mass (in kg)");
  }

  @Test
  void severalUnitsAreNeverMixed() throws Exception {
    assertThat(csv("mass,x\n3 kg,1\n400 g,2\n").type("mass")).isEqualTo(Column.Type.TEXT);
    refused("a.csv", "cost\n" + rows(LATE, i -> "$" + i) + "£4\n")
        .hasMessageContainingAll("line 40002", "'£4'");
    try (TableReader files =
        TableReader.open(
            List.of(file("a.csv", "cost\n$1\n"), file("b.csv", "cost\n£1\n")),
            ReadOptions.DETECT)) {
      assertThatThrownBy(files::load)
          .hasMessageContainingAll("b.csv", "in £ here, but in $ before");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 2\n3 -4\n",
        "  1.5    2 \n  3\t -4\n",
        "# x y\n1.5 2\n3 -4\n",
        "\"the x\" y\r\n1,5 2\r\n3 -4\r\n",
        "Run of May\n\nx y\n1.5 2\n3 -4"
      })
  void spacesSeparateNumbers(String text) throws Exception {
    assertThat(csv(text).rows()).containsExactly("1.5,2", "3,-4");
  }

  @Test
  void theRowNamesOfRNeedNoName() throws Exception {
    Loaded data = csv("\"x\" \"y\"\n\"1\" 0.5 2\n\"2\" 3 4\n");
    assertThat(data.rows()).containsExactly("1,0.5,2", "2,3,4");
    assertThat(notes).contains("Used as numbers: x, y");
  }

  @Test
  void spacesWithinCellsSeparateNothing() throws Exception {
    assertThat(csv("x, y\n1, 2\n3, 4\n").rows()).containsExactly("1,2", "3,4");
    assertThat(csv("room\nHall 1\nHall 2\n").values(0)).containsExactly("Hall 1", "Hall 2");
    assertThat(csv("sum\n1 200\n3 400\n").numbers(0)).containsExactly(1200, 3400);
    assertThat(csv("the name,x\nHall 1 a,2\nHall 2 b,3\n").numbers(1)).containsExactly(2, 3);
  }

  @Test
  void backslashesEscapeQuotesWhereNothingElseFits() throws Exception {
    assertThat(csv("c,x\n\"a \\\"b\\\", \\\\\",1\n\"9\\\"\",2\n").values(0))
        .containsExactly("a \"b\", \\", "9\"");
    assertThat(csv("c,x\n\"D:\\\",1\n\"a\\\"\"b\",2\n").values(0))
        .containsExactly("D:\\", "a\\\"b");
    refused("a.csv", "c,x\n" + rows(LATE, i -> "a,1") + "\"a \\\"b\\\" c\",1\n")
        .hasMessageContainingAll("line 40002", "Backslash");
  }

  @Test
  void aLongTailOfRareValuesIsText() throws Exception {
    String text =
        "product,x\n"
            + rows(2000, i -> "item" + (char) ('a' + i % 7) + (i % 4 == 0 ? "x" + i : "") + ",1");
    assertThat(csv(text).type("product")).isEqualTo(Column.Type.TEXT);
  }
}
