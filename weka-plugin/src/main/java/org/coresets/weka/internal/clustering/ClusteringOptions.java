package org.coresets.weka.internal.clustering;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.weka.internal.options.OptionTable;
import weka.core.Instances;

/** Options that mean the same in every clustering scheme. */
public final class ClusteringOptions {
  /** As in SimpleKMeans. */
  public static final int DEFAULT_CLUSTERS = 2;

  private ClusteringOptions() {}

  /** Declares {@code -N}. */
  public static void clusters(
      OptionTable table, Supplier<Integer> getter, OptionTable.Setter<Integer> setter) {
    table.integer("N", "The number of clusters.", DEFAULT_CLUSTERS, getter, setter);
  }

  /** Declares {@code -method}. */
  public static void method(
      OptionTable table, Supplier<KMeansMethod> getter, OptionTable.Setter<KMeansMethod> setter) {
    table.choice(
        "method",
        "How rows are chosen. Stratified has the least measured error; sensitivity is the paper's"
            + " unbiased Algorithm 2; lightweight scores rows by their distance from the mean;"
            + " uniform loses rare clusters; grid (for at most 6 dimensions) and ring are the classical"
            + " constructions of Har-Peled and Mazumdar, and of Chen.",
        KMeansMethod.STRATIFIED,
        getter,
        setter);
  }

  /** Declares {@code -no-normalize}. */
  public static void noNormalize(
      OptionTable table, BooleanSupplier getter, OptionTable.Setter<Boolean> setter) {
    table.flag(
        "no-normalize",
        "Measure distances in the columns' own units, instead of scaling each by its range.",
        getter,
        setter);
  }

  /** Declares {@code -polish}. */
  public static void polish(
      OptionTable table, Supplier<Integer> getter, OptionTable.Setter<Integer> setter) {
    table.integer(
        "polish",
        "The most iterations over all rows, after training on the summary.",
        0,
        getter,
        setter);
  }

  /** Declares {@code -lambda}. */
  public static void lambda(
      OptionTable table, Supplier<Double> getter, OptionTable.Setter<Double> setter) {
    table.number(
        "lambda",
        "What each cluster adds to the DP-means cost, which is the weighted sum of squared distances"
            + " over all rows, in scaled units. Less gives more clusters. 0 takes 1% of the data's"
            + " sum of squares around its mean.",
        0,
        getter,
        setter);
  }

  /** For setters: returns a valid {@code -lambda}. */
  public static double checkLambda(double lambda) {
    OptionTable.require(
        lambda >= 0 && Double.isFinite(lambda), "lambda", "finite and at least 0", lambda);
    return lambda;
  }

  /** Refuses a {@code -method} for an objective that has just one way to choose rows. */
  public static void requireDefaultMethod(KMeansMethod method, String objective) {
    OptionTable.require(
        method == KMeansMethod.STRATIFIED,
        "method",
        "left at its default for " + objective,
        OptionTable.spell(method));
  }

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
  public static Scaling scaling(boolean dontNormalize) {
    return dontNormalize ? Scaling.NONE : Scaling.RANGE;
  }

  /** Refuses a size that cannot hold a row for each cluster. */
  public static void requireRoom(int size, int clusters) {
    OptionTable.require(
        size == 0 || size >= clusters,
        "size",
        "at least the " + clusters + " clusters of -N",
        size);
  }
}
