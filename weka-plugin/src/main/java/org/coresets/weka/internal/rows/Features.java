package org.coresets.weka.internal.rows;

import java.io.Serializable;
import org.coresets.data.Row;
import org.coresets.encoding.Encoding;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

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
}
