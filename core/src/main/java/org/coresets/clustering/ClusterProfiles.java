package org.coresets.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.Members;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What the clusters of any model are like, in the data's own units: their sizes, their columns'
 * statistics, what sets each apart, and a typical row. Immutable.
 *
 * <p>From all rows the figures are exact. From a summary each has a margin of two standard errors.
 */
public final class ClusterProfiles {
  /** A cluster that differs less from the other rows, in deviations, is not set apart. */
  private static final double LEAST_CONTRAST = 0.2;

  /** The greatest deviation of an indicator. A rare value's own would make every wobble large. */
  private static final double SHARE_DEVIATION = 0.5;

  /**
   * A numeric column's mean, or a nominal value's share, in one cluster. Missing cells are left
   * out.
   *
   * @param value the nominal value's index; -1 for a numeric column
   * @param level the mean or share; NaN if the cluster has no cell in the column
   * @param margin two standard errors of the level; 0 if it is exact
   * @param overall the level in all the data
   * @param contrast the level less the overall one, in the data's deviations
   */
  public record Trait(
      int column, int value, double level, double margin, double overall, double contrast) {}

  private final List<Profile> clusters;
  private final List<ColumnKind> kinds;
  private final ColumnStatistics[][] statistics;
  private final ColumnStatistics[] overall;
  private final double totalWeight;
  private final @Nullable SamplingErrors errors;

  private ClusterProfiles(
      List<Profile> clusters, IntFunction<ColumnStatistics> all, @Nullable SamplingErrors errors) {
    this.clusters = clusters;
    this.errors = errors;
    kinds = clusters.get(0).kinds();
    statistics = clusters.stream().map(c -> columns(c::column)).toArray(ColumnStatistics[][]::new);
    overall = columns(all);
    totalWeight = clusters.stream().mapToDouble(Profile::totalWeight).sum();
  }

  private ColumnStatistics[] columns(IntFunction<ColumnStatistics> column) {
    return IntStream.range(0, kinds.size()).mapToObj(column).toArray(ColumnStatistics[]::new);
  }

  /**
   * The exact profiles of raw rows, in which a missing cell is NaN and a nominal one an index.
   *
   * @param labels each row's cluster, from 0 up to {@code clusters}
   */
  public static ClusterProfiles of(
      Rows rows, List<ColumnKind> kinds, int[] labels, int clusters, Run run) {
    return exact(byCluster(rows, kinds, labels, clusters, run));
  }

  private static ClusterProfiles exact(List<Profile> clusters) {
    Profile all = new Profile(clusters.get(0).kinds());
    clusters.forEach(all::merge);
    return new ClusterProfiles(clusters, all::column, null);
  }

  /**
   * Estimates from a summary.
   *
   * @param all each column's statistics in all rows. They reveal spread that the summary lacks
   * @param rowCount the number of rows that were summarised
   */
  public static ClusterProfiles estimate(
      Rows summary,
      List<ColumnKind> kinds,
      int[] labels,
      int clusters,
      IntFunction<ColumnStatistics> all,
      long rowCount,
      Run run) {
    List<Profile> parts = byCluster(summary, kinds, labels, clusters, run);
    return new ClusterProfiles(
        parts, all, new SamplingErrors(summary, labels, parts, all, rowCount));
  }

  private static List<Profile> byCluster(
      Rows rows, List<ColumnKind> kinds, int[] labels, int clusters, Run run) {
    int[][] members = members(rows, labels, Require.atLeast(1, clusters, "The number of clusters"));
    return Arrays.stream(members)
        .map(
            own ->
                own.length == 0
                    ? new Profile(kinds)
                    : Profile.of(rows.select(own), kinds, run.step(0)))
        .toList();
  }

