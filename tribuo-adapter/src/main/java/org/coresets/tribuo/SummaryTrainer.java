package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.HashMap;
import java.util.Map;
import org.coresets.Solution;
import org.coresets.run.Run;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.WeightedExamples;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;

/**
 * A trainer that summarises the data and learns from the summary. It may be called from several
 * threads, leaves no thread running, and never changes the examples. Interrupting the calling
 * thread stops it with a {@link java.util.concurrent.CancellationException}.
 *
 * <p>The options, the seed and the invocation count decide the model. Its provenance names the
 * whole data set and this trainer, and holds the summary's size and measured error under names that
 * start with {@code coreset-}. A copy made by a {@code with} method starts at invocation 0.
 *
 * @param <T> the output type
 * @param <M> the model's class
 * @param <S> the trainer's class
 */
public abstract sealed class SummaryTrainer<
        T extends Output<T>, M extends Model<T>, S extends SummaryTrainer<T, M, S>>
    extends SummaryOptions<S> implements Trainer<T>, WeightedExamples
    permits CoresetEMTrainer,
        CoresetKMeansTrainer,
        CoresetLogisticRegressionTrainer,
        CoresetTrainer {
  private int invocationCount;

  SummaryTrainer(long seed) {
    super(seed);
  }

  /** One call of {@code train}. */
  record Call<T extends Output<T>>(
      DatasetSummary<T> summary,
      Run run,
      int invocation,
      TrainerProvenance trainer,
      Map<String, Provenance> runProvenance) {

    ModelProvenance provenance(Class<?> model) {
      return summary.provenance(model, trainer, runProvenance);
    }

    /** This call, with the fitted model's cost in its report. */
    Call<T> measuring(Solution model) {
      return new Call<>(
          summary.measuring(model, run).announced(), run, invocation, trainer, runProvenance);
    }

    /** This call, with more to record in its model's provenance. */
    Call<T> noting(Map<String, Provenance> figures) {
      Map<String, Provenance> all = new HashMap<>(runProvenance);
      all.putAll(figures);
      return new Call<>(summary, run, invocation, trainer, all);
    }
  }

  abstract M fit(Call<T> call);

  /** Refuses, before any work, data whose model the heap cannot hold. */
  void requireRoomForModel(Dataset<T> examples) {}

  /** Whether {@link #fit} hands its model to {@link Call#measuring}, in place of a trial fit. */
  boolean measuresItsModel() {
    return true;
  }

  @Override
  public synchronized void postConfig() {
    super.postConfig();
    invocationCount = 0;
  }

  @Override
  public final M train(Dataset<T> examples) {
    return train(examples, Map.of());
  }

  @Override
  public final M train(Dataset<T> examples, Map<String, Provenance> runProvenance) {
    return train(examples, runProvenance, INCREMENT_INVOCATION_COUNT);
  }

  @Override
  public final M train(
      Dataset<T> examples, Map<String, Provenance> runProvenance, int invocationCount) {
    requireRoomForModel(examples);
    TrainerProvenance trainer;
    int invocation;
    synchronized (this) {
      if (invocationCount != INCREMENT_INVOCATION_COUNT) {
        setInvocationCount(invocationCount);
      }
      trainer = getProvenance();
      invocation = this.invocationCount++;
    }
    Run run = run(invocation);
    DatasetSummary<T> summary =
        measuresItsModel() ? summaryToMeasure(examples, run) : summary(examples, run);
    return fit(new Call<>(summary, run, invocation, trainer, runProvenance));
  }

  @Override
  public final synchronized int getInvocationCount() {
    return invocationCount;
  }

  @Override
  public final synchronized void setInvocationCount(int invocationCount) {
    this.invocationCount = checkedCount(invocationCount);
  }

  static int checkedCount(int invocationCount) {
    if (invocationCount < 0) {
      throw new IllegalArgumentException(
          "The invocation count must be at least 0, but is " + invocationCount);
    }
    return invocationCount;
  }

  @Override
  public final TrainerProvenance getProvenance() {
    return new TrainerProvenanceImpl(this);
  }

  @Override
  final Run nextRun() {
    return run(getInvocationCount());
  }
}
