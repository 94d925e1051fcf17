package org.coresets.weka.internal.scheme;

import java.util.Optional;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.Profiler;
import weka.clusterers.Clusterer;
import weka.core.Instances;

/** Lets the command line and the tab reach a clusterer's profiles, which are no public API. */
public final class Profilers {
  private Profilers() {}

  /** Makes the printed profiles exact, from all the rows that the clusterer was trained on. */
  public static void measure(Clusterer trained, Instances all) throws Exception {
    of(trained).ifPresent(profiler -> profiler.measure(all));
  }

  /** That of a trained clusterer of this package, unless it was loaded from a file. */
  public static Optional<Profiler> of(Clusterer trained) throws Exception {
    // An updateable clusterer catches up when it is asked.
    trained.numberOfClusters();
    return trained instanceof ClustererScheme scheme ? scheme.profiler() : Optional.empty();
  }

  /** The model behind one of this package's clusterers. */
  public static Clusters clusters(Clusterer trained) {
    return ((ClustererScheme) trained).clusters();
  }
}
