package org.coresets.weka.clustering;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.weka.options.OptionTable;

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
            + " uniform loses rare clusters.",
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
