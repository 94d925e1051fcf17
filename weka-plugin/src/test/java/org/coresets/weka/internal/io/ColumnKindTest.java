package org.coresets.weka.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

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
    Instances data = csv(MIXED);
    assertThat(data.get(7).toString()).isEqualTo("7,7,c1,'note 7',2024-01-02,01007");
    assertThat(notes)
        .contains("Used as numbers: x", "Used as categories: colour")
        .anyMatch(
            note -> note.contains("id (an id), note (many different values), day (dates), zip"));
  }

  @Test
  void wholeNumbersMayHaveAPoint() throws Exception {
    Instances data = csv("id,c\n1.0,1\n2.0,1.0\n3.0,2.0\n", "-nominal-columns", "c");
    assertThat(data.attribute("id").isString()).isTrue();
    assertThat(data.attributeToDoubleArray(1)).containsExactly(0, 0, 1);
  }

  @Test
  void warnsOfLookAlikesAndTotals() throws Exception {
    assertThat(csv("c,x\nred,1\nRed.,2\nTotal,3\n").attribute(0).numValues()).isEqualTo(3);
    assertThat(notes)
        .contains("In column 'c', 'red' and 'Red.' count as different values.")
        .anyMatch(note -> note.contains("row of totals"));
  }

  @Test
  void theUserOverridesKinds() throws Exception {
    Instances data =
        csv(MIXED, "-numeric-columns", "id", "-text-columns", "2-3", "-nominal-columns", "day");
    assertThat(data.attribute("id").isNumeric()).isTrue();
    assertThat(data.attribute("x").isString()).isTrue();
    assertThat(data.attribute("colour").isString()).isTrue();
    assertThat(data.attribute("day").numValues()).isEqualTo(2);
    refused("a.csv", MIXED, "-text-columns", "name").hasMessageContainingAll("'name'", "colour");
  }

  @Test
  void aClassWrittenAsNumbersIsNominal() throws Exception {
    List<String> names = List.of(file("a.csv", "x,y\n1.5,0\n2.5,1\n3,NA\n"));
    try (TableReader files =
        InstanceFiles.open(names, ReadOptions.DETECT.withClass("last", true))) {
      Instances data = InstanceFiles.load(files);
      assertThat(data.classAttribute().toString()).isEqualTo("@attribute y {0,1}");
      assertThat(data.get(2).classIsMissing()).isTrue();
    }
  }

  @Test
  void labelsAreNumberedInFileOrderOnAnyThreads() throws Exception {
    String text = "x,c\n" + rows(100_000, i -> i + ",v" + i / 1000) + "0,late";
    for (int threads : new int[] {1, 4}) {
      ReadOptions options = ReadOptions.DETECT.withThreads(threads);
      try (TableReader files = InstanceFiles.open(List.of(file("a.csv", text)), options)) {
        Instances data = InstanceFiles.load(files);
        assertThat(data.lastInstance().stringValue(1)).isEqualTo("late");
        assertThat(data.subList(0, 100_000))
            .allMatch(r -> r.value(1) == Math.floor(r.value(0) / 1000));
      }
    }
  }

  @Test
  void aWrongGuessIsCorrectedForAFileAndExplainedForAPipe() throws Exception {
    String text = "x,late,c\n" + rows(3000, i -> i + ",,a") + rows(3000, i -> i + ",b,w" + i);
    Instances data = csv(text);
    assertThat(data).hasSize(6000);
    assertThat(data.attribute("late").isNominal()).isTrue();
    assertThat(data.attribute("c").isString()).isTrue();

    InputStream original = System.in;
    try {
      System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
      assertThatThrownBy(() -> load("-"))
          .hasMessageContainingAll("standard input, line 3002", "'late'", "-nominal-columns");
      System.setIn(new ByteArrayInputStream(gzip(text)));
      assertThat(load("-", "-nominal-columns", "late", "-text-columns", "c")).hasSize(6000);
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
    try (TableReader files =
        InstanceFiles.open(List.of(first, second, third), ReadOptions.DETECT)) {
      for (int pass = 0; pass < 2; pass++) {
        assertThat(InstanceFiles.load(files).stream().map(Object::toString))
            .containsExactly("1,red", "2.5,blue", "3,red", "4,blue,{2}");
      }
    }
    List<String> unlike = List.of(first, file("d.csv", "x,d\n1,red\n"));
    try (TableReader files = InstanceFiles.open(unlike, ReadOptions.DETECT)) {
      assertThatThrownBy(() -> InstanceFiles.load(files))
          .hasMessageContainingAll("d.csv", "lacks column 'c'");
    }
  }

  @Test
  void aTestFileTakesTheModelsColumns() throws Exception {
    Instances header = new Instances(csv("x,c,y\n1,a,no\n2,b,yes\n"), 0);
    header.setClassIndex(2);
    List<String> test = List.of(file("t.csv", "c,other,x\nb,7,5\nnew,7,6\n"));
    StringBuilder seen = new StringBuilder();
    try (TableReader files = InstanceFiles.openFor(header, test, ReadOptions.DETECT)) {
      InstanceFiles.forEachBatch(
          files, header, batch -> seen.append(batch.get(0) + " " + batch.get(1)));
      assertThat(files.notes()).anyMatch(note -> note.contains("such as 'new'"));
    }
    assertThat(seen.toString()).isEqualTo("5,b,? 6,?,?");
  }
}
