package org.coresets.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;

/**
 * Two standard errors of clusters' figures from a summary. Rows are taken as drawn independently,
 * which overstates the error of a stratified draw.
 */
final class SamplingErrors {
  private final double[] shares;

  /** For each cluster, Σ w (w - 1) / W² over its rows, where W is the weight of all clusters. */
  private final double[] noise;

  /** For each column, the variance of all rows that the clusters' means do not explain. */
  private final double[] unexplained;

  SamplingErrors(
      Rows summary,
      int[] labels,
      List<Profile> clusters,
      IntFunction<ColumnStatistics> all,
      long rowCount) {
    double total = clusters.stream().mapToDouble(Profile::totalWeight).sum();
    shares = clusters.stream().mapToDouble(cluster -> cluster.totalWeight() / total).toArray();
    // A row that kept its own weight is no draw. That weight is known only where all were 1.
    double own = Math.abs(total - rowCount) <= 1e-9 * rowCount ? 1 : 0;
    noise = new double[shares.length];
    for (int i = 0; i < labels.length; i++) {
      noise[labels[i]] += summary.weight(i) / total * Math.max(0, summary.weight(i) - own) / total;
    }
    unexplained = new double[summary.columns()];
    for (int j = 0; j < unexplained.length; j++) {
      ColumnStatistics column = all.apply(j);
      unexplained[j] = column.variance();
      for (Profile cluster : clusters) {
        ColumnStatistics part = cluster.column(j);
        if (part.presentWeight() > 0) {
          double offset = part.mean() - column.mean();
          unexplained[j] -= part.presentWeight() / column.presentWeight() * offset * offset;
        }
      }
    }
  }

  double ofShare(int cluster) {
    double share = shares[cluster];
    double others = Math.max(0, Arrays.stream(noise).sum() - noise[cluster]);
    return 2 * Math.sqrt(noise[cluster] * (1 - share) * (1 - share) + others * share * share);
  }

  /** The summary may have missed a cluster's rare large cells, which all rows' variance shows. */
  double ofMean(int cluster, int column, ColumnStatistics own) {
    return 2 * Math.sqrt(perRow(cluster, own) * Math.max(own.variance(), unexplained[column]));
  }

  /** With two more rows for and against (Agresti and Coull), so that 0% and 100% have an error. */
  double ofValue(int cluster, double share, ColumnStatistics own) {
    double perRow = perRow(cluster, own);
    double padded = (share + 2 * perRow) / (1 + 4 * perRow);
    return 2 * Math.sqrt(perRow * padded * (1 - padded));
  }

  /** One over the effective number of the cluster's rows that have a cell in the column. */
  private double perRow(int cluster, ColumnStatistics own) {
    double thinning = 1 + own.missingWeight() / own.presentWeight();
    return noise[cluster] / shares[cluster] / shares[cluster] * thinning;
  }
}
