package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.DoubleProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.IntProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.data.CheckedRows;
import org.coresets.encoding.ColumnKind;
import org.coresets.run.Run;
import org.coresets.subset.Passes;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;
import org.coresets.subset.Trial;
import org.tribuo.Dataset;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.WeightedExamples;
import org.tribuo.classification.Label;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;

/**
 * Runs any classifier's or regressor's trainer on a small, unweighted subset of the examples. See
 * {@link SubsetGrower} for how that is grown and checked against a uniform sample.
 *
 * <p>A classifier comes back as a {@link CalibratedModel}, and a regressor as the inner trainer's
 * own kind of model. The provenance names the whole data set and this trainer, and holds what was
 * compared under names that start with {@code coreset-}. That report is logged too.
 *
 * <p>It may be called from several threads, and never changes the examples. The options, the seed
 * and the invocation count decide the model. Each {@code with} method returns a changed copy that
 * starts at invocation 0, and has a configuration property of the same name.
 *
 * @param <T> {@link Label}, or a {@code Regressor} of one dimension
 */
public final class CoresetLearnerTrainer<T extends Output<T>>
    implements Trainer<T>, WeightedExamples {
  private static final Logger LOGGER =
      Logger.getLogger(CoresetLearnerTrainer.class.getPackageName());

  @Config(mandatory = true, description = "The trainer, or several to choose the best from.")
  private List<Trainer<T>> innerTrainers = List.of();

  @Config(description = "The most examples to train on; 0 follows the learning curve.")
  private int size;

  @Config(description = "Without a size, the share of the error that more examples have to save.")
  private double tolerance = SubsetGrower.DEFAULT_TOLERANCE;

  @Config(description = "Whether a classifier's probabilities are calibrated.")
  private boolean calibration = true;

  @Config(description = "The number of threads; 0 uses all cores. It never changes the result.")
  private int threads;

  @Config(description = "The random seed.")
  private long seed = SummaryOptions.USUAL_SEED;

  private int invocationCount;

  /** For the configuration system. */
  private CoresetLearnerTrainer() {}

  /** Wraps a trainer. One that is not known to honour weights gets repeats in their place. */
  public CoresetLearnerTrainer(Trainer<T> innerTrainer, long seed) {
    this(List.of(innerTrainer), seed);
  }

  /** A search: the trainers learn from one subset, and held-out examples choose the best. */
  public CoresetLearnerTrainer(List<? extends Trainer<T>> innerTrainers, long seed) {
    this.innerTrainers = List.copyOf(innerTrainers);
    this.seed = seed;
    postConfig();
  }

  /** Trains on at most so many examples. The default, 0, doubles them while the error falls. */
  public CoresetLearnerTrainer<T> withSize(int size) {
    return with(copy -> copy.size = size);
  }

  /** See {@link SubsetGrower#withTolerance}. */
  public CoresetLearnerTrainer<T> withTolerance(double tolerance) {
    return with(copy -> copy.tolerance = tolerance);
  }

  /**
   * With false, a classifier is the inner trainer's own kind of model, as export needs. Its
   * probabilities are then those of the subset.
   */
  public CoresetLearnerTrainer<T> withCalibration(boolean calibration) {
    return with(copy -> copy.calibration = calibration);
  }

  /** Chooses the subset on so many threads. The default, 0, uses all cores. */
  public CoresetLearnerTrainer<T> withThreads(int threads) {
    return with(copy -> copy.threads = threads);
  }

  private CoresetLearnerTrainer<T> with(Consumer<CoresetLearnerTrainer<T>> change) {
    CoresetLearnerTrainer<T> copy = new CoresetLearnerTrainer<>(innerTrainers, seed);
    copy.size = size;
    copy.tolerance = tolerance;
    copy.calibration = calibration;
    copy.threads = threads;
    change.accept(copy);
    copy.postConfig();
    return copy;
  }

  /** Checks the options. The configuration system calls this. */
  @Override
  public synchronized void postConfig() {
    if (innerTrainers.isEmpty()) {
      throw new IllegalArgumentException("Name at least one inner trainer");
    }
    run(0);
    configured(SubsetGrower.forClasses(List.of()));
    invocationCount = 0;
  }

  private Run run(int invocation) {
    return Run.seeded(seed).withThreads(threads).step(invocation);
  }

  private SubsetGrower configured(SubsetGrower grower) {
    return grower.withSize(size).withTolerance(tolerance).withCalibration(calibration);
  }

  @Override
  public Model<T> train(Dataset<T> examples, Map<String, Provenance> runProvenance) {
    return train(examples, runProvenance, INCREMENT_INVOCATION_COUNT);
  }

  @Override
  public Model<T> train(Dataset<T> examples, Map<String, Provenance> runProvenance, int count) {
    TrainerProvenance trainer;
    int invocation;
    synchronized (this) {
      invocation = count == INCREMENT_INVOCATION_COUNT ? invocationCount : count;
      setInvocationCount(invocation);
      trainer = getProvenance();
      invocationCount++;
    }
    boolean classifies = examples.getOutputFactory().getUnknownOutput() instanceof Label;
    DatasetRows<T> data = new DatasetRows<>(examples, classifies ? Target.CLASS : Target.NUMBER);
    Run run = run(invocation);
    // Core would take a NaN for a missing cell, but to Tribuo it is an error.
    CheckedRows.of(data, run);
    List<ColumnKind> columns = Collections.nCopies(data.columns(), ColumnKind.NUMERIC);
    List<TribuoLearner<T>> learners =
        innerTrainers.stream()
            .map(
                inner ->
                    new TribuoLearner<>(
                        inner, data, trainer, runProvenance, invocation, run.step(-1)))
            .toList();
    SubsetFit<Model<T>> fit =
        configured(classifies ? SubsetGrower.forClasses(columns) : SubsetGrower.forNumbers(columns))
            .fit(Passes.over(data), learners, run);
    LOGGER.info(() -> fit.toString().strip());
    Map<String, Provenance> instance = new HashMap<>(runProvenance);
    figures(fit).forEach(figure -> instance.put(figure.getKey(), figure));
    if (classifies && calibration) {
      return calibrated(fit, data, data.provenance(CalibratedModel.class, trainer, instance));
    }
    return ModelCopies.withProvenance(
        fit.model(), data.provenance(fit.model().getClass(), trainer, instance));
  }

  @SuppressWarnings("unchecked") // T is Label.
  private Model<T> calibrated(
      SubsetFit<Model<T>> fit, DatasetRows<T> data, ModelProvenance provenance) {
    ImmutableOutputInfo<Label> labels = (ImmutableOutputInfo<Label>) data.outputs();
    Model<Label> inner = (Model<Label>) fit.model();
    return (Model<T>)
        new CalibratedModel(
            inner.getName(), provenance, data.features(), labels, inner, fit.calibrator());
  }

  private static List<PrimitiveProvenance<?>> figures(SubsetFit<?> fit) {
    List<PrimitiveProvenance<?>> figures = new ArrayList<>();
    figures.add(new IntProvenance("coreset-size", fit.chosen().size()));
    figures.add(new IntProvenance("coreset-trainer", fit.chosen().learner()));
    figures.add(new StringProvenance("coreset-report", fit.toString()));
    Optional<Trial> uniform = fit.uniform().filter(trial -> !Double.isNaN(trial.error()));
    if (uniform.isPresent()) {
      figures.add(new DoubleProvenance("coreset-held-out-error", fit.chosen().error()));
      figures.add(new DoubleProvenance("coreset-uniform-held-out-error", uniform.get().error()));
    }
    return figures;
  }

  @Override
  public synchronized int getInvocationCount() {
    return invocationCount;
  }

  @Override
  public synchronized void setInvocationCount(int invocationCount) {
    this.invocationCount = SummaryTrainer.checkedCount(invocationCount);
  }

  @Override
  public TrainerProvenance getProvenance() {
    return new TrainerProvenanceImpl(this);
  }

  @Override
  public String toString() {
    return SummaryOptions.describe(this, getProvenance());
  }
}
