package org.coresets.weka.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.weka.internal.rows.Features;
import weka.core.Instances;

/** A trained model of any kind, as its description needs it. */
public interface Clusters {
  int clusters();

  /** Each row's cluster. */
  int[] assign(Instances rows, Run run);

  /** The names of the figures that say how well a row fits. */
  default List<String> fitNames() {
    return List.of("distance");
  }

  /** Those figures, for each row. Distances are in scaled units. */
  double[][] fits(Instances rows, Run run);

  /** The figures behind the number of clusters, if that was chosen and the model is not loaded. */
  default Optional<ChoiceCurve> choice() {
    return Optional.empty();
  }

  /** The points in which the model measures distances, if it has such. */
  default Optional<Features> geometry() {
    return Optional.empty();
  }

  /** The columns that a file of predictions gains: the cluster, and how well the row fits. */
  default List<Column> answerColumns() {
    List<String> names = IntStream.range(0, clusters()).mapToObj(Integer::toString).toList();
    return Stream.concat(
            Stream.of(Column.category("cluster", names)), fitNames().stream().map(Column::number))
        .toList();
  }

  /** Each row's cells in those columns, worked out on this thread. */
  default double[][] answers(Instances rows) {
    Run inline = Run.seeded(0).inline();
    int[] labels = assign(rows, inline);
    double[][] answers = fits(rows, inline);
    Arrays.setAll(
        answers,
        row ->
            DoubleStream.concat(DoubleStream.of(labels[row]), DoubleStream.of(answers[row]))
                .toArray());
    return answers;
  }

  /** The lines above the profiles. They end with the cost, and no line break. */
  String headline();

  /**
   * The tables below the profiles.
   *
   * @param complete whether to include what the profiles say about as well, and all detail
   */
  String parameters(boolean complete);
}
