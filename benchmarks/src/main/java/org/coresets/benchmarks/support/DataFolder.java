package org.coresets.benchmarks.support;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import weka.core.Instances;

/** A folder of data sets, each a file {@code NAME.arff.gz}. */
public final class DataFolder {
  private final Path folder;

  private DataFolder(Path folder) {
    this.folder = folder;
  }

  /** The root of the checkout. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("coresets.root", "."));
  }

  /** The data that ships with the project. */
  public static DataFolder bundled() {
    return at(projectRoot().resolve("data"));
  }

  public static DataFolder at(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("There is no folder " + folder);
    }
    return new DataFolder(folder);
  }

  /** Those of the named sets that the folder has. The others are reported as skipped. */
  public List<String> present(String... names) {
    List<String> present = new ArrayList<>();
    for (String name : names) {
      if (Files.exists(file(name))) {
        present.add(name);
      } else {
        Table.skip(name, "there is no " + file(name));
      }
    }
    return present;
  }

  public Path file(String name) {
    return folder.resolve(name + ".arff.gz");
  }

  /** A whole set, with no class attribute marked. */
  public Instances load(String name) throws IOException {
    try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file(name)), 1 << 16);
        Reader text = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      return new Instances(text);
    }
  }

  /** A set's numeric attributes, each scaled to [0, 1]. */
  public double[][] scaledNumeric(String name) throws IOException {
    Instances data = load(name);
    List<ColumnKind> kinds =
        Columns.all(data).stream()
            .map(kind -> kind == ColumnKind.NUMERIC ? kind : ColumnKind.IGNORED)
            .toList();
    Rows points = EncodedData.of(data, kinds, Scaling.RANGE, Run.seeded(0)).points();
    Row row = new Row();
    double[][] cells = new double[points.size()][];
    for (int i = 0; i < cells.length; i++) {
      points.read(i, row);
      cells[i] = row.toArray(points.columns());
    }
    return cells;
  }
}
