package org.coresets.benchmarks.kmeans;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.run.Run;

/** The setting of the k-means benchmarks, and their measures. */
public final class KMeansSets {
  public static final int CLUSTERS = 20;

  /** The summary size at which distortion is measured. */
  public static final int DISTORTION_SIZE = 4000;

  private static final int DISTORTION_CANDIDATES = 5;
  private static final double MOST_PLAIN_PRODUCTS = 1e9;

  /** The median cost of scikit-learn 1.2.1's KMeans on all rows, over 5 seeds. */
  private static final Map<String, Double> REFERENCE_COSTS =
      Map.of("covertype", 251_858.0, "kddcup99", 21_441.0, "hubble-pixels", 970.5);

  private KMeansSets() {}

  public static List<String> names(DataFolder data) {
    return data.present("covertype", "kddcup99", "hubble-pixels");
  }

  public static double referenceCost(String name) {
    return Objects.requireNonNull(REFERENCE_COSTS.get(name));
  }

  /** The weighted sum of squared distances, by a plain loop unless that would take very long. */
  public static double cost(Rows rows, double[][] centres) {
    if (!rows.isSparse()
        && (double) rows.size() * rows.columns() * centres.length > MOST_PLAIN_PRODUCTS) {
      return KMeansModel.of(centres, rows, Run.seeded(0)).trainingCost();
    }
    double[] squaredNorms =
        Arrays.stream(centres).mapToDouble(centre -> new Row().wrap(centre).dot(centre)).toArray();
    return IntStream.range(0, rows.size())
        .parallel()
        .mapToDouble(
            i -> {
              Row row = new Row();
              rows.read(i, row);
              double least = Double.POSITIVE_INFINITY;
              for (int c = 0; c < centres.length; c++) {
                least = Math.min(least, distance(row, centres[c], squaredNorms[c]));
              }
              return rows.weight(i) * least;
            })
        .sum();
  }

  private static double distance(Row row, double[] centre, double squaredNorm) {
    double sum = squaredNorm;
    for (int entry = 0; entry < row.count(); entry++) {
      sum += row.value(entry) * (row.value(entry) - 2 * centre[row.column(entry)]);
    }
    return sum;
  }

  /** The worst ratio of the two costs, either way, over centres D²-sampled from the summary. */
  public static double distortion(Rows all, Rows summary, int seed) {
    double worst = 1;
    for (int candidate = 0; candidate < DISTORTION_CANDIDATES; candidate++) {
      Run run = Run.seeded(1000L * seed + candidate);
      KMeansModel centres = KMeans.of(CLUSTERS).withRestarts(1).seed(summary, run);
      double ratio = centres.cost(all, run) / centres.cost(summary, run);
      worst = Math.max(worst, Math.max(ratio, 1 / ratio));
    }
    return worst;
  }
}
