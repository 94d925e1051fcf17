package org.coresets;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.run.Run;

/**
 * One stratified draw. A row's chance is its mass over its group's threshold, capped at 1. Each
 * stratum carries its own running sum of chances, so the rows are never sorted.
 */
final class StratifiedDraw {
  private final CheckedRows rows;
  private final double[] scores;
  private final Strata strata;
  private final Run run;
  private final double[] thresholds;

  StratifiedDraw(CheckedRows rows, double[] scores, Strata strata, Run run) {
    this.rows = rows;
    this.scores = scores;
    this.strata = strata;
    this.run = run;
    this.thresholds = new double[strata.groups()];
  }

  Coreset draw(int size) {
    Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
    StratumTally allOpen = tally();
    int[] quotas = shareOut(allOpen, size);
    StratumTally tally = fitThresholds(allOpen, quotas);
    return select(tally, Arrays.stream(quotas).sum());
  }

  private StratumTally tally() {
    return StratumTally.of(rows, scores, strata, thresholds, run);
  }

  /** Lowers one common threshold until no open row's chance exceeds 1. */
  private int[] shareOut(StratumTally allOpen, int size) {
    for (StratumTally tally = allOpen; ; tally = tally()) {
      int draws = Math.max(1, size - Arrays.stream(tally.certainRows).sum());
      double threshold =
          Math.min(thresholds[0], Arrays.stream(tally.openMassByStratum).sum() / draws);
      if (Arrays.stream(tally.largestOpenMass).allMatch(mass -> mass <= threshold)) {
        return GroupQuotas.of(tally, threshold, size);
      }
      Arrays.fill(thresholds, threshold);
    }
  }

  /** Lowers each group's threshold until its chances sum to its quota. */
  private StratumTally fitThresholds(StratumTally allOpen, int[] quotas) {
    Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
    for (StratumTally tally = allOpen; ; tally = tally()) {
      boolean settled = true;
      for (int group = 0; group < quotas.length; group++) {
        int draws = quotas[group] - tally.certainRows[group];
        if (draws >= tally.openRows[group]) {
          thresholds[group] = 0;
        } else if (draws > 0) {
          thresholds[group] = Math.min(thresholds[group], tally.openMass(group) / draws);
        }
        settled &= tally.largestOpenMass[group] <= thresholds[group];
      }
      if (settled) {
        return tally;
      }
    }
  }

  /** For each stratum, the mass that has to go by before its first draw. */
  private double[] firstGaps(StratumTally tally) {
    SplittableRandom random = run.random();
    double[] gaps = new double[strata.count()];
    for (int group = 0; group < thresholds.length; group++) {
      double gap = random.nextDouble() * thresholds[group];
      for (int layer = 0; layer < strata.layers(); layer++) {
        int stratum = group * strata.layers() + layer;
        gaps[stratum] = gap;
        gap -= tally.openMassByStratum[stratum];
        if (gap < 0) {
          gap = gap % thresholds[group] + thresholds[group];
        }
      }
    }
    return gaps;
  }

  private Coreset select(StratumTally tally, int size) {
    double[] gaps = firstGaps(tally);
    double[] stride = new double[gaps.length];
    Arrays.setAll(stride, stratum -> thresholds[stratum / strata.layers()]);
    int[] kept = new int[size];
    int count = 0;
    for (int i = 0; i < rows.size() && count < size; i++) {
      int stratum = strata.of(i);
      double mass = rows.weight(i) * scores[i];
      if (mass > stride[stratum]) {
        kept[count++] = i;
      } else if ((gaps[stratum] -= mass) < 0) {
        gaps[stratum] += stride[stratum];
        kept[count++] = i;
      }
    }
    return weigh(Arrays.copyOf(kept, count), tally);
  }

  /** Certain rows keep their weight; drawn rows share their group's open weight. */
  private Coreset weigh(int[] kept, StratumTally tally) {
    double[] drawnShares = new double[thresholds.length];
    for (int row : kept) {
      drawnShares[group(row)] += isCertain(row) ? 0 : share(row);
    }
    double[] weights = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      int row = kept[i];
      weights[i] =
          isCertain(row)
              ? rows.weight(row)
              : share(row) / drawnShares[group(row)] * tally.openWeight[group(row)];
    }
    Coreset coreset = Coreset.of(rows, kept, weights);
    // Rows of score 0 can leave a group's open weight with no drawn row to carry it.
    boolean weightLost =
        IntStream.range(0, thresholds.length)
            .anyMatch(group -> drawnShares[group] == 0 && tally.openWeight[group] > 0);
    return weightLost ? coreset.scaledTo(rows.totalWeight()) : coreset;
  }

  /** Weight over chance. */
  private double share(int row) {
    return thresholds[group(row)] / scores[row];
  }

  private boolean isCertain(int row) {
    return rows.weight(row) * scores[row] > thresholds[group(row)];
  }

  private int group(int row) {
    return strata.of(row) / strata.layers();
  }
}
