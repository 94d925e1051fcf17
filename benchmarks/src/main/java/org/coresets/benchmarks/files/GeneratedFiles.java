package org.coresets.benchmarks.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.io.internal.write.SafeFile;

/** Input files, which are written once and kept under {@code benchmarks/target}. */
final class GeneratedFiles {
  private static final int COLUMNS = 10;
  private static final int CLUSTERS = 20;

  private GeneratedFiles() {}

  static Path place(String name) throws IOException {
    return Files.createDirectories(DataFolder.projectRoot().resolve("benchmarks/target/files"))
        .resolve(name);
  }

  /** A CSV file of 20 Gaussian clusters in 10 columns, with cells such as 123.4567. */
  static Path clusters(long rows) throws IOException {
    Path file = place("clusters-" + rows + ".csv");
    if (!Files.exists(file)) {
      SafeFile.write(file, out -> write(rows, out));
    }
    return file;
  }

  private static void write(long rows, OutputStream out) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] centres = random.doubles((long) CLUSTERS * COLUMNS, 200, 900).toArray();
    out.write("a,b,c,d,e,f,g,h,i,j\n".getBytes(StandardCharsets.UTF_8));
    String cell = "000.0000,";
    byte[] line =
        (cell.repeat(COLUMNS - 1) + cell.replace(',', '\n')).getBytes(StandardCharsets.UTF_8);
    for (long row = 0; row < rows; row++) {
      int centre = COLUMNS * random.nextInt(CLUSTERS);
      for (int c = 0; c < COLUMNS; c++) {
        int digits = (int) (10_000 * (centres[centre + c] + 10 * random.nextGaussian()));
        for (int at = (c + 1) * cell.length() - 2; at >= c * cell.length(); at--) {
          if (line[at] != '.') {
            line[at] = (byte) ('0' + digits % 10);
            digits /= 10;
          }
        }
      }
      out.write(line);
    }
  }
}
