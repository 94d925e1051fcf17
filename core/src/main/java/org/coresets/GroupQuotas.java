package org.coresets;

import java.util.function.IntToDoubleFunction;

/** Turns the groups' expected numbers of rows into whole numbers, with a row for every group. */
final class GroupQuotas {
  private GroupQuotas() {}

  /** The quotas for a tally whose threshold, the same for all groups, yields {@code size} rows. */
  static int[] of(StratumTally tally, double threshold, int size) {
    int groups = tally.certainRows.length;
    double[] expected = new double[groups];
    int[] quotas = new int[groups];
    int spare = size;
    for (int group = 0; group < groups; group++) {
      double open = threshold > 0 ? tally.openMass(group) / threshold : 0;
      expected[group] = tally.certainRows[group] + open;
      int wanted = tally.certainRows[group] + Math.max(1, (int) open);
      quotas[group] = Math.min(wanted, tally.eligibleRows(group));
      spare -= quotas[group];
    }
    for (; spare < 0; spare++) {
      quotas[greatest(groups, g -> quotas[g] > 1 ? (quotas[g] - 1) / expected[g] : -1)]--;
    }
    for (; spare > 0; spare--) {
      int group =
          greatest(groups, g -> quotas[g] < tally.eligibleRows(g) ? expected[g] / quotas[g] : -1);
      quotas[group] = Math.min(quotas[group] + 1, tally.eligibleRows(group));
    }
    return quotas;
  }

  private static int greatest(int groups, IntToDoubleFunction claim) {
    int best = 0;
    for (int group = 1; group < groups; group++) {
      if (claim.applyAsDouble(group) > claim.applyAsDouble(best)) {
        best = group;
      }
    }
    return best;
  }
}
