package org.coresets.weka.internal.rows;

import java.io.Serializable;
import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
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

  /** Fits the encoding on all of the data. */
  public static Features fit(Instances data, List<ColumnKind> kinds, Scaling scaling, Run run) {
    return new Features(data, Encoding.fit(Profile.of(InstanceRows.of(data), kinds, run), scaling));
  }

  /** The training data's format. */
  public Instances header() {
    return header;
  }

  public Encoding encoding() {
    return encoding;
  }

  /** A view of the data as points. */
  public Rows of(Instances data) {
    return encoding.apply(InstanceRows.of(data));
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
