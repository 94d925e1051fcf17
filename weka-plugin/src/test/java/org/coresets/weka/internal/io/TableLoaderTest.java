package org.coresets.weka.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coresets.io.DataFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.ConverterUtils;
import weka.core.converters.TableLoader;

class TableLoaderTest {
  @TempDir Path folder;

  @Test
  void wekaFindsItForNewFormatsAndKeepsItsOwnLoaders() {
    for (String name :
        List.of("a.parquet", "a.xlsx", "a.jsonl", "a.npy", "a.zip", "a.tar.gz", "a.csv.zst")) {
      assertThat(ConverterUtils.getLoaderForFile(name)).as(name).isInstanceOf(TableLoader.class);
    }
    for (String name : List.of("a.csv", "a.arff", "a.arff.gz", "a.json", "a.libsvm")) {
      assertThat(ConverterUtils.getLoaderForFile(name)).as(name).isNotInstanceOf(TableLoader.class);
    }
  }

  @Test
  void wekasDataSourceReadsParquetWithItsWeights() throws Exception {
    DataFiles.of(
            Files.writeString(folder.resolve("a.csv"), "x,kind,coreset_weight\n1.5,a,2\n3,b,1\n"))
        .read()
        .write(folder.resolve("a.parquet"));
    Instances data = ConverterUtils.DataSource.read(folder + "/a.parquet");
    assertThat(data).map(Instance::toString).containsExactly("1.5,a,{2}", "3,b");
  }

  @Test
  void aFileThatIsNotWhatItsNameSaysIsRefusedOnce() throws Exception {
    TableLoader loader = new TableLoader();
    loader.setFile(Files.writeString(folder.resolve("a.parquet"), "%PDF-1.7").toFile());
    assertThatThrownBy(loader::getDataSet).hasMessageContaining("a PDF document");
  }

  @Test
  void aResetGivesFreshDataAndReadsOnlyAFileThatChanged() throws Exception {
    Path file = Files.writeString(folder.resolve("a.jsonl"), "{\"x\":1.5}\n{\"x\":2.5}\n");
    ByteArrayOutputStream notes = new ByteArrayOutputStream();
    PrintStream realErr = System.err;
    System.setErr(new PrintStream(notes, true, UTF_8));
    try {
      ConverterUtils.DataSource source = new ConverterUtils.DataSource(file.toString());
      Instances first = source.getDataSet();
      first.get(0).setValue(0, 9);
      first.delete(1);
      assertThat(source.getDataSet()).map(Instance::toString).containsExactly("1.5", "2.5");
      assertThat(notes.toString(UTF_8)).containsOnlyOnce("Used as numbers: x");

      Files.writeString(file, "{\"x\":7.5}\n");
      assertThat(source.getDataSet()).map(Instance::toString).containsExactly("7.5");
    } finally {
      System.setErr(realErr);
    }
  }
}
