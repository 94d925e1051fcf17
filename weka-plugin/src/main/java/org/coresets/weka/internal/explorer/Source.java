package org.coresets.weka.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import org.coresets.run.ProgressListener;
import org.coresets.weka.internal.plot.Backdrop;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.FilterScheme;
import weka.core.Instances;

/** The rows that the tab works on, with the user's choice of class and of columns to ignore. */
interface Source {
  /** What a filter kept, with lines for the user. */
  record Kept(Instances rows, long rowsIn, Backdrop backdrop, List<String> notes) {}

  String name();

  /** Whether the rows are read as they come, and never held. */
  boolean isStreamed();

  long countRows(ProgressListener progress) throws Exception;

  Kept summarize(FilterScheme filter, ProgressListener progress) throws Exception;

  /** Trains the clusterer, and makes its profiles exact where all rows can be read. */
  void train(CoresetClusterer clusterer, Kept kept, ProgressListener progress) throws Exception;

  /** Writes all rows as they are, each with its cluster. */
  void saveWithClusters(Clusters model, Kept kept, Path file, ProgressListener progress)
      throws Exception;

  /** A copy of kept rows for use outside the tab. */
  Instances export(Instances kept);
}
