package org.coresets.benchmarks.support;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.Rows;

/** Generated texts as sparse rows of ones. Half of a text's words are its topic's. */
public final class GeneratedTexts {
  private GeneratedTexts() {}

  /** So many texts, each from so many draws of a word, of which some repeat. */
  public static Rows of(int texts, int words, int topics, int draws) {
    SplittableRandom random = new SplittableRandom(1);
    int[][] indices = new int[texts][];
    double[][] values = new double[texts][];
    for (int i = 0; i < texts; i++) {
      int topicStart = words / (topics + 1) * (1 + random.nextInt(topics));
      // Ranks fall off as in Zipf's law.
      indices[i] =
          IntStream.range(0, draws)
              .map(w -> (w % 2 * topicStart + (int) Math.pow(words, random.nextDouble())) % words)
              .sorted()
              .distinct()
              .toArray();
      values[i] = new double[indices[i].length];
      Arrays.fill(values[i], 1);
    }
    return Rows.sparse(words, indices, values);
  }
}
