package org.coresets.weka.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Copies points into numeric instances, for a host learner to train on or to score. */
public final class PointInstances {
  private PointInstances() {}

  /** The rows with their weights. Sparse rows stay sparse. */
  public static Instances of(Rows points) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int feature = 0; feature < points.columns(); feature++) {
      attributes.add(new Attribute("x" + feature));
    }
    Instances instances = new Instances("summary", attributes, points.size());
    Row row = new Row();
    for (int i = 0; i < points.size(); i++) {
      points.read(i, row);
      instances.add(of(row, points.columns(), points.weight(i)));
    }
    return instances;
  }

  /** One row as an instance with so many attributes. Any beyond the row's own are 0. */
  public static Instance of(Row row, int attributes, double weight) {
    if (!row.isSparse()) {
      return new DenseInstance(weight, row.toArray(attributes));
    }
    int[] indices = IntStream.range(0, row.count()).map(row::column).toArray();
    return new SparseInstance(
        weight, Arrays.copyOf(row.values(), row.count()), indices, attributes);
  }
}
