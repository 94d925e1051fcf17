package org.coresets.benchmarks.tribuo;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.coresets.data.Row;
import org.coresets.data.Rows;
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

  /** The examples are dense or sparse as the rows are. */
  static <T extends Output<T>> Dataset<T> of(
      Rows rows, OutputFactory<T> factory, IntFunction<T> outputs) {
    String[] columns = new String[rows.columns()];
    Arrays.setAll(columns, column -> String.format(Locale.ROOT, "x%05d", column));
    MutableDataset<T> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("benchmark", factory), factory);
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      String[] names = new String[row.count()];
      Arrays.setAll(names, entry -> columns[row.column(entry)]);
      data.add(
          new ArrayExample<>(outputs.apply(i), names, Arrays.copyOf(row.values(), row.count())));
    }
    return data;
  }
}
