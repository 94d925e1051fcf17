package org.coresets.benchmarks.kmeans;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.coresets.benchmarks.support.Commands;
import org.coresets.benchmarks.support.Measure;
import org.coresets.data.Row;
import org.coresets.data.Rows;

/** faiss, which times itself from rows in memory. */
final class Faiss {
  private Faiss() {}

  static boolean isPresent() throws InterruptedException {
    return Commands.pythonHas("faiss");
  }

  /** 25 iterations on at most 256 rows a centre, which are its defaults. */
  static Measure.Timed<double[][]> train(Rows rows, int k)
      throws IOException, InterruptedException {
    return run("train", rows, new double[k][rows.columns()]);
  }

  /** The median seconds for finding every row's nearest centre. */
  static double assign(Rows rows, double[][] centres) throws IOException, InterruptedException {
    return run("assign", rows, centres).seconds();
  }

  private static Measure.Timed<double[][]> run(String task, Rows rows, double[][] centres)
      throws IOException, InterruptedException {
    Path rowsFile = Files.createTempFile("rows", ".f32");
    Path centresFile = Files.createTempFile("centres", ".f32");
    try {
      write(rows, rowsFile);
      write(Rows.of(centres), centresFile);
      String seconds =
          Commands.python(
              "faiss_peer.py", task, rowsFile, rows.columns(), centresFile, centres.length);
      ByteBuffer cells =
          ByteBuffer.wrap(Files.readAllBytes(centresFile)).order(ByteOrder.LITTLE_ENDIAN);
      double[][] found = new double[centres.length][rows.columns()];
      for (double[] centre : found) {
        Arrays.setAll(centre, j -> cells.getFloat());
      }
      return new Measure.Timed<>(found, Double.parseDouble(seconds.strip()));
    } finally {
      Files.delete(rowsFile);
      Files.delete(centresFile);
    }
  }

  private static void write(Rows rows, Path file) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * rows.columns()).order(ByteOrder.LITTLE_ENDIAN);
    Row row = new Row();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
      for (int i = 0; i < rows.size(); i++) {
        rows.read(i, row);
        for (int j = 0; j < row.count(); j++) {
          bytes.putFloat(Float.BYTES * j, (float) row.value(j));
        }
        out.write(bytes.array());
      }
    }
  }
}