  /** Each cluster's rows, but for those of weight 0. */
  private static int[][] members(Rows rows, int[] labels, int clusters) {
    if (labels.length != rows.size()) {
      throw new IllegalArgumentException(
          "There are " + labels.length + " labels for " + rows.size() + " rows");
    }
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] < 0 || labels[i] >= clusters) {
        throw new IllegalArgumentException(
            "The label of %s must be from 0 to %s, but is %s"
                .formatted(rows.describeRow(i), clusters - 1, labels[i]));
      }
    }
    return Arrays.stream(Members.of(labels, clusters))
        .map(own -> Arrays.stream(own).filter(row -> rows.weight(row) != 0).toArray())
        .toArray(int[][]::new);
  }

  /** The exact profiles of these rows and the other's together, for data that comes in parts. */
  public ClusterProfiles plus(ClusterProfiles other) {
    if (!isExact() || !other.isExact() || other.clusters() != clusters()) {
      throw new IllegalArgumentException("Only exact profiles of the same clusters can be added");
    }
    return exact(
        IntStream.range(0, clusters())
            .mapToObj(c -> clusters.get(c).copy().merge(other.clusters.get(c)))
            .toList());
  }

  /** False for estimates from a summary. */
  public boolean isExact() {
    return errors == null;
  }

  /** The number of clusters. */
  public int clusters() {
    return clusters.size();
  }

  /** The kind of each column. */
  public List<ColumnKind> kinds() {
    return kinds;
  }

  /** The weight of a cluster's rows. */
  public double weight(int cluster) {
    return clusters.get(cluster).totalWeight();
  }

  /** A cluster's share of all weight. */
  public double share(int cluster) {
    return weight(cluster) / totalWeight;
  }

  /** Two standard errors of that share; 0 if it is exact. */
  public double shareMargin(int cluster) {
    return errors == null ? 0 : errors.ofShare(cluster);
  }

  /** A column's statistics in a cluster. */
  public ColumnStatistics statistics(int cluster, int column) {
    return statistics[cluster][column];
  }

  /** A column's statistics in all the data, which are always exact. */
  public ColumnStatistics overall(int column) {
    return overall[column];
  }

  /** A nominal value's share in a cluster, or for a value of -1 a numeric column's mean. */
  public Trait trait(int cluster, int column, int value) {
    ColumnStatistics own = statistics[cluster][column];
    double level = level(own, value);
    double all = level(overall[column], value);
    double deviation = value < 0 ? Math.sqrt(overall[column].variance()) : SHARE_DEVIATION;
    double margin = 0;
    if (errors != null) {
      margin =
          value < 0 ? errors.ofMean(cluster, column, own) : errors.ofValue(cluster, level, own);
    }
    return new Trait(
        column, value, level, margin, all, deviation > 0 ? (level - all) / deviation : 0);
  }

  private static double level(ColumnStatistics column, int value) {
    return value < 0 ? column.mean() : column.valueWeight(value) / column.presentWeight();
  }

  /**
   * What sets a cluster apart, the greatest contrast first. A nominal column is there once, with
   * the value that gains most. Differences that are slight or within their margin are left out.
   */
  public List<Trait> traits(int cluster) {
    // A heavy cluster is much of "all the data", so it is held against the other rows.
    double least = LEAST_CONTRAST * (1 - share(cluster));
    return IntStream.range(0, kinds.size())
        .filter(column -> kinds.get(column) != ColumnKind.IGNORED)
        .mapToObj(column -> strongest(cluster, column))
        .filter(trait -> share(cluster) < 1 && Math.abs(trait.contrast) > least)
        .filter(trait -> Math.abs(trait.level - trait.overall) > trait.margin)
        .sorted(Comparator.comparingDouble(trait -> -Math.abs(trait.contrast)))
        .toList();
  }

  private Trait strongest(int cluster, int column) {
    if (kinds.get(column) == ColumnKind.NUMERIC) {
      return trait(cluster, column, -1);
    }
    return IntStream.range(0, Math.max(1, overall[column].values()))
        .mapToObj(value -> trait(cluster, column, value))
        .max(Comparator.comparingDouble(Trait::contrast))
        .orElseThrow();
  }

  /**
   * For each cluster, that of the given rows which is nearest to its means and commonest values; -1
   * if it has none. Columns count in deviations, and a missing cell counts as a far one.
   */
  public int[] typicalRows(Rows rows, int[] labels) {
    Require.columns(kinds.size(), rows.columns(), "The data");
    int[][] members = members(rows, labels, clusters());
    return IntStream.range(0, clusters())
        .map(c -> new TypicalRow(kinds, statistics[c], overall).among(rows, members[c]))
        .toArray();
  }
}
