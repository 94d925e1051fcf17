package org.coresets.weka.internal.linear;

import java.util.ArrayList;
import org.coresets.Coreset;
import org.coresets.Solution;
import org.coresets.data.Row;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.weka.internal.options.HostLearners;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.rows.PointInstances;
import weka.classifiers.Classifier;
import weka.classifiers.functions.LinearRegression;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SelectedTag;

/**
 * One of Weka's regressors, trained on the user's own attributes. Missing cells count as the full
 * data's mean or mode, as they did for the summary, and texts are left out.
 */
public final class HostRegressor implements Regressor {
  private static final long serialVersionUID = 1L;

  private final Classifier learner;
  private final Instances source;
  private final Instances header;

  /** For each of the user's attributes, its index for the learner, or -1. */
  private final int[] positions;

  private final double[] fills;

  /** Trains the learner on the coreset's rows of the data. */
  public HostRegressor(Classifier learner, Instances data, Profile profile, Coreset coreset)
      throws Exception {
    this.learner = learner;
    source = data.stringFreeStructure();
    positions = new int[data.numAttributes()];
    fills = new double[positions.length];
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < positions.length; c++) {
      ColumnKind kind = profile.kinds().get(c);
      positions[c] = kind != ColumnKind.IGNORED || c == data.classIndex() ? attributes.size() : -1;
      if (positions[c] >= 0) {
        attributes.add((Attribute) data.attribute(c).copy());
        fills[c] = kind == ColumnKind.NOMINAL ? profile.column(c).mode() : profile.column(c).mean();
        fills[c] = Double.isNaN(fills[c]) && kind != ColumnKind.IGNORED ? 0 : fills[c];
      }
    }
    header = new Instances(data.relationName(), attributes, 0);
    header.setClassIndex(positions[data.classIndex()]);
    // Weka's variances divide by the total weight less 1.
    double[] weights =
        (coreset.totalWeight() < 2 ? coreset.scaledTo(data.size()) : coreset).weights();
    int[] indices = coreset.indices();
    Instances summary = new Instances(header, indices.length);
    for (int i = 0; i < indices.length; i++) {
      summary.add(convert(data.instance(indices[i]), weights[i]));
    }
    learner.buildClassifier(summary);
  }

  /** LinearRegression with the settings under which it honours weights. */
  public static Classifier linearRegression() {
    return honouringWeights(new LinearRegression());
  }

  /**
   * A copy of the user's learner for a summary.
   *
   * @throws IllegalArgumentException if it would ignore the summary's weights
   */
  public static Classifier configuredCopy(Classifier template, int seed) throws Exception {
    Classifier copy = HostLearners.seededCopy(template, seed, "LinearRegression");
    return copy instanceof LinearRegression linear ? honouringWeights(linear) : copy;
  }

  /** Its ways of dropping attributes count rows, not weights. */
  private static Classifier honouringWeights(LinearRegression learner) {
    learner.setAttributeSelectionMethod(
        new SelectedTag(LinearRegression.SELECTION_NONE, LinearRegression.TAGS_SELECTION));
    learner.setEliminateColinearAttributes(false);
    return learner;
  }

  /** The trained learner. */
  public Classifier learner() {
    return learner;
  }

  private Instance convert(Instance instance, double weight) {
    Row cells = new Row();
    InstanceRows.of(source, instance).read(0, cells);
    Row kept = new Row();
    kept.startSparse(cells.count());
    for (int entry = 0; entry < cells.count(); entry++) {
      int c = cells.column(entry);
      if (positions[c] >= 0) {
        kept.add(positions[c], Double.isNaN(cells.value(entry)) ? fills[c] : cells.value(entry));
      }
    }
    int width = header.numAttributes();
    Instance converted =
        PointInstances.of(
            cells.isSparse() ? kept : new Row().wrap(kept.toArray(width)), width, weight);
    converted.setDataset(header);
    return converted;
  }

  @Override
  public double predict(Instance instance) throws Exception {
    Instance converted = convert(instance, 1);
    // Weka's learners push each row through filters that hold it.
    synchronized (learner) {
      return learner.classifyInstance(converted);
    }
  }

  @Override
  public String toString() {
    return learner.toString();
  }

  /** The squared error of points that have this encoding. */
  public Solution solution(Encoding encoding) {
    return HostLearners.solution(
        (point, label) -> {
          Instance raw = new DenseInstance(1, encoding.decode(point.toArray(encoding.features())));
          raw.setDataset(source);
          return Math.pow(predict(raw) - label, 2);
        });
  }
}
