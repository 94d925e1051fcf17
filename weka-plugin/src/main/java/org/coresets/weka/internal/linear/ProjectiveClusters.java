package org.coresets.weka.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.subspace.ProjectiveModel;
import org.coresets.subspace.Subspace;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.text.CentroidTable;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import weka.core.Instances;

/** Clusters around subspaces, with the encoding of their columns. */
public record ProjectiveClusters(Features features, ProjectiveModel model) implements Clusters {
  private static final int PRINTED_TERMS = 8;

  @Override
  public int clusters() {
    return model.subspaces().size();
  }

  @Override
  public int[] assign(Instances rows, Run run) {
    int[] labels = new int[rows.size()];
    for (int i = 0; i < labels.length; i++) {
      run.stopIfInterrupted();
      labels[i] = model.nearest(features.of(rows.get(i)));
    }
    return labels;
  }

  @Override
  public double[][] fits(Instances rows, Run run) {
    double[] ones = rows.stream().mapToDouble(row -> 1).toArray();
    Rows points = features.encoding().apply(InstanceRows.of(rows)).withWeights(ones);
    return Arrays.stream(model.rowCosts(CheckedRows.of(points, run), run))
        .mapToObj(cost -> new double[] {Math.sqrt(cost)})
        .toArray(double[][]::new);
  }

  /** The subspaces' means in the user's units. */
  public Instances centroids() {
    return features.decode(model.subspaces().stream().map(Subspace::mean).toArray(double[][]::new));
  }

  @Override
  public Optional<Features> geometry() {
    return Optional.of(features);
  }

  @Override
  public String headline() {
    return "Sum of squared distances: " + ColumnFormat.digits(model.trainingCost(), 6);
  }

  @Override
  public String parameters(boolean complete) {
    StringBuilder text = new StringBuilder(complete ? CentroidTable.of(centroids()) + "\n" : "");
    text.append("Directions, in scaled units:\n");
    for (int c = 0; c < clusters(); c++) {
      for (double[] direction : model.subspaces().get(c).components()) {
        String formula = Formula.of(features, direction, PRINTED_TERMS);
        text.append(Lines.hanging("Cluster " + c + ": ", List.of(formula.split(" (?=[-+] )")), ""));
      }
    }
    return text.toString();
  }
}
