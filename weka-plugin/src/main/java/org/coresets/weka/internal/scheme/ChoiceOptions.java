package org.coresets.weka.internal.scheme;

import java.util.EnumSet;
import org.coresets.catalog.ObjectiveType;
import org.coresets.weka.internal.options.Setting;

/** The options of clusterers that can choose their number of clusters. */
public final class ChoiceOptions {
  /** The value of {@code -N} that has the number of clusters chosen. */
  public static final int CHOOSE = -1;

  public static final Setting<Integer> MOST_CLUSTERS =
      Setting.count("max", 30, 1, "The most clusters that -N -1 chooses.");

  private ChoiceOptions() {}

  /** Whether the sweep of k-means, which goes by Euclidean distances, can choose k for the type. */
  public static boolean suitsSweep(ObjectiveType type) {
    return EnumSet.of(
            ObjectiveType.K_MEANS,
            ObjectiveType.K_MEDIAN,
            ObjectiveType.K_CENTER,
            ObjectiveType.COSINE)
        .contains(type);
  }

  /** The option {@code -N}, whose help ends with how the choice is made. */
  public static Setting<Integer> clusters(int byDefault, String how) {
    return Setting.integer("N", byDefault, "The number of clusters; -1 chooses it, " + how)
        .where(clusters -> clusters >= 1 || clusters == CHOOSE, "-1 or at least 1");
  }
}
