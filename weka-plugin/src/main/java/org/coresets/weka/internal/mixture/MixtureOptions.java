package org.coresets.weka.internal.mixture;

import java.util.Arrays;
import org.coresets.encoding.Profile;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.weka.internal.options.Setting;
import weka.core.Instances;

/** What the mixture clusterers share. */
public final class MixtureOptions {
  /** The value of {@code -N} that has the number of clusters chosen. */
  public static final int CHOOSE = -1;

  public static final Setting<Integer> CLUSTERS =
      Setting.integer(
              "N", CHOOSE, "The number of clusters; -1 chooses it, by a BIC for weighted samples.")
          .where(clusters -> clusters >= 1 || clusters == CHOOSE, "-1 or at least 1");

  public static final Setting<Integer> MOST_CLUSTERS =
      Setting.count("max", 30, 1, "The most clusters that -N -1 chooses.");

  private MixtureOptions() {}

  /** The solver for a value of {@code -N}. */
  public static MixtureEM solver(Family family, int clusters, int most) {
    return clusters == CHOOSE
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
