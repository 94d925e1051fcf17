package org.coresets.topics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Variational EM: infers every document, then makes each topic the words that fell to it. */
final class TopicFit {
  /**
   * Added to each word's count in a topic of mean size, in units of a document's mean weight.
   * Measured.
   */
  private static final double PSEUDO_COUNT = 0.05;

  /** Topics start nearly alike, and gain little until they have drawn apart. */
  private static final int LEAST_PASSES = 10;

  private static final int MOST_PASSES = 200;

  /** The gain in log-likelihood for each word that is not worth another pass. */
  private static final double TOLERANCE = 5e-4;

  /** Documents are inferred in parallel, so many at a time, and then counted in order. */
  private static final int CHUNK = 4096;

  private static final int BLOCK = 128;

  /** A stepwise pass's batches, and the share of the counts that outlasts each. Measured. */
  private static final int BATCHES = 8;

  private static final double KEPT = 0.5;

  private final int topics;
  private final double[][] byWord;
  private final double[][] counts;

  /** Random topics. */
  TopicFit(int words, int topics, Run run) {
    Heap.require(
        3.0 * words * (8.0 * topics + 24) + 8.0 * CHUNK * topics,
        "A fit of " + topics + " topics over " + words + " words");
    this.topics = topics;
    byWord = new double[words][topics];
    counts = new double[words][topics];
    SplittableRandom random = run.random();
    for (double[] word : counts) {
      Arrays.setAll(word, k -> random.nextDouble(1, 1.3));
    }
    normalize(0);
  }

  /** Passes over the documents until their likelihood settles. */
  TopicFit converge(CheckedRows documents, Run run) {
    double cost = Double.POSITIVE_INFINITY;
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      double before = cost;
      cost = update(documents, false, run);
      run.stage("Fitting topics").report(pass / (pass + 20.0));
      if (pass >= LEAST_PASSES && !(before - cost > TOLERANCE)) {
        break;
      }
    }
    return this;
  }

  /** So many passes over the documents. */
  TopicFit passes(CheckedRows documents, int passes, Run run) {
    for (int pass = 1; pass <= passes; pass++) {
      update(documents, false, run);
    }
    return this;
  }

  /**
   * Improves the topics on all documents. All passes but the last update them after each of several
   * random batches (stepwise EM), and count words by squared factors: a rare word would otherwise
   * take dozens of passes to move to its documents' topics. The last pass is a plain one.
   */
  TopicFit polish(CheckedRows documents, int passes, Run run) {
    int batches = Math.min(BATCHES, documents.size());
    for (int pass = 1; pass < passes; pass++) {
      int[] order = shuffled(documents.size(), run.step(pass).random());
      for (int batch = 0; batch < batches; batch++) {
        int[] taken =
            Arrays.copyOfRange(
                order,
                (int) ((long) batch * order.length / batches),
                (int) ((batch + 1L) * order.length / batches));
        Arrays.sort(taken);
        update(CheckedRows.of(documents.select(taken), run.step(0)), true, run);
        run.report((pass - 1 + (batch + 1.0) / batches) / passes);
      }
    }
    update(documents, false, run);
    run.report(1);
    return this;
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int place = random.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    return order;
  }

  /** Counts the documents' words, and returns the cost for each word under the earlier topics. */
  private double update(CheckedRows documents, boolean stepwise, Run run) {
    double kept = stepwise ? KEPT : 0;
    for (double[] word : counts) {
      for (int k = 0; k < topics; k++) {
        word[k] = kept * word[k];
      }
    }
    double meanWeight = documents.totalWeight() / documents.size();
    double[][] factors = new double[Math.min(CHUNK, documents.size())][topics];
    double cost = 0;
    double words = 0;
    Row row = new Row();
    for (int first = 0, count; first < documents.size(); first += count) {
      count = Math.min(CHUNK, documents.size() - first);
      double[] costs = infer(documents, first, count, factors, run.step(0));
      for (int i = 0; i < count; i++) {
        documents.read(first + i, row);
        double weight = documents.weight(first + i) / meanWeight;
        if (stepwise) {
          square(factors[i]);
        }
        words += count(row, weight, factors[i]);
        cost += weight * costs[i];
      }
    }
    normalize(PSEUDO_COUNT);
    return cost / words;
  }

  private static void square(double[] factors) {
    for (int k = 0; k < factors.length; k++) {
      factors[k] *= factors[k];
    }
  }

  private double[] infer(Rows documents, int first, int count, double[][] factors, Run run) {
    double[] costs = new double[count];
    Parallel.forBlocks(
        run,
        count,
        BLOCK,
        () -> {
          Inference inference = new Inference(byWord, prior());
          Row row = new Row();
          return (from, to) -> {
            for (int i = from; i < to; i++) {
              documents.read(first + i, row);
              costs[i] = inference.of(row, factors[i]).cost(row);
            }
          };
        });
    return costs;
  }

  /** Divides a document's words among the topics, and returns their weight. */
  private double count(Row document, double weight, double[] factors) {
    double words = 0;
    for (int entry = 0; entry < document.count(); entry++) {
      if (document.value(entry) != 0) {
        double[] word = byWord[document.column(entry)];
        double[] sums = counts[document.column(entry)];
        double scale = weight * document.value(entry) / Vectors.dot(word, factors);
        for (int k = 0; k < topics; k++) {
          sums[k] += scale * word[k] * factors[k];
        }
        words += weight * document.value(entry);
      }
    }
    return words;
  }

  /** Smooths all topics by the same share: with equal pseudo-counts, small topics would starve. */
  private void normalize(double pseudoCount) {
    double[] totals = totals();
    double added = pseudoCount * counts.length;
    double smoothed = added == 0 ? 0 : added / (added + Arrays.stream(totals).sum() / topics);
    double[] scales =
        Arrays.stream(totals).map(total -> total > 1e-200 ? (1 - smoothed) / total : 0).toArray();
    double[] floors =
        Arrays.stream(scales).map(scale -> (scale > 0 ? smoothed : 1) / counts.length).toArray();
    for (int w = 0; w < counts.length; w++) {
      for (int k = 0; k < topics; k++) {
        byWord[w][k] = counts[w][k] * scales[k] + floors[k];
      }
    }
  }

  private double[] totals() {
    double[] totals = new double[topics];
    Arrays.stream(counts).forEach(word -> Parallel.add(totals, word));
    return totals;
  }

  /** The Dirichlet parameter of a document's shares: about five words in all. Measured. */
  private double prior() {
    return Math.max(0.1, Math.min(0.25, 5.0 / topics));
  }

  /** The topics, most used first. */
  TopicModel model() {
    double[] totals = totals();
    int[] order =
        IntStream.range(0, topics)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -totals[k]))
            .mapToInt(k -> k)
            .toArray();
    double[][] sorted = new double[byWord.length][];
    Arrays.setAll(sorted, w -> Arrays.stream(order).mapToDouble(k -> byWord[w][k]).toArray());
    return new TopicModel(sorted, prior());
  }
}
