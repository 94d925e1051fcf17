package org.coresets;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Generated word counts: text i draws half of its words from topic i % topics. */
public final class Texts {
  /** Each topic owns so many columns, and the common words come after all of them. */
  public static final int TOPIC_WORDS = 20;

  private Texts() {}

  /** Dense counts of 16 words a text, to be made {@linkplain TestData#sparse sparse}. */
  public static double[][] counts(int texts, int topics, int commonWords) {
    Random random = new Random(1);
    double[][] cells = new double[texts][topics * TOPIC_WORDS + commonWords];
    for (int i = 0; i < texts; i++) {
      for (int word = 0; word < 8; word++) {
        cells[i][i % topics * TOPIC_WORDS + random.nextInt(TOPIC_WORDS)]++;
        cells[i][topics * TOPIC_WORDS + random.nextInt(commonWords)]++;
      }
    }
    return cells;
  }

  /** The share of the texts whose cluster is that of most texts of their topic, and no other's. */
  public static double purity(int[] labels, int topics) {
    int[][] counts = new int[topics][Arrays.stream(labels).max().orElseThrow() + 1];
    for (int i = 0; i < labels.length; i++) {
      counts[i % topics][labels[i]]++;
    }
    int[] best = new int[counts[0].length];
    for (int[] ofTopic : counts) {
      int most = Arrays.stream(ofTopic).max().orElseThrow();
      int cluster =
          IntStream.range(0, best.length).filter(c -> ofTopic[c] == most).findFirst().orElseThrow();
      best[cluster] = Math.max(best[cluster], most);
    }
    return (double) Arrays.stream(best).sum() / labels.length;
  }
}
