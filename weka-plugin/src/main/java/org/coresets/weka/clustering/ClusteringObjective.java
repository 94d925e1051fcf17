package org.coresets.weka.clustering;

import java.util.List;
import java.util.function.Function;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.weka.rows.Columns;
import org.coresets.weka.rows.Features;
import weka.core.Instances;

/** The choices of ClusteringCoreset's {@code -objective}: what the summary will be used for. */
@SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
public enum ClusteringObjective {
  /** Squared distances to k centres. */
  K_MEANS(Scaling.RANGE, Columns::all, r -> KMeansObjective.of(r.clusters).withMethod(r.method));

  /** The filter's options, and how it turns instances into the points that are summarised. */
  public record Request(int clusters, KMeansMethod method, Features features) {}

  private final Scaling scaling;
  private final Function<Instances, List<ColumnKind>> columns;
  private final Function<Request, Objective> factory;

  ClusteringObjective(
      Scaling scaling,
      Function<Instances, List<ColumnKind>> columns,
      Function<Request, Objective> factory) {
    this.scaling = scaling;
    this.columns = columns;
    this.factory = factory;
  }

  /** How the columns are scaled, given {@code -no-normalize}. */
  public Scaling scaling(boolean dontNormalize) {
    return dontNormalize ? Scaling.NONE : scaling;
  }

  /** The part that each attribute takes. */
  public List<ColumnKind> columnKinds(Instances data) {
    return Columns.requireSome(columns.apply(data));
  }

  /** The objective for these options. */
  public Objective create(Request request) {
    return factory.apply(request);
  }
}
