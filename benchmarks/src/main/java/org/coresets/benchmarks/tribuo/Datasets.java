package org.coresets.benchmarks.tribuo;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.tribuo.Dataset;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/** Tribuo data sets whose feature ids are the column numbers. */
final class Datasets {
  private static final Logger TRIBUO_LOG = Logger.getLogger("org.tribuo");

  static {
    TRIBUO_LOG.setLevel(Level.WARNING);
  }

  private Datasets() {}

  static <T extends Output<T>> Dataset<T> dense(
      double[][] points, OutputFactory<T> factory, IntFunction<T> outputs) {
    String[] names = new String[points[0].length];
    Arrays.setAll(names, column -> String.format(Locale.ROOT, "x%05d", column));
    MutableDataset<T> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("benchmark", factory), factory);
    for (int row = 0; row < points.length; row++) {
      data.add(new ArrayExample<>(outputs.apply(row), names, points[row]));
    }
    return data;
  }
}
