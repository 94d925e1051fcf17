package org.coresets;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Sums over rows, split at a threshold for each group. A row's mass is its weight times its score.
 * Rows above the threshold are certain to be kept; the others are open to chance.
 */
final class StratumTally {
  /** Fewer blocks than usual, as each has sums for all strata. */
  private static final int BLOCK = 1 << 16;

  final int[] certainRows;
  final int[] openRows;
  final double[] openWeight;
  final double[] largestOpenMass;
  final double[] openMassByStratum;
  private final int layers;

  private StratumTally(Strata strata) {
    certainRows = new int[strata.groups()];
    openRows = new int[strata.groups()];
    openWeight = new double[strata.groups()];
    largestOpenMass = new double[strata.groups()];
    openMassByStratum = new double[strata.count()];
    layers = strata.layers();
  }

  static StratumTally of(
      CheckedRows rows, double[] scores, Strata strata, double[] thresholds, Run run) {
    int[] groupOf = new int[strata.count()];
    Arrays.setAll(groupOf, stratum -> stratum / strata.layers());
    Parallel.Partial<StratumTally> block =
        (from, to) -> {
          StratumTally tally = new StratumTally(strata);
          for (int i = from; i < to; i++) {
            int group = groupOf[strata.of(i)];
            tally.add(strata.of(i), group, rows.weight(i), scores[i], thresholds[group]);
          }
          return tally;
        };
    return Parallel.reduce(run, rows.size(), BLOCK, () -> block, StratumTally::merge);
  }

  private void add(int stratum, int group, double weight, double score, double threshold) {
    double mass = weight * score;
    if (mass > threshold) {
      certainRows[group]++;
      return;
    }
    openRows[group] += mass > 0 ? 1 : 0;
    openWeight[group] += weight;
    openMassByStratum[stratum] += mass;
    if (mass > largestOpenMass[group]) {
      largestOpenMass[group] = mass;
    }
  }

  private StratumTally merge(StratumTally other) {
    for (int group = 0; group < certainRows.length; group++) {
      certainRows[group] += other.certainRows[group];
      openRows[group] += other.openRows[group];
      largestOpenMass[group] = Math.max(largestOpenMass[group], other.largestOpenMass[group]);
    }
    Parallel.add(openWeight, other.openWeight);
    Parallel.add(openMassByStratum, other.openMassByStratum);
    return this;
  }

  double openMass(int group) {
    return Arrays.stream(openMassByStratum, group * layers, (group + 1) * layers).sum();
  }

  /** The rows of a group that have any chance. */
  int eligibleRows(int group) {
    return certainRows[group] + openRows[group];
  }
}
