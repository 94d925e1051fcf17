package org.coresets.weka.internal.scheme;

import java.util.List;
import java.util.Optional;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.options.Settings;
import org.coresets.weka.internal.rows.Columns;
import weka.core.Instances;

/** What the meta-learner and the filters that grow subsets share. */
public final class Subsets {
  public static final Setting<Double> TOLERANCE =
      Setting.number(
              "tolerance",
              SubsetGrower.DEFAULT_TOLERANCE,
              "Without a size, a grown subset doubles until two doublings in a row have not lowered"
                  + " the held-out error by this share of it.")
          .where(share -> share > 0 && share < 1, "above 0 and below 1");

  private Subsets() {}

  /** A grower for data of this format. */
  public static SubsetGrower grower(Instances header, int size, Settings settings) {
    List<ColumnKind> columns = Columns.predictors(header);
    SubsetGrower grower =
        header.classAttribute().isNominal()
            ? SubsetGrower.forClasses(columns)
            : SubsetGrower.forNumbers(columns);
    return grower.withSize(size).withTolerance(settings.get(TOLERANCE));
  }

  /** What the filter compared and chose; empty unless it has grown a subset. */
  public static Optional<SubsetFit<Subset>> grownBy(FilterScheme filter) {
    return filter instanceof SupervisedCoreset supervised
        ? supervised.subsetFit()
        : Optional.empty();
  }

  /** Copies of the data's own instances, with the subset's weights. */
  public static Instances instances(Instances data, Subset subset) {
    long[] ids = subset.ids();
    Rows rows = subset.rows();
    Instances kept = new Instances(data, ids.length);
    for (int i = 0; i < ids.length; i++) {
      kept.add(data.instance((int) ids[i]));
      kept.instance(i).setWeight(rows.weight(i));
    }
    return kept;
  }
}
