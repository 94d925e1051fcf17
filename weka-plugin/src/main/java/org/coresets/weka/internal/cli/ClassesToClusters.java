package org.coresets.weka.internal.cli;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.run.Run;
import org.coresets.weka.internal.profile.Clusters;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;

/** Compares clusters with classes, in Weka's layout. Weka's own search tries every matching. */
final class ClassesToClusters {
  private ClassesToClusters() {}

  /** The rows of {@code features} are those of {@code all} without their class. */
  static String of(Clusters model, Instances features, Instances all) {
    int[] labels = model.assign(features, Run.seeded(0));
    Attribute classes = all.classAttribute();
    long[][] counts = new long[model.clusters()][classes.numValues()];
    for (int i = 0; i < all.size(); i++) {
      if (!all.get(i).classIsMissing()) {
        counts[labels[i]][(int) all.get(i).classValue()]++;
      }
    }
    int[] used =
        IntStream.range(0, counts.length).filter(c -> Arrays.stream(counts[c]).sum() > 0).toArray();
    long largest = Arrays.stream(counts).flatMapToLong(Arrays::stream).max().orElse(0);
    String cell = " %" + Long.toString(Math.max(largest, counts.length)).length() + "s";
    StringBuilder text =
        new StringBuilder("\n\nClass attribute: " + classes.name() + "\nClasses to Clusters:\n\n");
    Arrays.stream(used).forEach(c -> text.append(cell.formatted(c)));
    text.append("  <-- assigned to cluster\n");
    for (int label = 0; label < classes.numValues(); label++) {
      for (int c : used) {
        text.append(cell.formatted(counts[c][label]));
      }
      text.append(" | ").append(classes.value(label)).append('\n');
    }
    text.append('\n');
    int[] matched = BestMatching.of(counts);
    String line = "Cluster %" + Integer.toString(counts.length).length() + "s <-- %s\n";
    long wrong = 0;
    for (int c : used) {
      long right = matched[c] < 0 ? 0 : counts[c][matched[c]];
      wrong += Arrays.stream(counts[c]).sum() - right;
      text.append(line.formatted(c, right == 0 ? "No class" : classes.value(matched[c])));
    }
    return text
        + "\nIncorrectly clustered instances :\t%s\t%s %%\n"
            .formatted((double) wrong, Utils.doubleToString(100.0 * wrong / all.size(), 8, 4));
  }
}
