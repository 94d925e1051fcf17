package org.coresets.spark;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.classification.Classifier;
import org.apache.spark.ml.classification.LinearSVC;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.OneVsRest;
import org.apache.spark.ml.classification.ProbabilisticClassifier;
import org.apache.spark.ml.clustering.BisectingKMeans;
import org.apache.spark.ml.clustering.GaussianMixture;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.regression.GeneralizedLinearRegression;
import org.apache.spark.ml.regression.IsotonicRegression;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.Regressor;
import org.apache.spark.ml.util.HasTrainingSummary;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.coresets.catalog.ObjectiveType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** What a spark.ml learner's class and Params say about it. */
record Learner(Estimator<?> estimator) {
  /** Stands beside the objectives' ids for the grown subset, which serves no one cost. */
  static final String GROWN = "grown";

  private static final String WEIGHT = "weightCol";

  /** The id of the objective that suits it, or null if none is known. */
  @Nullable String objective() {
    if (estimator instanceof OneVsRest each && each.isSet(each.classifier())) {
      return new Learner(each.getClassifier()).objective();
    }
    ObjectiveType type = null;
    if (estimator instanceof KMeans || estimator instanceof BisectingKMeans) {
      type = KMeansJob.objective(text("distanceMeasure", ""));
    } else if (estimator instanceof GaussianMixture) {
      type = ObjectiveType.GAUSSIAN;
    } else if (estimator instanceof LogisticRegression) {
      type = ObjectiveType.LOGISTIC;
    } else if (estimator instanceof LinearSVC) {
      type = ObjectiveType.HINGE;
    } else if (estimator instanceof GeneralizedLinearRegression linear) {
      boolean binomial = linear.getFamily().equalsIgnoreCase("binomial");
      type = binomial ? ObjectiveType.LOGISTIC : ObjectiveType.LEAST_SQUARES;
    } else if (estimator instanceof LinearRegression || estimator instanceof IsotonicRegression) {
      type = ObjectiveType.LEAST_SQUARES;
    }
    if (type != null) {
      return type.id();
    }
    return predictsLabels() ? GROWN : null;
  }

  boolean predictsLabels() {
    return classifies() || estimator instanceof Regressor<?, ?, ?>;
  }

  boolean classifies() {
    return estimator instanceof Classifier<?, ?, ?> || estimator instanceof OneVsRest;
  }

  boolean givesProbabilities() {
    return estimator instanceof ProbabilisticClassifier<?, ?, ?>;
  }

  /** The column that marks the rows on which boosting stops early, or an empty name. */
  String validationMarks() {
    return text("validationIndicatorCol", "");
  }

  /** Whether it is Spark's KMeans, and nothing is set that says how to solve it. */
  boolean isPlainKMeans() {
    return estimator.getClass() == KMeans.class
        && Stream.of("initMode", "initSteps", "maxIter", "tol", "solver")
            .noneMatch(name -> estimator.isSet(estimator.getParam(name)));
  }

  /** A Param's value, if the learner has one of this name and type. */
  <T> Optional<T> value(String name, Class<T> type) {
    if (!estimator.hasParam(name) || !estimator.isDefined(estimator.getParam(name))) {
      return Optional.empty();
    }
    Object value = estimator.getOrDefault(estimator.getParam(name));
    return Optional.ofNullable(value).filter(type::isInstance).map(type::cast);
  }

  String text(String name, String otherwise) {
    return value(name, String.class).orElse(otherwise);
  }

  boolean takesWeights() {
    return estimator.hasParam(WEIGHT);
  }

  /** A copy in which the Param has this value, if it has the Param. */
  Learner with(String name, Object value) {
    ParamMap change = new ParamMap();
    if (estimator.hasParam(name)) {
      change.put(estimator.getParam(name), value);
    }
    return new Learner(estimator.copy(change));
  }

  /** Every text among its Params, which includes the names of the columns that it reads. */
  Set<String> texts() {
    Set<String> texts = new HashSet<>();
    for (Param<?> param : estimator.params()) {
      value(param.name(), String.class).ifPresent(texts::add);
      value(param.name(), String[].class).map(List::of).ifPresent(texts::addAll);
    }
    return texts;
  }

  /** Trains on the kept rows, and leaves no trace of them in the model. */
  Model<?> fit(Dataset<Row> kept, String weights) {
    Model<?> model = with(WEIGHT, weights).estimator.fit(kept);
    if (model.hasParam(WEIGHT)) {
      // Its evaluate method reads this column.
      model.clear(model.getParam(WEIGHT));
      value(WEIGHT, String.class).ifPresent(own -> model.set(model.getParam(WEIGHT), own));
    }
    if (model instanceof HasTrainingSummary<?> summarised) {
      // Its counts and scores would be those of the kept rows, which are far from typical.
      summarised.setSummary(Option.empty());
    }
    return model;
  }

  String name() {
    return estimator.getClass().getSimpleName();
  }
}
