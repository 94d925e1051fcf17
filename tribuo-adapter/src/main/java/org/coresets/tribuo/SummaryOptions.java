package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.Configurable;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.encoding.Scaling;
import org.coresets.quality.Measurement;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.tribuo.Dataset;
import org.tribuo.Output;

/**
 * The options that every coreset trainer and the summarizer have. Each {@code with} method returns
 * a changed copy, and has a configuration property of the same name.
 *
 * @param <S> the class that has the options
 */
public abstract sealed class SummaryOptions<S extends SummaryOptions<S>>
    implements Configurable, Cloneable permits CoresetSummarizer, SummaryTrainer {
  /** The default in all our hosts, in place of Tribuo's 12345. */
  static final long USUAL_SEED = 1;

  static final int DEFAULT_K = 2;
  static final String K_DESCRIPTION =
      "The number of clusters, components or dimensions. Other objectives ignore it.";

  @Config(description = "The most examples to keep; 0 chooses a size. Smaller data is used whole.")
  private int size;

  @Config(description = "The measured error to grow the summary to, up to the size; 0 is off.")
  private double epsilon;

  @Config(description = "What the summary's error is measured against: NONE, SAMPLE or FULL.")
  private Measurement measurement = Measurement.SAMPLE;

  @Config(description = "The number of threads; 0 uses all cores. It never changes the result.")
  private int threads;

  @Config(description = "The random seed.")
  private long seed;

  SummaryOptions(long seed) {
    this.seed = seed;
  }

  /**
   * Keeps at most so many examples. The default, 0, chooses from the other options and the data.
   */
  public final S withSize(int size) {
    return with(copy -> ((SummaryOptions<S>) copy).size = size);
  }

  /**
   * Grows the summary until its measured relative error is within epsilon. The size, if any, is
   * then the limit, and a warning is logged if it was too low. The default, 0, turns this off.
   */
  public final S withEpsilon(double epsilon) {
    return with(copy -> ((SummaryOptions<S>) copy).epsilon = epsilon);
  }

  /** Says what to measure the error against. The default is {@link Measurement#SAMPLE}. */
  public final S withMeasurement(Measurement measurement) {
    return with(copy -> ((SummaryOptions<S>) copy).measurement = measurement);
  }

  /**
   * Uses so many threads. The default, 0, uses all cores. The result is the same for any number.
   */
  public final S withThreads(int threads) {
    return with(copy -> ((SummaryOptions<S>) copy).threads = threads);
  }

  /**
   * The summary alone: copies of some examples, with weights that sum to the data's. A trainer
   * gives the examples that its next call of {@code train} would learn from.
   *
   * @throws IllegalArgumentException naming the example and feature, if the data cannot be used
   */
  public final <T extends Output<T>> CoresetDataset<T> summarize(Dataset<T> examples) {
    ConfiguredObjectProvenance provenance;
    Run run;
    synchronized (this) {
      provenance = getProvenance();
      run = nextRun();
    }
    return CoresetDataset.of(summary(examples, run), WeightScale.TOTAL, provenance);
  }

  /** The options and seed, from which the configuration system can make this object again. */
  public abstract ConfiguredObjectProvenance getProvenance();

  /** Checks the options. The configuration system calls this. */
  @Override
  public void postConfig() {
    run(0);
    summarizer();
  }

  private Summarizer summarizer() {
    return Summarizer.of(objective())
        .withSize(size)
        .withEpsilon(epsilon)
        .withMeasurement(measurement);
  }

  /** The objective to summarise for. Making it checks its options. */
  abstract Objective objective();

  abstract Target target();

  /** How features are scaled before the objective sees them. */
  Scaling scaling() {
    return Scaling.NONE;
  }

  /** Whether the model depends on that scaling, so that a wild cell deserves a warning. */
  boolean unitsMatter() {
    return false;
  }

  Run nextRun() {
    return run(0);
  }

  final S with(Consumer<S> change) {
    try {
      @SuppressWarnings("unchecked") // Every subclass names itself as S.
      S copy = (S) clone();
      change.accept(copy);
      copy.postConfig();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  final void requireRoom(int clusters) {
    if (size != 0 && size < clusters) {
      throw new IllegalArgumentException(
          "The size must be 0 or at least the %d clusters, but is %d".formatted(clusters, size));
    }
  }

  final Run run(int invocation) {
    return Run.seeded(seed).withThreads(threads).step(invocation);
  }

  final <T extends Output<T>> DatasetSummary<T> summary(Dataset<T> dataset, Run run) {
    return summary(dataset, summarizer(), run).announced();
  }

  /** A summary whose report awaits the model that will be fitted to it. */
  final <T extends Output<T>> DatasetSummary<T> summaryToMeasure(Dataset<T> dataset, Run run) {
    return summary(dataset, summarizer().withoutTrialFits(), run);
  }

  private <T extends Output<T>> DatasetSummary<T> summary(
      Dataset<T> dataset, Summarizer summarizer, Run run) {
    return DatasetSummary.of(
        new DatasetRows<>(dataset, target()), scaling(), unitsMatter(), summarizer, run);
  }

  @Override
  public final String toString() {
    return describe(this, getProvenance());
  }

  static String describe(Object configured, ConfiguredObjectProvenance options) {
    StringJoiner text = new StringJoiner(",", configured.getClass().getSimpleName() + "(", ")");
    new TreeMap<>(options.getConfiguredParameters())
        .forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
