package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenancable;
import com.oracle.labs.mlrg.olcut.provenance.impl.ConfiguredObjectProvenanceImpl;
import java.util.Objects;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.encoding.Scaling;

/**
 * Makes the summary alone, as a data set. Thread-safe: the options and the seed decide the result.
 *
 * <pre>{@code
 * Dataset<ClusterID> summary = new CoresetSummarizer(ObjectiveType.K_MEANS, 20, 1).summarize(data);
 * }</pre>
 */
public final class CoresetSummarizer extends SummaryOptions<CoresetSummarizer>
    implements Provenancable<ConfiguredObjectProvenance> {
  @Config(mandatory = true, description = "The learning problem to summarise for.")
  private ObjectiveType objective;

  @Config(description = K_DESCRIPTION)
  private int k = DEFAULT_K;

  /** For the configuration system. */
  @SuppressWarnings("NullAway.Init")
  private CoresetSummarizer() {
    super(USUAL_SEED);
  }

  /**
   * A summarizer for the objective.
   *
   * @param k the number of clusters, components or dimensions; other objectives ignore it
   */
  public CoresetSummarizer(ObjectiveType objective, int k, long seed) {
    super(seed);
    this.objective = Objects.requireNonNull(objective, "objective");
    this.k = k;
    postConfig();
  }

  @Override
  Objective objective() {
    return objective.create(k);
  }

  @Override
  Target target() {
    return objective.target();
  }

  @Override
  Scaling scaling() {
    return objective.scaling(true);
  }

  @Override
  public ConfiguredObjectProvenance getProvenance() {
    return new ConfiguredObjectProvenanceImpl(this, "CoresetSummarizer");
  }
}
