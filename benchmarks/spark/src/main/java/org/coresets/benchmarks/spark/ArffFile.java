package org.coresets.benchmarks.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/**
 * A plain, dense and compressed ARFF file. The project's reader brings libraries that clash with
 * Spark's.
 *
 * @param values each attribute's nominal values; empty if it is numeric
 * @param cells numbers, and the indices of nominal values
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ArffFile(List<List<String>> values, double[][] cells) {
  /** Empty, with a note, if the folder lacks the data. */
  static Optional<ArffFile> read(Path folder, String name) throws IOException {
    Path file = folder.resolve(name + ".arff.gz");
    if (!Files.exists(file)) {
      System.out.println("\nSkipping " + name + ": there is no " + file + ".");
      return Optional.empty();
    }
    List<List<String>> values = new ArrayList<>();
    List<double[]> cells = new ArrayList<>();
    try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file), 1 << 16);
        BufferedReader text =
            new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (line.startsWith("@attribute")) {
          boolean numeric = line.endsWith("numeric");
          values.add(numeric ? List.of() : List.of(line.replaceAll(".*\\{|}", "").split(",", -1)));
        } else if (!line.isBlank() && !line.startsWith("@") && !line.startsWith("%")) {
          String[] words = line.split(",", -1);
          double[] row = new double[words.length];
          Arrays.setAll(
              row,
              c ->
                  values.get(c).isEmpty()
                      ? Double.parseDouble(words[c])
                      : values.get(c).indexOf(words[c]));
          cells.add(row);
        }
      }
    }
    return Optional.of(new ArffFile(values, cells.toArray(new double[0][])));
  }
}
