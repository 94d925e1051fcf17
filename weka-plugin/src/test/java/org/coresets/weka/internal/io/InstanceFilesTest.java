package org.coresets.weka.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** The reader and the writer beside Weka's own. */
class InstanceFilesTest {
  @TempDir Path folder;

  String file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  String file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  Instances load(String file) throws IOException {
    try (TableReader files = InstanceFiles.open(List.of(file), ReadOptions.DETECT)) {
      return InstanceFiles.load(files);
    }
  }

  Instances csv(String text) throws Exception {
    return load(file("data.csv", text));
  }

  private static final String HEADER =
      """
      % a comment
      @RELATION 'my data'
      @attribute x numeric
      @attribute 'the kind' {a,'b c','?',O}
      @attribute day date yyyy-MM-dd
      @data
      """;
  private static final String ROWS =
      """
      1.5,a,2024-01-02
      % another comment
      -2e-9 , 'b c' , "2024-03-04" , {0.25} % and one more

      ?\t'?'\t?
      {0 7, 1 O}, {3}
      {}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void agreesWithWekasOwnReader(String end) throws Exception {
    Instances expected = new Instances(new StringReader(HEADER + ROWS));
    Instances data = load(file("data", "\ufeff" + (HEADER + ROWS).replace("\n", end)));
    assertThat(data.equalHeadersMsg(expected)).isNull();
    assertThat(data.relationName()).isEqualTo("my data");
    assertThat(data).hasSize(5);
    for (int i = 0; i < 5; i++) {
      assertThat(data.get(i).toDoubleArray()).containsExactly(expected.get(i).toDoubleArray());
      assertThat(data.get(i).weight()).isEqualTo(expected.get(i).weight());
      assertThat(data.get(i) instanceof SparseInstance).isEqualTo(i >= 3);
    }
  }

  @Test
  void leavesOtherFormatsToWeka() throws Exception {
    Instances data = load(file("a.libsvm", "1 1:0.5 3:2\n-1 2:4\n"));
    assertThat(data.get(0).toDoubleArray()).containsExactly(0.5, 0, 2, 1);
    assertThat(data.get(1).toDoubleArray()).containsExactly(0, 4, 0, -1);
    assertThat(data.get(1)).isInstanceOf(SparseInstance.class);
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

  private static final List<String> TEXTS =
      List.of(
          "=1+1", "'=kept", "@cmd", "-3", "a,b;=c", "O'Brien \"x\"", "two\nlines", "50% \\ {ü}");

  private static Instances awkward() {
    Instances data =
        new Instances(
            "r", new ArrayList<>(List.of(new Attribute("=x"), new Attribute("note", true))), 0);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 400; i++) {
      double x = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-300, 300));
      double note = data.attribute(1).addStringValue(TEXTS.get(i % TEXTS.size()));
      data.add(new DenseInstance(random.nextDouble() * 1e-7, new double[] {x, note}));
    }
    data.get(5).setMissing(0);
    return data;
  }

  private static void assertSameRows(Instances actual, Instances expected) {
    assertThat(actual.attribute(0).name()).isEqualTo("=x");
    assertThat(actual.numAttributes()).isEqualTo(2);
    assertThat(actual.attributeToDoubleArray(0))
        .containsExactly(expected.attributeToDoubleArray(0));
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i).weight()).isEqualTo(expected.get(i).weight());
      assertThat(actual.get(i).stringValue(1)).isEqualTo(expected.get(i).stringValue(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.arff", "a.csv", "a.tsv", "a.arff.gz", "a.CSV.GZ"})
  void valuesAndWeightsReadBackExactly(String name) throws Exception {
    InstanceFiles.write(awkward(), folder.resolve(name));
    assertSameRows(load(folder.resolve(name).toString()), awkward());
  }

  @Test
  void wekaReadsSparseOutputExactly() throws Exception {
    Instances sparse = awkward();
    sparse.replaceAll(SparseInstance::new);
    Path file = folder.resolve("a.arff");
    InstanceFiles.write(sparse, file);
    assertSameRows(new Instances(new StringReader(Files.readString(file))), awkward());
    assertSameRows(load(file.toString()), awkward());
  }

  @Test
  void attributeWeightsAndRelationalCellsTravel() throws Exception {
    String text =
        """
    @relation r
    @attribute x real {2}
    @attribute bag relational
    @attribute a numeric
    @attribute b {u,'v w'}
    @end bag
    @attribute c {p,'\\351'} {0.5}
    @data
    1,"1,u\\n2,'v w'",p
    2,?,'\\351'
    """;
    Instances expected = new Instances(new StringReader(text));
    Path copy = folder.resolve("copy.arff");
    InstanceFiles.write(load(file("a.arff", text)), copy);
    for (Instances data :
        List.of(load(copy.toString()), new Instances(new StringReader(Files.readString(copy))))) {
      assertThat(data.toString()).isEqualTo(expected.toString());
      assertThat(data.attribute("x").weight()).isEqualTo(2);
      assertThat(data.attribute("c").weight()).isEqualTo(0.5);
      assertThat(data.get(0).relationalValue(1).get(1).stringValue(1)).isEqualTo("v w");
    }
  }
}
