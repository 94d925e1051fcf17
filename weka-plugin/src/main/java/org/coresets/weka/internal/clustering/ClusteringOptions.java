package org.coresets.weka.internal.clustering;

import java.util.List;
import java.util.stream.IntStream;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.scheme.SummaryOptions;
import weka.core.Instances;

/** Options that mean the same in every clustering scheme. */
public final class ClusteringOptions {
  /** The default is that of SimpleKMeans. */
  public static final Setting<Integer> CLUSTERS =
      Setting.count("N", 2, 1, "The number of clusters.");

  public static final Setting<KMeansMethod> METHOD =
      Setting.choice(
          "method",
          KMeansMethod.STRATIFIED,
          "How rows are chosen. Stratified has the least measured error; sensitivity is the paper's"
              + " unbiased Algorithm 2; lightweight scores rows by their distance from the mean;"
              + " uniform loses rare clusters; grid (for at most 6 dimensions) and ring are the classical"
              + " constructions of Har-Peled and Mazumdar, and of Chen.");

  public static final Setting<Boolean> NO_NORMALIZE =
      Setting.toggle(
          "no-normalize",
          "Measure distances in the columns' own units, instead of scaling each by its range.");

  public static final Setting<Integer> POLISH =
      Setting.count(
          "polish", 0, 0, "The most iterations over all rows, after training on the summary.");

  public static final Setting<Double> LAMBDA =
      Setting.number(
              "lambda",
              0,
              "What each cluster adds to the DP-means cost, which is the weighted sum of squared distances"
                  + " over all rows, in scaled units. Less gives more clusters. 0 takes 1% of the data's"
                  + " sum of squares around its mean.")
          .where(lambda -> lambda >= 0 && Double.isFinite(lambda), "finite and at least 0");

  public static final Setting<Double> BALL_SLACK =
      Setting.number(
              "ball-slack",
              0.01,
              "For enclosing-ball: the share by which the summary's smallest ball may have to grow to hold"
                  + " all rows.")
          .where(slack -> slack > 0 && slack < 1, "between 0 and 1");

  private ClusteringOptions() {}

  /**
   * The columns that a divergence between amounts applies to: the numeric ones, but for those that
   * are missing in every row. A header alone shows no such column.
   */
  public static List<ColumnKind> quantities(Instances data) {
    List<ColumnKind> kinds =
        IntStream.range(0, data.numAttributes())
            .mapToObj(c -> hasAmounts(data, c) ? ColumnKind.NUMERIC : ColumnKind.IGNORED)
            .toList();
    if (!kinds.contains(ColumnKind.NUMERIC)) {
      throw new IllegalArgumentException("This objective needs a numeric attribute with values");
    }
    return kinds;
  }

  private static boolean hasAmounts(Instances data, int column) {
    return data.attribute(column).isNumeric()
        && (data.isEmpty()
            || data.stream().anyMatch(row -> row.weight() != 0 && !row.isMissing(column)));
  }

  /** The scaling that {@code -no-normalize} selects. */
  static Scaling scaling(boolean dontNormalize) {
    return dontNormalize ? Scaling.NONE : Scaling.RANGE;
  }

  /** The features for Euclidean distances, in which all columns but texts take part. */
  public static EncodedData encode(Instances data, boolean dontNormalize, Run run) {
    return EncodedData.of(
        data, Columns.requireSome(Columns.all(data)), scaling(dontNormalize), run);
  }

  /** Refuses a size that cannot hold a row for each cluster. */
  public static void requireRoom(int size, int clusters) {
    SummaryOptions.requireRoom(size, clusters, "the " + clusters + " clusters of -N");
  }
}
