package org.coresets.weka.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.io.internal.write.SafeFile;
import org.coresets.io.internal.write.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

class TableWriterTest extends ReaderFixture {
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
  void formulasStayText() throws Exception {
    Path file = folder.resolve("a.csv");
    InstanceFiles.write(awkward(), file);
    assertThat(Files.readString(file))
        .startsWith("'=x,note,coreset_weight\n")
        .contains(",'=1+1,", ",'@cmd,", ",-3,", ",\"a,b;=c\",");
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws Exception {
    Path old = Path.of(file("a.csv", "old"));
    SafeFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> SafeFile.write(old, failing)).hasMessage(old + ": disk full");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void refusesWhatItCannotWrite() {
    assertThatThrownBy(() -> TableWriter.requireWritable(folder.resolve("no/a.csv")))
        .hasMessageContaining("folder does not exist");
    assertThatThrownBy(() -> TableWriter.requireWritable(folder.resolve("a.xlsx")))
        .hasMessageContaining(".arff, .csv, .tsv or .parquet");
  }
}
