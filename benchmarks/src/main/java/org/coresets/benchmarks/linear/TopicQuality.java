package org.coresets.benchmarks.linear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.Sampler;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Glosses;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.coresets.topics.Lda;
import org.coresets.topics.TopicModel;

/** Topics of WordNet's glosses from a summary, beside those of the same solver on all rows. */
public final class TopicQuality {
  private static final int TOPICS = 20;
  private static final int HELD_OUT = 10_000;
  private static final int SEEDS = 3;

  private final Rows training;
  private final Rows heldOut;

  /** Whether the training rows have the word. */
  private final boolean[] known;

  private interface Training {
    TopicModel of(Run run);
  }

  private TopicQuality(Rows all) {
    int[] order =
        new SplittableRandom(1).ints(0, all.size()).distinct().limit(all.size()).toArray();
    heldOut = all.select(Arrays.copyOf(order, HELD_OUT));
    training = all.select(Arrays.stream(order).skip(HELD_OUT).sorted().toArray());
    known = new boolean[all.columns()];
    Row row = new Row();
    for (int i = 0; i < training.size(); i++) {
      training.read(i, row);
      IntStream.range(0, row.count()).forEach(entry -> known[row.column(entry)] = true);
    }
  }

  public static void run(DataFolder data) throws Exception {
    Optional<Glosses> glosses = Glosses.load();
    if (glosses.isPresent()) {
      new TopicQuality(glosses.get().counts()).compare();
    }
  }

  private void compare() throws Exception {
    Lda lda = Lda.of(TOPICS);
    Sampler uniform = Importance.uniform(CheckedRows.of(training, Run.seeded(0)));
    int size = lda.objective().defaultSize(training);
    Table table = new Table("fitted on", "perplexity", "over all rows", "time", "faster");
    Measure.Timed<TopicModel> all = Measure.once(() -> lda.fit(training, Run.seeded(1)));
    double reference = perplexity(all.result());
    table.row("all rows", Table.fixed(reference, 0), "", Table.seconds(all.seconds()), "");
    // Only a coreset that leaves out a row is polished.
    int[] nearlyAll = IntStream.range(1, training.size()).toArray();
    Coreset whole =
        Coreset.of(
            training, nearlyAll, Arrays.stream(nearlyAll).mapToDouble(training::weight).toArray());
    Measure.Timed<TopicModel> both = Measure.once(() -> lda.fit(whole, Run.seeded(1)));
    double polished = perplexity(both.result());
    table.row(
        "all rows, polished",
        Table.fixed(polished, 0),
        Table.fixed(polished / reference, 3),
        Table.seconds(both.seconds()),
        "");
    Map<String, Training> others = new LinkedHashMap<>();
    others.put("summary", run -> lda.fit(lda.objective().summarize(training, run), run));
    others.put("uniform sample", run -> lda.fit(uniform.draw(size, run), run));
    others.put("100 rows", run -> lda.fit(uniform.draw(100, run), run));
    others.put(
        "summary, not polished",
        run -> lda.fit(lda.objective().summarize(training, run).rows(), run));
    others.put("all rows, one topic", run -> Lda.of(1).fit(training, run));
    for (Map.Entry<String, Training> other : others.entrySet()) {
      double[] perplexities = new double[SEEDS];
      double[] seconds = new double[SEEDS];
      for (int s = 0; s < SEEDS; s++) {
        Run run = Run.seeded(s + 1L);
        Measure.Timed<TopicModel> fitted = Measure.once(() -> other.getValue().of(run));
        perplexities[s] = perplexity(fitted.result());
        seconds[s] = fitted.seconds();
      }
      table.row(
          other.getKey(),
          Table.fixed(Measure.median(perplexities), 0),
          Table.fixed(Measure.median(perplexities) / reference, 3)
              + " ("
              + Table.fixed(Measure.max(perplexities) / reference, 3)
              + ")",
          Table.seconds(Measure.median(seconds)),
          Table.times(all.seconds(), Measure.median(seconds)));
    }
  }

  /** A random half of each held-out document gives its shares, and the other half is scored. */
  private double perplexity(TopicModel model) {
    double[][] topics = model.topics();
    SplittableRandom random = new SplittableRandom(2);
    Row row = new Row();
    double cost = 0;
    double words = 0;
    for (int i = 0; i < heldOut.size(); i++) {
      heldOut.read(i, row);
      int[] columns = IntStream.range(0, row.count()).map(row::column).toArray();
      double[] shown = new double[columns.length];
      Arrays.setAll(shown, entry -> random.ints((long) row.value(entry), 0, 2).sum());
      double[] shares = model.shares(new Row().wrap(columns, shown));
      for (int entry = 0; entry < columns.length; entry++) {
        int word = columns[entry];
        double hidden = known[word] ? row.value(entry) - shown[entry] : 0;
        cost -=
            hidden
                * Math.log(
                    IntStream.range(0, shares.length)
                        .mapToDouble(k -> shares[k] * topics[k][word])
                        .sum());
        words += hidden;
      }
    }
    return Math.exp(cost / words);
  }
}
