package org.coresets.tribuo;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.coresets.data.Row;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.hash.HashedFeatureMap;

/** Reads an example's features as a row, numbered by a feature map. Thread-safe. */
final class FeatureColumns {
  private final ImmutableFeatureMap features;

  /** The name that each column has in examples; null throughout if the map hashes names. */
  private final @Nullable String[] names;

  FeatureColumns(ImmutableFeatureMap features) {
    this.features = features;
    names = new String[features.size()];
    if (!(features instanceof HashedFeatureMap)) {
      Arrays.setAll(names, column -> features.get(column).getName());
    }
  }

  int count() {
    return names.length;
  }

  String describe(int column) {
    return "feature '" + features.get(column).getName() + "'";
  }

  /** Whether so many entries in so many examples fill less than half of their cells. */
  boolean isSparse(long entries, int examples) {
    return 2 * entries < (long) examples * names.length;
  }

  /** The number of the example's features that the map knows. Reading leaves the others out. */
  int countKnown(Example<?> example) {
    int known = 0;
    for (Feature feature : example) {
      known += columnOf(feature.getName(), known) >= 0 ? 1 : 0;
    }
    return known;
  }

  void read(Example<?> example, boolean sparse, Row into) {
    if (sparse) {
      readSparse(example, into);
      return;
    }
    double[] cells = into.startDense(names.length);
    if (!readComplete(example, cells)) {
      readDense(example, cells);
    }
  }

  /**
   * The hot path, for an example that has every feature. A data set gives its examples the very
   * strings of its feature map; for any other, this returns false.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean readComplete(Example<?> example, double[] cells) {
    if (example.size() != cells.length) {
      return false;
    }
    Iterator<Feature> entries = example.iterator();
    for (int column = 0; column < cells.length; column++) {
      Feature feature = entries.next();
      if (feature.getName() != names[column]) {
        return false;
      }
      cells[column] = feature.getValue();
    }
    return true;
  }

  private void readDense(Example<?> example, double[] cells) {
    Arrays.fill(cells, 0);
    int next = 0;
    for (Feature feature : example) {
      int column = columnOf(feature.getName(), next);
      if (column >= 0) {
        cells[column] += feature.getValue();
        next = column + 1;
      }
    }
  }

  private void readSparse(Example<?> example, Row into) {
    into.startSparse(example.size());
    int next = 0;
    for (Feature feature : example) {
      int column = columnOf(feature.getName(), next);
      if (column >= next) {
        into.add(column, feature.getValue());
        next = column + 1;
      } else if (column >= 0) {
        readUnordered(example, into);
        return;
      }
    }
  }

  /** Hashed features come in any order, and those that collide add up. */
  private void readUnordered(Example<?> example, Row into) {
    Map<Integer, Double> cells = new TreeMap<>();
    for (Feature feature : example) {
      cells.merge(features.getID(feature.getName()), feature.getValue(), Double::sum);
    }
    cells.remove(-1);
    into.startSparse(cells.size());
    cells.forEach(into::add);
  }

  /** Examples and columns are both sorted by name, so a dense example needs no look-up. */
  private int columnOf(String name, int likely) {
    return likely < names.length && name.equals(names[likely]) ? likely : features.getID(name);
  }
}
