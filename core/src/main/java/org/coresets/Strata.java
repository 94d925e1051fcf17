package org.coresets;

import java.util.Arrays;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;

/**
 * An order for stratified sampling. Rows fall into groups, such as clusters or classes, and within
 * a group into layers, such as rings of distance. Neighbouring layers should hold similar rows.
 */
public final class Strata {
  private final int[] strata;
  private final int groups;
  private final int layers;

  /**
   * Describes the strata, and keeps the array.
   *
   * @param strata for each row, {@code group * layers + layer}
   * @param groups the number of groups; some may be empty
   * @param layers the number of layers in every group
   */
  public Strata(int[] strata, int groups, int layers) {
    this.strata = strata;
    this.groups = Require.atLeast(1, groups, "The number of groups");
    this.layers = Require.atLeast(1, layers, "The number of layers");
  }

  void check(Rows rows) {
    if (strata.length != rows.size()) {
      throw new IllegalArgumentException(
          "There are " + strata.length + " strata for " + rows.size() + " rows");
    }
    int count = count();
    for (int i = 0; i < strata.length; i++) {
      if (strata[i] < 0 || strata[i] >= count) {
        throw new IllegalArgumentException(
            "The stratum of %s is %d, outside 0 to %d"
                .formatted(rows.describeRow(i), strata[i], count - 1));
      }
    }
  }

  /** These strata, or the same order as one group if more groups than that have rows. */
  Strata atMost(int size) {
    boolean fits =
        groups <= size || Arrays.stream(strata).map(s -> s / layers).distinct().count() <= size;
    return fits ? this : new Strata(strata, 1, count());
  }

  int of(int row) {
    return strata[row];
  }

  int count() {
    return Math.multiplyExact(groups, layers);
  }

  int groups() {
    return groups;
  }

  int layers() {
    return layers;
  }
}
