package org.coresets.kmeans;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.run.Run;

/**
 * How far apart the clusters of a partition lie. Each cluster is projected on the line to each
 * other centre, and half that line's length is counted in deviations of the projection. Halves of
 * one Gaussian get 1.3 and halves of a box 1.7, whatever the dimension or the clusters' weights.
 */
final class Separation {
  /** What two Gaussians reach that lie 4 deviations apart, and no cut through one group does. */
  static final double ENOUGH = 2;

  /** A cluster of fewer rows is a few strays, and no group. */
  private static final int LEAST_ROWS = 5;

  private static final double MOST_STRAY_SHARE = 0.02;

  private final Partition partition;
  private final double[][] pairs;
  private final int[] rowCounts;
  private final double[] shares;

  /** For each cluster a number from 0, which it shares with those that it is not separate from. */
  private final int[] islands;

  Separation(Points points, Partition partition, Run run) {
    this.partition = partition;
    int k = partition.clusters;
    CheckedRows rows = points.rows();
    rowCounts = new int[k];
    shares = new double[k];
    double[] squaredShares = new double[k];
    for (int i = 0; i < rows.size(); i++) {
      double share = rows.weight(i) / rows.totalWeight();
      rowCounts[partition.labels[i]]++;
      shares[partition.labels[i]] += share;
      squaredShares[partition.labels[i]] += share * share;
    }
    double[][] centres = partition.means(points, run);
    double[][] gaps = new double[k][k];
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < a; b++) {
        gaps[a][b] = Centres.distance(centres[a], centres[b]);
        gaps[b][a] = gaps[a][b];
      }
    }
    pairs = squaredOffsets(rows, new Centres(centres), gaps, run);
    for (int a = 0; a < k; a++) {
      // A deviation from few rows may be too small by chance. The allowance is a measured
      // heuristic.
      double perRow = squaredShares[a] / shares[a] / shares[a];
      double doubt = 1 + Math.sqrt(perRow) + 4 * perRow;
      for (int b = 0; b < k; b++) {
        pairs[a][b] =
            a == b ? Double.POSITIVE_INFINITY : 1 / (doubt * Math.sqrt(pairs[a][b] / shares[a]));
      }
    }
    islands = new int[k];
    Arrays.fill(islands, -1);
    for (int first = 0, count = 0; first < k; first++) {
      if (islands[first] < 0) {
        flood(first, count++);
      }
    }
  }

  /** The weighted sums of squared projections, in units of half the line. */
  private double[][] squaredOffsets(CheckedRows rows, Centres centres, double[][] gaps, Run run) {
    int k = partition.clusters;
    double[][] sums = new double[k][k];
    double[] distances = new double[k];
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      run.stopIfInterrupted();
      rows.read(i, row);
      centres.distances(row, distances);
      int a = partition.labels[i];
      double share = rows.weight(i) / rows.totalWeight();
      // Measured from the mean of the others. In many columns, a row's own pull would seem a gap.
      double pull = shares[a] > share ? shares[a] / (shares[a] - share) : 1;
      double own = distances[a] * pull * pull;
      for (int b = 0; b < k; b++) {
        double offset = gaps[a][b] > 0 ? 1 + (own - distances[b]) / gaps[a][b] : 1;
        sums[a][b] += share * offset * offset;
      }
    }
    return sums;
  }

  Partition partition() {
    return partition;
  }

  /** That of the closest pair; NaN for one cluster. */
  double least() {
    return pairs.length == 1
        ? Double.NaN
        : Arrays.stream(pairs).flatMapToDouble(Arrays::stream).min().orElseThrow();
  }

  /** The number of clusters that are groups and not strays, if all are separate; otherwise 0. */
  int separateGroups() {
    int[] strays =
        IntStream.range(0, shares.length).filter(c -> rowCounts[c] < LEAST_ROWS).toArray();
    boolean fewStrays = Arrays.stream(strays).mapToDouble(c -> shares[c]).sum() <= MOST_STRAY_SHARE;
    return least() >= ENOUGH && fewStrays ? shares.length - strays.length : 0;
  }

  int island(int cluster) {
    return islands[cluster];
  }

  /** How many clusters are left once those that are not separate are joined. */
  int islandCount() {
    return Arrays.stream(islands).max().orElseThrow() + 1;
  }

  /** The same without strays. */
  int groupIslands() {
    int[] rows = new int[islands.length];
    for (int c = 0; c < islands.length; c++) {
      rows[islands[c]] += rowCounts[c];
    }
    return (int) Arrays.stream(rows).filter(count -> count >= LEAST_ROWS).count();
  }

  private void flood(int cluster, int island) {
    islands[cluster] = island;
    for (int other = 0; other < islands.length; other++) {
      if (islands[other] < 0 && Math.min(pairs[cluster][other], pairs[other][cluster]) < ENOUGH) {
        flood(other, island);
      }
    }
  }
}
