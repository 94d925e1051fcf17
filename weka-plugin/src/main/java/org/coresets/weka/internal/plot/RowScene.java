package org.coresets.weka.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.subspace.Subspace;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.text.ColumnFormat;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** A summary's rows and a sample of the data, with all that they can be drawn by. */
public final class RowScene {
  /** More dots would stall the event thread, and show nothing new. */
  private static final int MOST_ROWS = 10_000;

  private static final int MOST_COLUMNS = 2000;

  private final Instances kept;
  private final List<Instance> backdrop;
  private final boolean thinned;
  private final List<Variable> axes = new ArrayList<>();
  private final @Nullable Variable clusters;

  /**
   * Projects the rows, which may take a second.
   *
   * @param model what the rows' clusters come from, and the geometry if it has one
   */
  public RowScene(Instances summary, List<Instance> backdrop, @Nullable Clusters model, Run run) {
    this.backdrop = backdrop;
    thinned = summary.size() > MOST_ROWS;
    kept = heaviestFirst(summary, run);
    addComponents(model, run);
    for (int j = 0; j < Math.min(MOST_COLUMNS, kept.numAttributes()); j++) {
      Attribute column = kept.attribute(j);
      if (column.isNumeric() || column.isNominal()) {
        axes.add(new Variable(column, () -> cells(kept, column), () -> cells(backdrop, column)));
      }
    }
    clusters = model == null ? null : clustersOf(model, run);
  }

  /** In this order, large dots hide no small ones. */
  private static Instances heaviestFirst(Instances summary, Run run) {
    List<Instance> rows = new ArrayList<>(summary);
    Collections.shuffle(rows, new Random(run.random().nextLong()));
    Instances drawn = new Instances(summary, 0);
    rows.stream()
        .limit(MOST_ROWS)
        .sorted(Comparator.comparingDouble(row -> -row.weight()))
        .forEach(drawn::add);
    return drawn;
  }

  private static double[] cells(List<Instance> rows, Attribute column) {
    return rows.stream().mapToDouble(row -> row.value(column.index())).toArray();
  }

  private void addComponents(@Nullable Clusters model, Run run) {
    Features features =
        Optional.ofNullable(model)
            .flatMap(Clusters::geometry)
            .orElseGet(
                () ->
                    EncodedData.of(kept, Columns.predictors(kept), Scaling.STANDARD, run)
                        .features());
    // Two columns are their own best picture.
    if (features.encoding().features() <= 2) {
      return;
    }
    Subspace plane = Subspace.fit(features.encoding().apply(InstanceRows.of(kept)), 2, run);
    List<double[]> keptPlaces = kept.stream().map(row -> plane.project(features.of(row))).toList();
    List<double[]> otherPlaces =
        backdrop.stream().map(row -> plane.project(features.of(row))).toList();
    for (int d = 0; d < plane.dimensions(); d++) {
      int axis = d;
      String name = "PC " + (d + 1);
      String share = ColumnFormat.percent(plane.variances()[d] / plane.totalVariance(), 0);
      axes.add(
          new Variable(
              name,
              new Attribute(name + " (" + share + " of the variance)"),
              () -> keptPlaces.stream().mapToDouble(place -> place[axis]).toArray(),
              () -> otherPlaces.stream().mapToDouble(place -> place[axis]).toArray()));
    }
  }

  private Variable clustersOf(Clusters model, Run run) {
    int[] labels = model.assign(kept, run);
    List<String> names = IntStream.range(0, model.clusters()).mapToObj(Integer::toString).toList();
    return new Variable(
        new Attribute("cluster", names),
        () -> Arrays.stream(labels).asDoubleStream().toArray(),
        () -> new double[0]);
  }

  /** The two leading principal components, unless the data has no more, and then the columns. */
  public List<Variable> axes() {
    return Collections.unmodifiableList(axes);
  }

  /** The first axis for 0 and the second for 1. Numbers make the better picture. */
  public Optional<Variable> defaultAxis(int which) {
    List<Variable> best =
        axes.stream()
            .filter(axis -> !isClass(axis) || axes.size() <= 2)
            .sorted(Comparator.comparing(axis -> axis.attribute().isNominal()))
            .toList();
    return best.isEmpty()
        ? Optional.empty()
        : Optional.of(best.get(Math.min(which, best.size() - 1)));
  }

  private boolean isClass(Variable axis) {
    return kept.classIndex() >= 0 && axis.attribute().index() == kept.classIndex();
  }

  public Optional<Variable> clusters() {
    return Optional.ofNullable(clusters);
  }

  /** The cluster, or else the class. */
  public Optional<Variable> defaultColour() {
    return clusters().or(() -> axes.stream().filter(this::isClass).findFirst());
  }

  double[] weights() {
    return kept.stream().mapToDouble(Instance::weight).toArray();
  }

  boolean isThinned() {
    return thinned;
  }
}
