package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coresets.io.internal.table.ReadOptions;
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

  @Test
  void arffKeepsItsInputsCodePageOrSaysThatItIsUtf8() throws Exception {
    Charset windows = Charset.forName("windows-1252");
    String text = "@relation r\n\n@attribute town {Köln,Wien}\n\n@data\nKöln\n";
    Path copy = folder.resolve("copy.arff");
    for (Charset charset : List.of(windows, StandardCharsets.UTF_8)) {
      try (TableReader files =
          TableReader.open(List.of(file("a.arff", text.getBytes(charset))), ReadOptions.DETECT)) {
        TableWriter.write(files.load(), copy, files.arffEncoding());
        assertThat(Files.readString(copy, charset)).endsWith("{Köln,Wien}\n\n@data\nKöln\n");
      }
    }
    assertThat(copy).content(StandardCharsets.UTF_8).contains("-Dfile.encoding=UTF-8");
    TableWriter.write(csv("town,x\nKöln,1\nŁódź,2\n").table(), copy, windows);
    assertThat(copy).content(StandardCharsets.UTF_8).contains("Łódź");
  }
}
