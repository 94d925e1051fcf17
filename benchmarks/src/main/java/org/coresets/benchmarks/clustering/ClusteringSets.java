package org.coresets.benchmarks.clustering;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.coresets.Coreset;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import weka.core.Instances;

/** The data of the clustering benchmarks. */
final class ClusteringSets {
  static final int CLUSTERS = 20;

  private ClusteringSets() {}

  /** Those of the sets that are present. {@code -Dsets=a,b} narrows them. */
  static List<String> names(DataFolder data, String... names) {
    String wanted = System.getProperty("sets");
    return data.present(names).stream()
        .filter(name -> wanted == null || List.of(wanted.split(",", -1)).contains(name))
        .toList();
  }

  /** A set's numeric attributes in their own units, plus the shift. */
  static Rows unscaled(DataFolder data, String name, double shift) throws IOException {
    Instances set = data.load(name);
    Rows points = EncodedData.of(set, Columns.amounts(set), Scaling.NONE, Run.seeded(0)).points();
    double[][] cells = new double[points.size()][];
    Row row = new Row();
    for (int i = 0; i < cells.length; i++) {
      points.read(i, row);
      cells[i] = Arrays.stream(row.toArray(points.columns())).map(x -> x + shift).toArray();
    }
    return Rows.of(cells);
  }

  /** A uniform sample as large as the summary. */
  static Coreset uniformLike(Coreset summary, Run run) {
    return KMeansObjective.of(1)
        .withMethod(KMeansMethod.UNIFORM)
        .summarize(summary.source(), summary.size(), run);
  }

  /** The median of the values, and the worst in brackets. */
  static String medianAndWorst(double[] values) {
    return "%s (%s)"
        .formatted(Table.fixed(Measure.median(values), 3), Table.fixed(Measure.max(values), 3));
  }
}
