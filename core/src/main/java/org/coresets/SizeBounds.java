package org.coresets;

import org.coresets.internal.check.Require;

/**
 * The sizes in the paper's theorems, <b>with their hidden constants set to 1</b>. They show how a
 * size grows with its inputs. They promise nothing about a practical size, and usually exceed the
 * number of rows.
 */
public final class SizeBounds {
  private SizeBounds() {}

  /** Theorem 2.3: S² (d' + ln(1/δ)) / ε², for total sensitivity S and pseudo-dimension d'. */
  public static double generalUpToConstant(
      double totalSensitivity, double pseudoDimension, double epsilon, double delta) {
    Require.positive(totalSensitivity, "The total sensitivity");
    Require.notNegative(pseudoDimension, "The pseudo-dimension");
    double ratio = totalSensitivity / Require.fraction(epsilon, "Epsilon");
    return ratio * ratio * (pseudoDimension - Math.log(Require.fraction(delta, "Delta")));
  }

  /** Theorem 2.5, which holds for ε below 1/4: (d k³ ln k + k² ln(1/δ)) / ε². */
  public static double kMeansUpToConstant(int clusters, int columns, double epsilon, double delta) {
    Require.atLeast(1, clusters, "The number of clusters");
    Require.atLeast(1, columns, "The number of columns");
    return generalUpToConstant(clusters, Math.log(clusters) * clusters * columns, epsilon, delta);
  }
}
