package org.coresets.weka.internal.rows;

import java.io.Serializable;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** How one data set's instances become points: its format and its fitted encoding. */
public final class Features implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Instances header;
  private final Encoding encoding;

  /** Features for data of the header's format. No row or text of it is kept. */
  public Features(Instances header, Encoding encoding) {
    this.header = header.stringFreeStructure();
    this.encoding = encoding;
  }

  /** The training data's format. */
  public Instances header() {
    return header;
  }

  public Encoding encoding() {
    return encoding;
  }

  /** One instance as a point. */
  public Row of(Instance instance) {
    Row point = new Row();
    encoding.apply(InstanceRows.of(header, instance)).read(0, point);
    return point;
  }

  /** Points, such as centres, as instances in the user's units. */
  public Instances decode(double[][] points) {
    Instances decoded = new Instances(header, points.length);
    for (double[] point : points) {
      decoded.add(new DenseInstance(1, encoding.decode(point)));
    }
    return decoded;
  }

  /** Whether the points are sparse. */
  public boolean areSparse() {
    return encoding.apply(InstanceRows.of(header)).isSparse();
  }

  /** The same as {@link #decode} for sparse points, in time and memory for their entries alone. */
  public Instances decodeSparse(Rows points) {
    double[] blank = encoding.decode(new double[encoding.features()]);
    SortedMap<Integer, Double> ofBlank = new TreeMap<>();
    IntStream.range(0, blank.length)
        .filter(c -> blank[c] != 0)
        .forEach(c -> ofBlank.put(c, blank[c]));
    Instances decoded = new Instances(header, points.size());
    Row point = new Row();
    for (int i = 0; i < points.size(); i++) {
      points.read(i, point);
      SortedMap<Integer, Double> cells = new TreeMap<>(ofBlank);
      decodeEntries(point, cells);
      double[] values = cells.values().stream().mapToDouble(cell -> cell).toArray();
      int[] columns = cells.keySet().stream().mapToInt(column -> column).toArray();
      decoded.add(new SparseInstance(1, values, columns, blank.length));
    }
    return decoded;
  }

  private void decodeEntries(Row point, Map<Integer, Double> cells) {
    double heaviest = 0;
    for (int entry = 0; entry < point.count(); entry++) {
      int feature = point.column(entry);
      int column = encoding.columnOf(feature);
      int value = encoding.valueOf(feature);
      double cell = encoding.shift(feature) + point.value(entry) / encoding.scale(feature);
      if (entry == 0 || encoding.columnOf(point.column(entry - 1)) != column) {
        // A column's only indicator must outweigh the value that has none.
        heaviest = 0.5;
      }
      if (value < 0) {
        cells.put(column, cell);
      } else if (value == 0 || cell > heaviest) {
        heaviest = cell;
        cells.put(column, (double) value);
      }
    }
  }
}
