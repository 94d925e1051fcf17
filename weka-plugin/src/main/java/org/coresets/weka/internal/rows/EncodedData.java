package org.coresets.weka.internal.rows;

import java.util.List;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import weka.core.Instances;

/** A view of a data set as points, with its profile and the features that were fitted to that. */
public record EncodedData(Features features, Rows points, Profile profile) {
  /** Fits the encoding on all of the data. */
  public static EncodedData of(Instances data, List<ColumnKind> kinds, Scaling scaling, Run run) {
    return of(data, InstanceRows.of(data), kinds, scaling, true, run);
  }

  /**
   * The same for a view of the data that has weights or labels of its own. Where the model does not
   * depend on the units, no wild cell is warned of.
   */
  public static EncodedData of(
      Instances data,
      Rows raw,
      List<ColumnKind> kinds,
      Scaling scaling,
      boolean unitsMatter,
      Run run) {
    CheckedRows weighted = CheckedRows.allowingMissing(raw, run);
    Profile profile = Profile.of(weighted, kinds, run);
    Encoding encoding =
        unitsMatter
            ? Encoding.fit(profile, scaling, weighted, run)
            : Encoding.fit(profile, scaling);
    // The checked view saves reading the weights again, but renumbers rows if some weigh 0.
    Rows points = encoding.apply(weighted.size() == raw.size() ? weighted : raw);
    return new EncodedData(new Features(data, encoding), points, profile);
  }
}
