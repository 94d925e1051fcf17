package org.coresets.benchmarks.sparse;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.Commands;
import org.coresets.benchmarks.support.Measure;
import org.coresets.data.Row;
import org.coresets.data.Rows;

/** scikit-learn's KMeans with one start, on all rows. It times itself, from rows in memory. */
final class ScikitLearn {
  private ScikitLearn() {}

  /** The cost and the time for each of so many seeds. */
  static List<Measure.Timed<Double>> kMeans(Rows rows, int k, int seeds) throws Exception {
    Path file = Files.createTempFile("rows", ".csr");
    try {
      write(rows, file);
      return Commands.python("sklearn_peer.py", file, k, seeds)
          .lines()
          .map(line -> line.split(" ", -1))
          .map(run -> new Measure.Timed<>(Double.valueOf(run[1]), Double.parseDouble(run[0])))
          .toList();
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Rows rows, Path file) throws IOException {
    Row[] all = Stream.generate(Row::new).limit(rows.size()).toArray(Row[]::new);
    rows.read(0, all.length, all);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(rows.size());
      out.writeInt(rows.columns());
      for (Row row : all) {
        out.writeInt(row.count());
      }
      for (Row row : all) {
        for (int entry = 0; entry < row.count(); entry++) {
          out.writeInt(row.column(entry));
          out.writeDouble(row.value(entry));
        }
      }
    }
  }
}
