package org.coresets.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats that need a library, in a Weka that brings an older Commons Compress of its own. */
class InstalledFormatsIT {
  private static final Path SAMPLES = Path.of("../io/src/test/resources/org/coresets/io/formats");

  @TempDir static Path home;
  private static StockWeka weka;

  @BeforeAll
  static void install() throws IOException, InterruptedException {
    weka = StockWeka.install(home, Path.of(System.getProperty("java.home")), true);
  }

  private static String kept(Path file) throws IOException, InterruptedException {
    return weka.run(".ClusteringCoreset", "-N", "1", "-i", file.toString()).output();
  }

  @Test
  void readsATarInBzip2() throws Exception {
    Path file = home.resolve("days.tar.bz2");
    byte[] table = "x,y\n1,2\n3,4\n".getBytes(StandardCharsets.UTF_8);
    try (OutputStream packed = new BZip2CompressorOutputStream(Files.newOutputStream(file));
        TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
      TarArchiveEntry entry = new TarArchiveEntry("monday.csv");
      entry.setSize(table.length);
      tar.putArchiveEntry(entry);
      tar.write(table);
      tar.closeArchiveEntry();
    }
    assertThat(kept(file).lines()).containsSubsequence("@data", "1,2", "3,4");
  }

  @Test
  void readsAWorkbook() throws Exception {
    assertThat(kept(SAMPLES.resolve("covered.xlsx")).lines())
        .containsSubsequence("@data", "1,2", "3,4");
  }

  @Test
  void readsParquetInZstd() throws Exception {
    assertThat(kept(SAMPLES.resolve("zstd.parquet")).lines())
        .containsSubsequence("@data", "0,a", "0.25,b");
  }
}
