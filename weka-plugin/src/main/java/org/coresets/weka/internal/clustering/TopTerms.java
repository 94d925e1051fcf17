package org.coresets.weka.internal.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.FeatureNames;
import org.coresets.weka.internal.text.Lines;

/** Prints centres of sparse, wide data, for which a table would have a line for every word. */
final class TopTerms {
  private static final int SHOWN = 10;

  private TopTerms() {}

  /** A line for each cluster, with the features in which it most exceeds the other clusters. */
  static String of(Features features, Rows centres, double[] sizes) {
    double total = Arrays.stream(sizes).sum();
    double[] sums = new double[centres.columns()];
    Row centre = new Row();
    for (int c = 0; c < sizes.length; c++) {
      centres.read(c, centre);
      centre.addTo(sums, sizes[c]);
    }

    StringBuilder text =
        new StringBuilder("Top terms, by how far a cluster's centre exceeds the others:\n\n");

    for (int c = 0; c < sizes.length; c++) {
      centres.read(c, centre);
      List<String> terms =
          top(centre, sums, sizes[c], total - sizes[c])
              .mapToObj(feature -> FeatureNames.of(features, feature))
              .toList();
      text.append(Lines.hanging("%7s  ".formatted(c), terms, ","));
    }
    return text.toString();
  }

  private static IntStream top(Row centre, double[] sums, double size, double sizeOfOthers) {
    double[] excess = new double[centre.count()];
    for (int entry = 0; entry < excess.length; entry++) {
      double value = centre.value(entry);
      double others = sums[centre.column(entry)] - size * value;
      excess[entry] = value - (sizeOfOthers > 0 ? others / sizeOfOthers : 0);
    }
    return IntStream.range(0, excess.length)
        .filter(entry -> excess[entry] > 0 && centre.value(entry) != 0)
        .boxed()
        .sorted(Comparator.comparingDouble(entry -> -excess[entry]))
        .limit(SHOWN)
        .mapToInt(centre::column);
  }
}
