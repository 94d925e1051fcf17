package org.coresets.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.coresets.io.internal.table.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvDialectTest extends ReaderFixture {
  private static final String CLEAN = "x,who,y\n1.5,O'Brien,-2\n1234.25,Zoë €,30\n3,O'Brien,4\n";

  static Stream<Arguments> spellings() throws IOException {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        text("clean", CLEAN),
        text("byte-order mark", "\ufeff" + CLEAN),
        arguments("UTF-16", CLEAN.getBytes(UTF_16)),
        arguments("UTF-16, little end", ("\ufeff" + CLEAN).getBytes(UTF_16LE)),
        arguments("UTF-16, unmarked", CLEAN.getBytes(UTF_16LE)),
        arguments("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
        arguments("gzip", gzip(CLEAN)),
        text("CRLF", CLEAN.replace("\n", "\r\n")),
        text("CR", CLEAN.replace("\n", "\r")),
        text("no last line end", CLEAN.strip()),
        text("semicolons", CLEAN.replace(',', ';')),
        text("tabs", CLEAN.replace(',', '\t')),
        text("separator line", "sep=|\n" + CLEAN.replace(',', '|')),
        text("decimal commas", german),
        text("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
        text("thousands points", german.replace("1234", "1.234")),
        text("thousands spaces", german.replace("1234", "1\u00a0234")),
        text("thousands commas", CLEAN.replace("1234.25", "\"1,234.25\"")),
        text("typographic minus", CLEAN.replace('-', '\u2212')),
        text("exponent", CLEAN.replace("1.5", "15E-1")),
        text("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        text("spaces", CLEAN.replaceAll("[^,\n]+", " $0 ")),
        text("spaces around quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        text("empty rows", "\n" + CLEAN.replace("\n", "\n\n,,\n  \n")),
        text("trailing separators", CLEAN.replace("\n", ",\n")),
        text("trailing separators in the data", CLEAN.replaceAll("(\\d)\n", "$1,\n")),
        text("title", "Sales, by person\n\n" + CLEAN),
        text("padded title", "Sales,,\nRows,3,\n,,\n" + CLEAN),
        text("group names", "Seller,,Result\n" + CLEAN));
  }

  private static Arguments text(String name, String text) {
    return arguments(name, text.getBytes(UTF_8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void readsLikeTheCleanFile(String name, byte[] bytes) throws Exception {
    Loaded data = load(file("data.csv", bytes));
    assertThat(names(data)).as(name).containsExactly("x", "who", "y");
    assertThat(data.numbers(0)).containsExactly(1.5, 1234.25, 3);
    assertThat(data.numbers(1)).containsExactly(0, 1, 0);
    assertThat(data.numbers(2)).containsExactly(-2, 30, 4);
    assertThat(data.values(1)).containsExactly("O'Brien", "Zoë €");
  }

  @Test
  void quotedCellsSurviveEveryCutBetweenChunks() throws Exception {
    String note = "a, \"\"b\"\"\r\n5\"\" c ";
    Loaded data =
        csv("x,note,size\r\n" + rows(30_000, i -> i + ",\"" + note + i + "\",5\" disk\r"));
    assertThat(data.size()).isEqualTo(30_000);
    for (int i = 0; i < data.size(); i++) {
      assertThat(data.number(i, 0)).isEqualTo(i);
      assertThat(data.text(i, 1)).isEqualTo("a, \"b\"\n5\" c " + i);
    }
    assertThat(data.values(2).get(0)).isEqualTo("5\" disk");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "NaN", "null", "NULL", "?", "", "n/a", "#N/A"})
  void readsMissingNumbers(String missing) throws Exception {
    Loaded data = csv("x,y\n" + missing + ",2\n3," + missing + "\n");
    assertThat(data.numbers(0)).containsExactly(Double.NaN, 3);
    assertThat(data.numbers(1)).containsExactly(2, Double.NaN);
  }

  @Test
  void namesEmptyAndRepeatedHeaderCells() throws Exception {
    assertThat(names(csv("a,,a,a_3\n1,2,3,4\n"))).containsExactly("a", "column2", "a_3_3", "a_3");
  }

  @Test
  void tellsAHeaderFromData() throws Exception {
    assertThat(csv("5.1,3.5,setosa\n4.9,3,setosa\n").size()).isEqualTo(2);
    assertThat(notes).anyMatch(note -> note.contains("-header yes"));
    assertThat(csv("1,2,3\n4,5,6\n").size()).isEqualTo(2);
    assertThat(csv("1,2,3\n4,5,6\n", "-header", "yes").size()).isEqualTo(1);
    assertThat(names(csv("0,1\n4.5,5\n7,7\n"))).containsExactly("0", "1");
    assertThat(csv("0,1\n4.5,5\n", "-header", "no").size()).isEqualTo(2);
    assertThat(names(csv("land,2019,2020\nA,5,6\nB,7,8\n")))
        .containsExactly("land", "2019", "2020");
    assertThat(names(csv("Title,\ncolour,shape\nred,round\n"))).containsExactly("colour", "shape");
  }

  @Test
  void readsOneColumn() throws Exception {
    assertThat(csv("x\n1,5\n2,25\n").numbers(0)).containsExactly(1.5, 2.25);
    assertThat(csv("Title\n\nx\n1\n2\n").numbers(0)).containsExactly(1, 2);
  }

  @Test
  void settlesAnAmbiguousMarkByEvidenceOrOption() throws Exception {
    String unsure = "x;y\n1,234;2\n";
    refused("a.csv", unsure).hasMessageContainingAll("line 2", "'1,234'", "-decimal-mark");
    assertThat(csv(unsure, "-decimal-mark", "comma").number(0, 0)).isEqualTo(1.234);
    assertThat(csv(unsure, "-decimal-mark", "point").number(0, 0)).isEqualTo(1234);
    assertThat(csv(unsure + "0,5;2\n").number(0, 0)).isEqualTo(1.234);
    refused("a.csv", "x;y\n0,5;1.234\n").hasMessageContainingAll("'1.234'", "ambiguous");
    refused("a.csv", "x;y\n1.5;1\n2.5;1\n2,5;1\n").hasMessageContainingAll("line 4", "point");
  }

  @Test
  void takesTheEncodingFromTheUser() throws Exception {
    String file = file("a.csv", "x,город\n1,Тверь\n".getBytes(Charset.forName("windows-1251")));
    assertThat(load(file, "-encoding", "windows-1251").text(0, 1)).isEqualTo("Тверь");
    load(file);
    assertThat(notes).anyMatch(note -> note.contains("-encoding"));
  }

  private static Stream<String> names(Loaded data) {
    return data.table().schema().fields().stream().map(Field::name);
  }
}
