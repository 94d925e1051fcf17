package org.coresets.subset;

import java.util.Arrays;
import java.util.List;

/**
 * Rows that no subset holds, in an order of which every first part is a sample. Hard rows come
 * early and weigh less, so a short part stands for the data and still shows rare errors.
 */
final class HeldOut {
  private final List<Reservoir.Drawn> drawn;
  private final int size;
  private final Task task;
  private final Pass.Side split;

  /** The rows up to the limit. One more, if there is one, gives their chances. */
  HeldOut(List<Reservoir.Drawn> drawn, int limit, Task task, Pass.Side split) {
    this.split = split;
    this.drawn = drawn;
    this.task = task;
    size = Math.min(limit, drawn.size());
  }

  int size() {
    return size;
  }

  double[] labels(int count) {
    return drawn.stream().limit(count).mapToDouble(one -> one.row().label).toArray();
  }

  /** What each of the first so many rows stands for, in rows of average weight. */
  double[] weights(int count) {
    double cut = count < drawn.size() ? drawn.get(count).rank() : Double.POSITIVE_INFINITY;
    double[] weights = new double[count];
    double rows = 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      double copies = 1 / Math.min(1, drawn.get(i).rate() * cut);
      weights[i] = copies * split.heldOutWeight(drawn.get(i).row().weight);
      rows += copies;
      total += weights[i];
    }
    double scale = rows / total;
    return Arrays.stream(weights).map(weight -> weight * scale).toArray();
  }

  /** A model's answers for the rows {@code from} (inclusive) to {@code to} (exclusive). */
  <M> List<double[]> ask(SubsetLearner<M> learner, M model, int from, int to) {
    List<KeptRow> rows = drawn.subList(from, to).stream().map(Reservoir.Drawn::row).toList();
    Subset asked = new Subset(rows, task.columns(), weight -> 1);
    double[][] answers = learner.predict(model, asked);
    if (answers.length != rows.size()) {
      throw new IllegalArgumentException(
          "The learner gave %d predictions for %d rows".formatted(answers.length, rows.size()));
    }
    long[] ids = asked.ids();
    return rows.stream().map(row -> answers[Arrays.binarySearch(ids, row.id)]).toList();
  }
}
