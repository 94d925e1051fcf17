package org.coresets.weka.internal.profile;

import java.util.List;
import java.util.Optional;
import org.coresets.run.Run;
import weka.core.Instances;

/** A trained model of any kind, as its description needs it. */
public interface Clusters {
  int clusters();

  /** Each row's cluster. */
  int[] assign(Instances rows, Run run);

  /** The names of the figures that say how well a row fits. */
  default List<String> fitNames() {
    return List.of("distance");
  }

  /** Those figures, for each row. Distances are in scaled units. */
  double[][] fits(Instances rows, Run run);

  /** The figures behind the number of clusters, if that was chosen and the model is not loaded. */
  default Optional<ChoiceCurve> choice() {
    return Optional.empty();
  }

  /** The lines above the profiles. They end with the cost, and no line break. */
  String headline();

  /**
   * The tables below the profiles.
   *
   * @param complete whether to include what the profiles say about as well, and all detail
   */
  String parameters(boolean complete);
}
