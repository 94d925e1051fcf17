package org.coresets.clustering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;

/**
 * Walks all partitions of a few rows, placing one row after another. A part's cost never falls when
 * it gains a row, so a branch is left once it costs as much as the best partition so far.
 */
final class PartitionSearch {
  private final Metric metric;
  private final CheckedRows rows;
  private final Run run;
  private final int[] labels;
  private final double[] partCosts;
  private int[] bestLabels;
  private double bestCost = Double.POSITIVE_INFINITY;

  PartitionSearch(Metric metric, CheckedRows rows, int parts, Run run) {
    this.metric = metric;
    this.rows = rows;
    this.run = run.inline();
    labels = new int[rows.size()];
    bestLabels = labels;
    partCosts = new double[parts];
  }

  /** Counts the partitions into at most so many parts, two or more, until they pass the budget. */
  static void requireWithin(long budget, int rows, int parts) {
    // Stirling numbers of the second kind. They pass every budget within 65 rows.
    double[] ways = new double[Math.min(parts, Long.SIZE + 1) + 1];
    ways[0] = 1;
    for (int placed = 1; placed <= rows; placed++) {
      for (int used = ways.length - 1; used >= 0; used--) {
        ways[used] = used == 0 ? 0 : used * ways[used] + ways[used - 1];
      }
      if (Arrays.stream(ways).sum() > (double) budget) {
        throw new IllegalArgumentException(
            ("%d rows have more partitions into %d clusters than the budget of %d;"
                    + " it allows at most %d rows")
                .formatted(rows, parts, budget, placed - 1));
      }
    }
  }

  double[][] bestCentres() {
    place(0, 0);
    return Arrays.stream(bestLabels)
        .distinct()
        .mapToObj(part -> part(bestLabels, rows.size(), part).centre(run))
        .toArray(double[][]::new);
  }

  private void place(int row, int partsInUse) {
    double cost = Arrays.stream(partCosts).sum();
    if (cost >= bestCost) {
      return;
    }
    if (row == labels.length) {
      bestCost = cost;
      bestLabels = labels.clone();
      return;
    }
    run.stopIfInterrupted();
    // A new part comes first: it is free, which finds a good bound early.
    for (int part = Math.min(partsInUse, partCosts.length - 1); part >= 0; part--) {
      double before = partCosts[part];
      labels[row] = part;
      Space members = part(labels, row + 1, part);
      double[][] centre = {members.centre(run)};
      partCosts[part] = WeightedDraws.total(members.rows(), members.costs(centre, run));
      place(row + 1, Math.max(partsInUse, part + 1));
      partCosts[part] = before;
    }
  }

  private Space part(int[] of, int placed, int part) {
    int[] members = IntStream.range(0, placed).filter(i -> of[i] == part).toArray();
    return metric.over(CheckedRows.of(rows.select(members), run), false);
  }
}
