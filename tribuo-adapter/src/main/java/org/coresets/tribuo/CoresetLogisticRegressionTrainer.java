package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.data.Row;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.tribuo.classification.Label;
import org.tribuo.classification.sgd.linear.LinearSGDModel;

/**
 * Logistic regression with L2 regularisation on a coreset, for two or more labels. It returns
 * Tribuo's own {@link LinearSGDModel}, which exports to ONNX.
 *
 * <p>It minimises Σ weight · log loss + ridge · ‖coefficients‖² to convergence, so there is no
 * learning rate to tune. The penalised coefficients are those of the standardised features, taken
 * against the label with the highest id; biases are free. The model reads features in their own
 * units.
 *
 * <pre>{@code
 * LinearSGDModel model = new CoresetLogisticRegressionTrainer(1).withRidge(1.0).train(data);
 * }</pre>
 */
public final class CoresetLogisticRegressionTrainer
    extends SummaryTrainer<Label, LinearSGDModel, CoresetLogisticRegressionTrainer> {
  /** Gives a label without examples the probability 0, and is still finite as an ONNX float. */
  private static final double LEAST_BIAS = -1e30;

  @Config(description = "The strength of the L2 penalty on the standardised coefficients.")
  private double ridge = LogisticRegression.DEFAULT_RIDGE;

  @Config(description = "How examples are chosen.")
  private LogisticMethod method = LogisticMethod.PILOT;

  /** A trainer with the seed 1. */
  public CoresetLogisticRegressionTrainer() {
    this(USUAL_SEED);
  }

  /** A trainer with the given seed. */
  public CoresetLogisticRegressionTrainer(long seed) {
    super(seed);
  }

  /**
   * Sets the L2 penalty. The default, {@value LogisticRegression#DEFAULT_RIDGE}, is almost none.
   */
  public CoresetLogisticRegressionTrainer withRidge(double ridge) {
    return with(copy -> copy.ridge = ridge);
  }

  /** Chooses examples by this method. The default is {@link LogisticMethod#PILOT}. */
  public CoresetLogisticRegressionTrainer withMethod(LogisticMethod method) {
    return with(copy -> copy.method = method);
  }

  @Override
  Objective objective() {
    return LogisticObjective.create().withRidge(ridge).withMethod(method);
  }

  @Override
  Target target() {
    return Target.CLASS;
  }

  @Override
  Scaling scaling() {
    return Scaling.STANDARD;
  }

  @Override
  boolean unitsMatter() {
    return ridge > LogisticRegression.DEFAULT_RIDGE;
  }

  @Override
  LinearSGDModel fit(Call<Label> call) {
    DatasetSummary<Label> summary = call.summary();
    DatasetRows<Label> data = summary.data();
    LogisticModel fitted =
        LogisticRegression.create()
            .withRidge(ridge)
            .withClasses(data.outputs().size())
            .fit(summary.coreset(), call.run());
    return NativeModels.softmax(
        weights(fitted.inRawUnits(Objects.requireNonNull(summary.encoding()))),
        data.features(),
        data.outputs(),
        call.measuring(fitted).provenance(LinearSGDModel.class));
  }

  /**
   * Core holds one label's coefficients at 0, which would leave it without top features. Moving all
   * labels alike changes no probability.
   */
  private static double[][] weights(LogisticModel fitted) {
    int[] seen = IntStream.range(0, fitted.classes()).filter(fitted::hasClass).toArray();
    double[][] weights = new double[fitted.classes()][fitted.columns() + 1];
    double[] mean = new double[fitted.columns()];
    for (int label : seen) {
      new Row().wrap(fitted.coefficients(label)).addTo(mean, 1.0 / seen.length);
    }
    for (int label : seen) {
      new Row().wrap(fitted.coefficients(label)).addTo(weights[label], 1);
      new Row().wrap(mean).addTo(weights[label], -1);
    }
    for (int label = 0; label < weights.length; label++) {
      weights[label][fitted.columns()] = Math.max(LEAST_BIAS, fitted.intercept(label));
    }
    return weights;
  }
}
