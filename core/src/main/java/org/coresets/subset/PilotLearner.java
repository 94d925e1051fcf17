package org.coresets.subset;

import java.util.Arrays;
import java.util.List;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** The pilot forest as the learner, for callers that want only the rows. */
record PilotLearner(Task task, Run run) implements SubsetLearner<Forest> {
  private static final int TREES = 32;

  @Override
  public Forest train(Subset rows) {
    return Forest.fit(rows.kept(), task, TREES, 1, run);
  }

  @Override
  public double[][] predict(Forest forest, Subset rows) {
    List<KeptRow> kept = rows.kept();
    double[][] answers = new double[kept.size()][];
    double[] unknown = new double[Forest.TILE];
    Arrays.fill(unknown, Double.NaN);
    Parallel.forBlocks(
        run,
        answers.length,
        Forest.TILE,
        () -> {
          Forest.Poll poll = forest.newPoll();
          return (from, to) -> {
            Row[] tile = new Row[to - from];
            Arrays.setAll(tile, i -> kept.get(from + i).read(new Row()));
            poll.take(tile, unknown, tile.length);
            for (int i = from; i < to; i++) {
              answers[i] = answer(poll.votes(i - from));
            }
          };
        });
    return answers;
  }

  /** The shares end with the last class that has a vote. */
  private double[] answer(double[] votes) {
    if (!task.classifies()) {
      return new double[] {RowScore.mean(votes)};
    }
    double[] shares = new double[(int) votes[Calibrator.greatest(votes)] + 1];
    for (double vote : votes) {
      shares[(int) vote] += 1.0 / votes.length;
    }
    return shares;
  }
}
