package org.coresets.weka.internal.mixture;

import java.util.Arrays;
import java.util.function.Supplier;
import org.coresets.encoding.Profile;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.weka.internal.options.OptionTable;
import weka.core.Instances;

/** What the mixture clusterers share. */
public final class MixtureOptions {
  /** The most clusters that are chosen, unless {@code -max} says otherwise. */
  public static final int DEFAULT_MOST_CLUSTERS = 30;

  private MixtureOptions() {}

  /** Declares {@code -N}. */
  public static void clusters(
      OptionTable table, Supplier<Integer> getter, OptionTable.Setter<Integer> setter) {
    table.integer(
        "N",
        "The number of clusters; -1 chooses it, by a BIC for weighted samples.",
        MixturePlan.CHOOSE,
        getter,
        setter);
  }

  /** Returns a value of {@code -N} if it is allowed. */
  public static int checkClusters(int clusters) {
    OptionTable.require(
        clusters >= 1 || clusters == MixturePlan.CHOOSE, "N", "-1 or at least 1", clusters);
    return clusters;
  }

  /** The solver for a value of {@code -N}. */
  public static MixtureEM solver(Family family, int clusters, int most) {
    return clusters == MixturePlan.CHOOSE
        ? MixtureEM.choosingUpTo(family, most)
        : MixtureEM.of(family, clusters);
  }

  /** The solver for this data, with a probability for every declared nominal value. */
  public static MixtureEM forData(MixtureEM solver, Instances header, Profile profile) {
    int[] values = new int[header.numAttributes()];
    Arrays.setAll(values, c -> header.attribute(c).numValues());
    return solver.withProfile(profile, values);
  }
}
