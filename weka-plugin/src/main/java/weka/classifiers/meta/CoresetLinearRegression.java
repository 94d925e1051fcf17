package weka.classifiers.meta;

import java.util.Optional;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.regression.LeastSquares;
import org.coresets.regression.LinearModel;
import org.coresets.regression.RegressionMethod;
import org.coresets.regression.RegressionObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.HostRegressor;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.linear.Regressor;
import org.coresets.weka.internal.linear.WideRegressor;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.scheme.CoresetClassifier;
import org.coresets.weka.internal.scheme.Models;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.functions.LinearRegression;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** Least squares on a coreset: summarises the data, and runs LinearRegression on the summary. */
@NullMarked
public final class CoresetLinearRegression extends CoresetClassifier {
  private static final long serialVersionUID = 1L;

  private static final Setting<Classifier> LEARNER =
      Setting.learner(
          Classifier.class,
          HostRegressor::linearRegression,
          "The linear learner that runs on the summary. It must honour instance weights."
              + " LinearRegression always runs with -S 1 -C, as it does not honour them otherwise.");

  /** LinearRegression's default, which only keeps its equations solvable. */
  private static final double NEGLIGIBLE_RIDGE = 1e-8;

  private @Nullable Regressor model;

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Linear regression for large data. It picks a small weighted subset of the rows (a"
            + " coreset) that has the same least-squares fit, and trains on that instead. Missing cells"
            + " count as the mean or mode, and rows without a class are left out.",
        this);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.DATE_CLASS);
    return capabilities;
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(LinearOptions.REGRESSION_METHOD, LEARNER);
    super.declareOptions(table);
  }

  @Override
  protected void build(Instances data, Run run) throws Exception {
    model = null;
    Classifier learner = HostRegressor.configuredCopy(getClassifier(), getSeed());
    double ridge = learner instanceof LinearRegression linear ? linear.getRidge() : 0;
    Rows raw = InstanceRows.of(data);
    CheckedRows labelled = CheckedRows.allowingMissing(labelled(raw), run);
    labelled.warnIfOutweighedBy(ridge, "the ridge of " + ridge, run);
    Profile profile = Profile.of(labelled, Columns.predictors(data), run);
    // Ranges leave indicators sparse, which is faster. LinearRegression's ridge needs deviations.
    Encoding encoding = Encoding.fit(profile, Scaling.RANGE);
    boolean wide =
        learner instanceof LinearRegression
            && encoding.features() > LinearOptions.MOST_NARROW_FEATURES;
    RegressionObjective objective = RegressionObjective.create().withMethod(getMethod());
    if (wide || ridge > NEGLIGIBLE_RIDGE) {
      encoding =
          ridge > NEGLIGIBLE_RIDGE
              ? Encoding.fit(profile, Scaling.STANDARD, labelled, run)
              : Encoding.fit(profile, Scaling.STANDARD);
      objective = objective.withRidge(ridge);
    }
    Coreset coreset = summarize(objective, encoding.apply(raw), run);
    if (wide) {
      // Light rows have been warned of.
      LinearModel fitted =
          LeastSquares.create().withRidge(ridge).fit(coreset.rows(), run.withWarnings(given -> {}));
      model = new WideRegressor(new Features(data, encoding), fitted);
      measure(fitted, run);
    } else {
      HostRegressor host = new HostRegressor(learner, data, profile, coreset);
      model = host;
      measure(host.solution(encoding), run);
    }
  }

  private static Rows labelled(Rows rows) {
    return new RowsView(rows) {
      @Override
      public double weight(int row) {
        return Double.isNaN(label(row)) ? 0 : super.weight(row);
      }
    };
  }

  @Override
  public double classifyInstance(Instance instance) throws Exception {
    return Models.built(model).predict(instance);
  }

  /** The trained learner. There is none where wide data was fitted by the package's own solver. */
  public Optional<Classifier> trainedClassifier() {
    return model instanceof HostRegressor host ? Optional.of(host.learner()) : Optional.empty();
  }

  @Override
  public String toString() {
    return Models.print(this, model, fitted -> describeTraining() + fitted);
  }

  /** Returns how rows are chosen. */
  @OptionMetadata(displayName = "method", description = "How rows are chosen", displayOrder = 50)
  public RegressionMethod getMethod() {
    return settings().get(LinearOptions.REGRESSION_METHOD);
  }

  /** Sets how rows are chosen. */
  public void setMethod(RegressionMethod method) {
    settings().set(LinearOptions.REGRESSION_METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return LinearOptions.REGRESSION_METHOD.help();
  }

  /** Returns the learner that runs on the summary. */
  @OptionMetadata(
      displayName = "classifier",
      description = "The linear learner that runs on the summary",
      displayOrder = 60)
  public Classifier getClassifier() {
    return settings().get(LEARNER);
  }

  /** Sets the learner that runs on the summary. */
  public void setClassifier(Classifier classifier) {
    settings().set(LEARNER, classifier);
  }

  /** The tool tip in the GUI. */
  public String classifierTipText() {
    return LEARNER.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetLinearRegression(), arguments);
  }
}
