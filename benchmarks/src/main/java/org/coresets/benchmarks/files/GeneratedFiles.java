package org.coresets.benchmarks.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.write.SafeFile;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.weka.internal.io.InstanceTables;
import weka.core.Instances;

/** Input files, which are written once and kept under {@code benchmarks/target}. */
final class GeneratedFiles {

  private static final int CLUSTERS = 20;

  private GeneratedFiles() {}

  static Path place(String name) throws IOException {
    return Files.createDirectories(DataFolder.projectRoot().resolve("benchmarks/target/files"))
        .resolve(name);
  }

  /** A CSV file of 20 Gaussian clusters with cells such as 123.4567. */
  static Path clusters(long rows, int columns) throws IOException {
    Path file = place("clusters-" + rows + "x" + columns + ".csv");
    if (!Files.exists(file)) {
      SafeFile.write(file, out -> write(rows, columns, out));
    }
    return file;
  }

  private static void write(long rows, int columns, OutputStream out) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] centres = random.doubles((long) CLUSTERS * columns, 200, 900).toArray();
    out.write(
        IntStream.range(0, columns)
            .mapToObj(c -> "c" + c)
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(StandardCharsets.UTF_8));
    String cell = "000.0000,";
    byte[] line =
        (cell.repeat(columns - 1) + cell.replace(',', '\n')).getBytes(StandardCharsets.UTF_8);
    for (long row = 0; row < rows; row++) {
      int centre = columns * random.nextInt(CLUSTERS);
      for (int c = 0; c < columns; c++) {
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

  /** Real rows of numbers, categories and missing cells, repeated up to about 200 MB. */
  static Path repeated(String name, Instances data) throws IOException {
    Path file = place(name + "-repeated.csv");
    if (!Files.exists(file)) {
      Path once = place(name + ".csv");
      MemoryTable table = InstanceTables.table(data);
      TableWriter.write(once, table.schema(), false, output -> output.write(table.rows()));
      byte[] text = Files.readAllBytes(once);
      int firstRow = new String(text, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
      SafeFile.write(
          file,
          out -> {
            out.write(text);
            for (long bytes = text.length; bytes < 200_000_000; bytes += text.length) {
              out.write(text, firstRow, text.length - firstRow);
            }
          });
      Files.delete(once);
    }
    return file;
  }
}
