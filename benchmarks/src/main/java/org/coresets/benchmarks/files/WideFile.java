package org.coresets.benchmarks.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Table;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.io.InstanceFiles;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetProjectiveClustering;
import weka.filters.unsupervised.attribute.CoresetPCA;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/** Schemes on a CSV file of 100 rows and 50,000 columns, each in a new JVM with a small heap. */
public final class WideFile {
  private static final int ROWS = 100;
  private static final int COLUMNS = 50_000;
  private static final String HEAP = "-Xmx256m";

  private WideFile() {}

  public static void run(DataFolder unused) throws Exception {
    String file = write().toString();
    Table table = new Table("command, with " + HEAP, "time", "over reading");
    double reading = FileSpeed.seconds(HEAP, WideFile.class, file);
    table.row("reading alone", Table.seconds(reading), "");
    Map<String, String> files =
        Map.of("@in", file, "@out", GeneratedFiles.place("wide.arff").toString());
    List<Map.Entry<Class<?>, String>> commands =
        List.of(
            Map.entry(ClusteringCoreset.class, "-i @in -o @out"),
            Map.entry(ClusteringCoreset.class, "-size 20 -i @in -o @out"),
            Map.entry(CoresetPCA.class, "-i @in -o @out"),
            Map.entry(CoresetPCA.class, "-method svd -i @in -o @out"),
            Map.entry(CoresetKMeans.class, "-N 4 -t @in"),
            Map.entry(CoresetProjectiveClustering.class, "-N 4 -t @in"));
    for (Map.Entry<Class<?>, String> command : commands) {
      String[] arguments =
          Stream.of(command.getValue().split(" ", -1))
              .map(word -> files.getOrDefault(word, word))
              .toArray(String[]::new);
      double seconds = FileSpeed.seconds(HEAP, command.getKey(), arguments);
      String options = command.getValue().replaceAll("-. @\\w+", "");
      table.row(
          (command.getKey().getSimpleName() + " " + options).strip(),
          Table.seconds(seconds),
          Table.times(seconds, reading));
    }
  }

  /** Two-digit numbers around four centres: 15 MB. */
  private static Path write() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] centres = random.ints(4L * COLUMNS, 25, 85).toArray();
    List<String> lines = new ArrayList<>(List.of(line(c -> "g" + c)));
    for (int row = 0; row < ROWS; row++) {
      int first = row % 4 * COLUMNS;
      lines.add(line(c -> Integer.toString(centres[first + c] + random.nextInt(-15, 16))));
    }
    return Files.write(GeneratedFiles.place("wide.csv"), lines);
  }

  private static String line(IntFunction<String> cell) {
    return IntStream.range(0, COLUMNS).mapToObj(cell).collect(Collectors.joining(","));
  }

  /** The new JVM that only loads the file as Weka's instances. */
  public static void main(String[] arguments) throws IOException {
    try (TableReader file = InstanceFiles.open(List.of(arguments), ReadOptions.DETECT)) {
      System.out.println(InstanceFiles.load(file).size());
    }
  }
}
