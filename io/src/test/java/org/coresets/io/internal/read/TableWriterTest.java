package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coresets.io.internal.write.SafeFile;
import org.coresets.io.internal.write.TableWriter;
import org.junit.jupiter.api.Test;

class TableWriterTest extends ReaderFixture {
  @Test
  void formulasStayText() throws Exception {
    Path file = folder.resolve("a.csv");
    TableWriter.write(
        csv("=x,note\n1,=1+1\n2,@cmd\n3,-3\n4,\"a,b;=c\"\n", "-text-columns", "note").table(),
        file);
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
