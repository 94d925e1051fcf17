package org.coresets.weka.internal.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.PointInstances;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** Runs one of Weka's clusterers on a summary of raw rows, for its soft assignment. */
public final class HostMemberships {
  private final Instances instances;
  private final int[] attributes;
  private final ColumnStatistics[] columns;

  private HostMemberships(Instances header, Profile profile) {
    columns = new ColumnStatistics[header.numAttributes()];
    Arrays.setAll(columns, profile::column);
    attributes = new int[columns.length];
    ArrayList<Attribute> used = new ArrayList<>();
    for (int c = 0; c < columns.length; c++) {
      attributes[c] = Double.isNaN(columns[c].mean()) ? -1 : used.size();
      if (attributes[c] >= 0) {
        Attribute attribute = header.attribute(c);
        used.add(attribute.isNominal() ? attribute.copy("x" + c) : new Attribute("x" + c));
      }
    }
    instances = new Instances("summary", used, 0);
  }

  /** Trains the clusterer, and returns each row's probability of each of its clusters. */
  public static double[][] of(
      Clusterer clusterer, Profile profile, Rows rows, Instances header, Run run) throws Exception {
    HostMemberships host = new HostMemberships(header, profile);
    Row row = new Row();
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      host.add(row, rows.weight(i));
    }
    clusterer.buildClusterer(host.instances);
    double[][] memberships = new double[rows.size()][];
    for (int i = 0; i < memberships.length; i++) {
      run.stopIfInterrupted();
      memberships[i] = clusterer.distributionForInstance(host.instances.instance(i));
    }
    return memberships;
  }

  private void add(Row row, double weight) {
    Row cells = row.scratch();
    cells.startSparse(row.count());
    for (int entry = 0; entry < row.count(); entry++) {
      int column = row.column(entry);
      if (attributes[column] >= 0) {
        cells.add(attributes[column], cell(column, row.value(entry)));
      }
    }
    Instance instance = PointInstances.of(cells, instances.numAttributes(), weight);
    instances.add(row.isSparse() ? instance : new DenseInstance(instance));
  }

  /** Filled and scaled by the full data. EM's variances would cancel at a large offset. */
  private double cell(int column, double raw) {
    ColumnStatistics all = columns[column];
    if (instances.attribute(attributes[column]).isNominal()) {
      return Double.isNaN(raw) ? all.mode() : raw;
    }
    double origin = all.min() > 0 || all.max() < 0 ? all.min() : 0;
    double range = all.max() - all.min();
    return range > 0 ? ((Double.isNaN(raw) ? all.mean() : raw) - origin) / range : 0;
  }
}
