package org.coresets.internal.partition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** Rows in numbered parts, none of them empty. */
final class Parts {
  private final CheckedRows rows;
  private final int[] labels;
  private final int count;

  private Parts(CheckedRows rows, int[] labels, int count) {
    this.rows = rows;
    this.labels = labels;
    this.count = count;
  }

  /** The rows of equal key form a part. Null as soon as there are more parts than the limit. */
  static @Nullable Parts byKey(CheckedRows rows, IntToLongFunction key, int limit, Run run) {
    Map<Long, Integer> numbers = new HashMap<>();
    int[] labels = new int[rows.size()];
    for (int i = 0; i < labels.length; i++) {
      if (i % Parallel.BLOCK == 0) {
        run.stopIfInterrupted();
      }
      labels[i] = numbers.computeIfAbsent(key.applyAsLong(i), unseen -> numbers.size());
      if (numbers.size() > limit) {
        return null;
      }
    }
    return new Parts(rows, labels, numbers.size());
  }

  int of(int row) {
    return labels[row];
  }

  int count() {
    return count;
  }

  /**
   * Draws equally often from every part, independently and by weight. A part's draws share its
   * weight, so every cost is estimated without bias.
   */
  Coreset draw(int perPart, Run run) {
    double[] partWeights = new double[count];
    for (int i = 0; i < labels.length; i++) {
      partWeights[labels[i]] += rows.weight(i);
    }
    SplittableRandom random = run.random();
    double[][] marks = new double[count][];
    Arrays.setAll(marks, part -> random.doubles(perPart).sorted().toArray());
    int[] drawn = new int[count * perPart];
    int[] done = new int[count];
    double[] passed = new double[count];
    for (int i = 0; i < labels.length; i++) {
      int part = labels[i];
      // The sum runs in the same order as above, so the share ends at exactly 1.
      passed[part] += rows.weight(i);
      while (done[part] < perPart && marks[part][done[part]] < passed[part] / partWeights[part]) {
        drawn[part * perPart + done[part]++] = i;
      }
    }
    double[] weights = new double[drawn.length];
    Arrays.setAll(weights, draw -> partWeights[draw / perPart] / perPart);
    return Coreset.of(rows, drawn, weights);
  }
}
