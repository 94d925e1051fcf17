package org.coresets.weka.internal.profile;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Optional;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The clusters of one training, described. Training only notes its rows here; the work is done when
 * the description is first wanted. It is saved as its text, without the typical rows. Thread-safe.
 */
public final class ClusterDescription implements Serializable {
  private static final long serialVersionUID = 1L;

  private final boolean fittedOnSummary;
  private final boolean complete;
  private String savedText = "";
  private final transient @Nullable Profiler profiler;

  /**
   * A description from the kept rows.
   *
   * @param fittedOnSummary whether the model's own figures come from fewer rows than all
   * @param detailed whether to add deviations and all nominal shares
   */
  public ClusterDescription(
      Clusters model, KeptRows kept, boolean fittedOnSummary, boolean detailed, Run run) {
    profiler = new Profiler(model, kept, detailed, run);
    this.fittedOnSummary = fittedOnSummary;
    complete = detailed || !profiler.describesColumns();
  }

  /** What works on the rows; empty once the model has been saved and loaded. */
  public Optional<Profiler> profiler() {
    return Optional.ofNullable(profiler);
  }

  /** The printed model. One saved by release 1.0 has no description, and prints its parameters. */
  public static String print(Clusters model, @Nullable ClusterDescription description) {
    if (description == null) {
      return model.headline() + "\n\n" + model.parameters(true);
    }
    String parameters = model.parameters(description.complete);
    return model.headline()
        + (description.fittedOnSummary ? " (on the summary)\n\n" : "\n\n")
        + description.profiler().map(live -> live.text(true)).orElse(description.savedText)
        + (parameters.isEmpty() ? "" : "\n" + parameters);
  }

  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    if (profiler != null) {
      savedText = profiler.text(false);
    }
    out.defaultWriteObject();
  }
}
