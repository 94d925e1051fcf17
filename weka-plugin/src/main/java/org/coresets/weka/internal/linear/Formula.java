package org.coresets.weka.internal.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.FeatureNames;

/** Writes a vector over features as a sum of named terms. */
public final class Formula {
  private Formula() {}

  /** The largest terms, at most so many, such as {@code 0.707x-0.707color=red}. */
  public static String of(Features features, double[] vector, int terms) {
    double largest = Arrays.stream(vector).map(Math::abs).max().orElse(0);
    // One more than is shown tells whether terms are left out.
    int[] order = largest(vector, 1e-9 * largest, (int) Math.min(vector.length, terms + 1L));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(terms, order.length); i++) {
      text.append(String.format(Locale.ROOT, i == 0 ? "%.3f" : "%+.3f", vector[order[i]]));
      text.append(FeatureNames.of(features, order[i]));
    }
    return order.length == 0 ? "0" : text + (order.length > terms ? "..." : "");
  }

  /** The places of the greatest magnitudes above the floor; among equals, the first. */
  private static int[] largest(double[] vector, double floor, int count) {
    Comparator<Integer> greatestFirst =
        Comparator.<Integer>comparingDouble(f -> -Math.abs((float) vector[f]))
            .thenComparingInt(f -> f);
    NavigableSet<Integer> kept = new TreeSet<>(greatestFirst);
    double least = floor;
    for (int f = 0; f < vector.length; f++) {
      if (Math.abs(vector[f]) > least && kept.add(f) && kept.size() > count) {
        kept.pollLast();
        least = Math.abs(vector[kept.last()]);
      }
    }
    return kept.stream().mapToInt(f -> f).toArray();
  }
}
