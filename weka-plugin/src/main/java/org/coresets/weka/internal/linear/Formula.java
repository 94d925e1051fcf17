package org.coresets.weka.internal.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.FeatureNames;

/** Writes a vector over features as a sum of named terms. */
public final class Formula {
  private Formula() {}

  /** The largest terms, at most so many, such as {@code 0.707x-0.707color=red}. */
  public static String of(Features features, double[] vector, int terms) {
    double largest = Arrays.stream(vector).map(Math::abs).max().orElse(0);
    int[] order =
        IntStream.range(0, vector.length)
            .filter(f -> Math.abs(vector[f]) > 1e-9 * largest)
            .boxed()
            .sorted(Comparator.comparingDouble(f -> -Math.abs((float) vector[f])))
            .mapToInt(f -> f)
            .toArray();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(terms, order.length); i++) {
      text.append(String.format(Locale.ROOT, i == 0 ? "%.3f" : "%+.3f", vector[order[i]]));
      text.append(FeatureNames.of(features, order[i]));
    }
    return order.length == 0 ? "0" : text + (order.length > terms ? "..." : "");
  }
}
