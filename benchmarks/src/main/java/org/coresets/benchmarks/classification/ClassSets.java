package org.coresets.benchmarks.classification;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coresets.Importance;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.classification.TrainingPoints;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** The data sets as classification problems. */
final class ClassSets {
  static final Run RUN = Run.seeded(0);
  static final boolean PEERS = !Boolean.getBoolean("skipPeers");

  private static final Map<String, String> POSITIVE_CLASSES =
      Map.of("covertype", "2", "kddcup99", "normal", "adult", ">50K", "diamonds", "Ideal");

  private ClassSets() {}

  static Instances allClasses(DataFolder folder, String name) throws IOException {
    Instances data = folder.load(name);
    data.setClassIndex(
        name.equals("diamonds") ? data.attribute("cut").index() : data.numAttributes() - 1);
    return data;
  }

  /** One class against the rest. */
  static Instances twoClasses(DataFolder folder, String name) throws IOException {
    Instances data = allClasses(folder, name);
    int positive =
        data.classAttribute().indexOfValue(Objects.requireNonNull(POSITIVE_CLASSES.get(name)));
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < data.numAttributes(); c++) {
      attributes.add(
          c == data.classIndex()
              ? new Attribute("class", List.of("yes", "no"))
              : (Attribute) data.attribute(c).copy());
    }
    Instances two = new Instances(name, attributes, data.size());
    two.setClassIndex(data.classIndex());
    for (Instance row : data) {
      double[] cells = row.toDoubleArray();
      cells[data.classIndex()] = row.classValue() == positive ? 0 : 1;
      two.add(new DenseInstance(1, cells));
    }
    return two;
  }

  static Rows points(Instances data, Scaling scaling) {
    return TrainingPoints.of(data, scaling, RUN).points();
  }

  /** A plain uniform sample, with no regard to classes. */
  static Rows uniform(Rows rows, int size, int seed) {
    return Importance.uniform(CheckedRows.of(rows, RUN)).draw(size, Run.seeded(seed)).rows();
  }

  static String medianAndWorst(double[] values, int decimals) {
    return Table.fixed(Measure.median(values), decimals)
        + " ("
        + Table.fixed(Measure.max(values), decimals)
        + ")";
  }
}
