package org.coresets.weka.internal.rows;

import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * A view of instances as raw rows, with a column for every attribute. Missing cells are NaN,
 * nominal cells are indices, and the label is the class value.
 */
public final class InstanceRows implements Rows {
  private static final int FORM_PROBES = 4096;

  private final Instances header;
  private final List<Instance> instances;
  private final int columns;
  private final boolean sparse;

  private InstanceRows(Instances header, List<Instance> instances, boolean sparse) {
    this.header = header;
    this.instances = instances;
    this.columns = header.numAttributes();
    this.sparse = sparse;
  }

  /** A view of the data. It is sparse if any of some evenly spread instances is. */
  public static Rows of(Instances data) {
    int stride = 1 + data.numInstances() / FORM_PROBES;
    boolean sparse = false;
    for (int i = 0; i < data.numInstances() && !sparse; i += stride) {
      sparse = data.instance(i) instanceof SparseInstance;
    }
    return new InstanceRows(data, data, sparse);
  }

  /** A view of one instance, to be scored by a model that was trained on the header's format. */
  public static Rows of(Instances header, Instance instance) {
    if (instance.numAttributes() != header.numAttributes()) {
      throw new IllegalArgumentException(
          "The instance has %d attributes, but the model was trained on %d"
              .formatted(instance.numAttributes(), header.numAttributes()));
    }
    return new InstanceRows(header, List.of(instance), instance instanceof SparseInstance);
  }

  @Override
  public int size() {
    return instances.size();
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public void read(int row, Row into) {
    Instance instance = instances.get(row);
    if (sparse) {
      into.startSparse(instance.numValues());
      for (int entry = 0; entry < instance.numValues(); entry++) {
        into.add(instance.index(entry), instance.valueSparse(entry));
      }
    } else {
      into.wrap(DenseCells.of(instance));
    }
  }

  @Override
  public void read(int from, int to, Row[] into) {
    // A loop of its own lets the JIT inline the reads.
    for (int row = from; row < to; row++) {
      read(row, into[row - from]);
    }
  }

  @Override
  public double weight(int row) {
    return instances.get(row).weight();
  }

  @Override
  public double label(int row) {
    return header.classIndex() < 0 ? Double.NaN : instances.get(row).value(header.classIndex());
  }

  /** Counted from 1, as Weka shows them. */
  @Override
  public String describeRow(int row) {
    return "row " + (row + 1);
  }

  @Override
  public String describeColumn(int column) {
    return "column '" + header.attribute(column).name() + "'";
  }
}
