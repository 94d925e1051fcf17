package org.coresets;

import java.util.Arrays;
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
    return weigh(select(), tally);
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

  private int[] select() {
    double[] strides = new double[strata.count()];
    Arrays.setAll(strides, stratum -> thresholds[stratum / strata.layers()]);
    PivotalDraw draw = new PivotalDraw(strides, run.random());
    for (int i = 0; i < rows.size(); i++) {
      draw.offer(strata.of(i), i, rows.weight(i) * scores[i]);
    }
    for (int group = 0; group < thresholds.length; group++) {
      draw.settle(group * strata.layers(), strata.layers());
    }
    return draw.rows();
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
