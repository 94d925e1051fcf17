package org.coresets.weka.internal.classification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.coresets.Coreset;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.logistic.LogisticModel;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.HostLearners;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.PointInstances;
import org.coresets.weka.internal.text.FeatureNames;
import weka.classifiers.Classifier;
import weka.classifiers.functions.Logistic;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** One of Weka's classifiers, trained on a summary's standardised points. */
public final class HostClassifier implements ClassModel {
  private static final long serialVersionUID = 1L;

  private final Features features;
  private final Classifier learner;
  private final Instances header;

  private HostClassifier(Features features, Classifier learner, Instances header) {
    this.features = features;
    this.learner = learner;
    this.header = header;
  }

  /** Trains the learner. Of Logistic, only the coefficients are kept. */
  public static ClassModel train(
      Classifier learner, Features features, Coreset coreset, double ridge, Run run)
      throws Exception {
    if (learner instanceof Logistic logistic) {
      CheckedRows.allowingMissing(coreset.source(), run)
          .warnIfOutweighedBy(ridge, "the ridge of " + ridge, run);
      // Logistic refuses a total weight of 1 or less, and only its ratio to the ridge matters.
      double factor = Math.max(1, 2 / coreset.totalWeight());
      Instances summary =
          instances(features, coreset.scaledTo(factor * coreset.totalWeight()).rows());
      logistic.setRidge(factor * ridge);
      logistic.setDoNotStandardizeAttributes(true);
      logistic.buildClassifier(summary);
      return new CoefficientModel(features, coefficients(logistic, summary), ridge);
    }
    Instances summary = instances(features, coreset.rows());
    learner.buildClassifier(summary);
    return new HostClassifier(features, learner, new Instances(summary, 0));
  }

  private static Instances instances(Features features, Rows points) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    Attribute label = (Attribute) features.header().classAttribute().copy();
    Set<String> names = new HashSet<>(Set.of(label.name()));
    for (int feature = 0; feature < points.columns(); feature++) {
      String name = FeatureNames.of(features, feature);
      while (!names.add(name)) {
        name += "'";
      }
      attributes.add(new Attribute(name));
    }
    attributes.add(label);
    Instances instances = new Instances("summary", attributes, points.size());
    instances.setClassIndex(points.columns());
    Row row = new Row();
    for (int i = 0; i < points.size(); i++) {
      points.read(i, row);
      Instance instance = PointInstances.of(row, attributes.size(), points.weight(i));
      instance.setValue(points.columns(), points.label(i));
      instances.add(instance);
    }
    return instances;
  }

  /** Logistic lists the intercepts, then the attributes that are not constant. */
  private static LogisticModel coefficients(Logistic logistic, Instances summary) {
    double[][] table = logistic.coefficients();
    int classes = summary.numClasses();
    double[][] coefficients = new double[classes][summary.classIndex()];
    int row = 1;
    for (int c = 0; c < summary.classIndex(); c++) {
      if (summary.attributeStats(c).distinctCount > 1) {
        for (int k = 0; k < classes - 1; k++) {
          coefficients[k][c] = table[row][k];
        }
        row++;
      }
    }
    return LogisticModel.of(coefficients, Arrays.copyOf(table[0], classes));
  }

  @Override
  public double[] distribution(Instance instance) throws Exception {
    return distribution(features.of(instance));
  }

  private double[] distribution(Row encoded) throws Exception {
    Instance point = PointInstances.of(encoded, header.numAttributes(), 1);
    point.setDataset(header);
    point.setClassMissing();
    // Weka's learners push each row through filters that hold it.
    synchronized (learner) {
      return learner.distributionForInstance(point);
    }
  }

  @Override
  public String toString() {
    return "The attributes below are standardised.\n\n" + learner;
  }

  /** The log loss of encoded points. A learner may give a class no chance, which counts as 1e-9. */
  public Solution solution() {
    return HostLearners.solution(
        (point, label) -> -Math.log(Math.min(1, Math.max(1e-9, distribution(point)[(int) label]))));
  }
}
