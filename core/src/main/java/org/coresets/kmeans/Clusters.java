package org.coresets.kmeans;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Shortlists;
import org.coresets.internal.rows.Members;
import org.coresets.run.Run;

/** Dense rows in clusters, none of them empty, with each cluster's weight and mean. */
final class Clusters {
  /** A row stays if it would leave its cluster less than this share, whose digits would be lost. */
  private static final double LEAST_REST = 1e-6;

  /** Moves that save less of the row's cost may be rounding error, and could go in circles. */
  private static final double LEAST_SAVING = 1e-9;

  /** Hears of each move that was tried. */
  interface Moves {
    void note(int from, int to, double saving);
  }

  final CheckedRows rows;
  final int[] labels;
  double[][] means;
  double[] weights;

  /** Takes over the labels, and closes the gaps in their numbers. */
  Clusters(CheckedRows rows, int[] labels, Run run) {
    this.rows = rows;
    this.labels = labels;
    int[] numbers = new int[Arrays.stream(labels).max().orElseThrow() + 1];
    for (int label : labels) {
      numbers[label] = 1;
    }
    Arrays.parallelPrefix(numbers, Integer::sum);
    Arrays.setAll(labels, i -> numbers[labels[i]] - 1);
    means = new double[numbers[numbers.length - 1]][];
    weights = new double[means.length];
    int[][] members = Members.of(labels, means.length);
    ClusterRows.forEach(
        rows,
        members,
        run,
        (c, cluster) -> {
          weights[c] = cluster.weight();
          means[c] = cluster.mean();
        });
  }

  int count() {
    return means.length;
  }

  /**
   * A pass of Hartigan's method, which moves a row if that lowers the cost once both means have
   * followed. Unlike Lloyd's, it sees that a row holds its own mean near, which matters in small
   * clusters of wide rows. Moves are proposed in parallel, then checked exactly and made one by
   * one, so the cost never rises. Returns the cost saved.
   */
  double moveRows(Shortlists shortlists, Moves moves, Run run) {
    if (count() < 2) {
      return 0;
    }
    int[] wishes = labels.clone();
    shortlists.offerRivals(
        rows,
        new Centres(means),
        labels,
        (row, ownDistance, other, otherDistance) -> {
          if (saving(row, ownDistance, other, otherDistance) > 0) {
            wishes[row] = other;
          }
        },
        run);
    double saved = 0;
    Row row = new Row();
    for (int i = 0; i < labels.length; i++) {
      if (wishes[i] != labels[i]) {
        run.stopIfInterrupted();
        rows.read(i, row);
        int from = labels[i];
        double saving = tryMove(i, row.values(), wishes[i]);
        moves.note(from, wishes[i], saving);
        saved += saving;
      }
    }
    return saved;
  }

  private double saving(int row, double ownDistance, int other, double otherDistance) {
    double weight = rows.weight(row);
    double rest = 1 - weight / weights[labels[row]];
    if (rest < LEAST_REST) {
      return 0;
    }
    double joined = 1 + weight / weights[other];
    return weight * ((1 - LEAST_SAVING) * ownDistance / rest - otherDistance / joined);
  }

  private double tryMove(int row, double[] cells, int to) {
    int from = labels[row];
    double saving =
        saving(row, Centres.distance(cells, means[from]), to, Centres.distance(cells, means[to]));
    if (saving <= 0) {
      return 0;
    }
    double weight = rows.weight(row);
    weights[from] -= weight;
    weights[to] += weight;
    pull(means[from], cells, -weight / weights[from]);
    pull(means[to], cells, weight / weights[to]);
    labels[row] = to;
    return saving;
  }

  /** Moves a mean by a share of its way to the point. */
  static void pull(double[] mean, double[] point, double share) {
    for (int j = 0; j < mean.length; j++) {
      mean[j] += share * (point[j] - mean[j]);
    }
  }

  /** What it costs to join two groups of rows, or saves to part them (Ward's formula). */
  static double joiningCost(double[] mean, double weight, double[] otherMean, double otherWeight) {
    return weight * (otherWeight / (weight + otherWeight)) * Centres.distance(mean, otherMean);
  }
}
