package org.coresets.weka.internal.mixture;

import java.util.Arrays;
import org.coresets.encoding.Profile;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import weka.core.Instances;

/** What the mixture clusterers share. */
public final class MixtureOptions {
  public static final Setting<Integer> CLUSTERS =
      ChoiceOptions.clusters(ChoiceOptions.CHOOSE, "by a BIC for weighted samples.");

  private MixtureOptions() {}

  /** The solver for a value of {@code -N}. */
  public static MixtureEM solver(Family family, int clusters, int most) {
    return clusters == ChoiceOptions.CHOOSE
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
