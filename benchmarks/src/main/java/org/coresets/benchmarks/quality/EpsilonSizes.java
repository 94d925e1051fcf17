package org.coresets.benchmarks.quality;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.benchmarks.kmeans.KMeansSets;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;

/** How often an epsilon holds on fresh candidates, and how far its size is above the least. */
public final class EpsilonSizes {
  private static final double[] EPSILONS = {0.05, 0.02};
  static final KMeansObjective OBJECTIVE = KMeansObjective.of(KMeansSets.CLUSTERS);

  private static final Run RUN = Run.seeded(0);
  private static final int SEEDS = 20;
  private static final int MISSES_ALLOWED = 1;
  private static final int CANDIDATES_OF_A_KIND = 5;
  private static final int FIRST_RUNG = 200;
  private static final double RUNG_RATIO = 1.2;

  private record Known(Solution solution, double cost) {}

  private final CheckedRows rows;

  /** The same costs for less work, where rows repeat. */
  private final CheckedRows distinct;

  private final List<Known> independent;
  private final List<Sampler> samplers;

  private EpsilonSizes(double[][] points) {
    rows = CheckedRows.of(Rows.of(points), RUN);
    distinct = CheckedRows.of(merged(points), RUN);
    independent =
        IntStream.range(0, CANDIDATES_OF_A_KIND)
            .mapToObj(c -> known(OBJECTIVE.candidate(distinct, Run.seeded(-1 - c))))
            .toList();
    samplers =
        IntStream.rangeClosed(1, SEEDS)
            .mapToObj(seed -> OBJECTIVE.samplerOf(rows, FIRST_RUNG, Run.seeded(seed)))
            .toList();
  }

  private static Rows merged(double[][] points) {
    Map<ByteBuffer, Double> counts = new LinkedHashMap<>();
    List<double[]> first = new ArrayList<>();
    for (double[] point : points) {
      ByteBuffer key = ByteBuffer.allocate(Double.BYTES * point.length);
      key.asDoubleBuffer().put(point);
      if (counts.merge(key, 1.0, Double::sum) == 1) {
        first.add(point);
      }
    }
    return Rows.of(first.toArray(new double[0][]))
        .withWeights(counts.values().stream().mapToDouble(count -> count).toArray());
  }

  private Known known(Solution solution) {
    return new Known(solution, solution.cost(distinct, RUN));
  }

  public static void run(DataFolder data) throws Exception {
    Table table =
        new Table(
            "data",
            "epsilon",
            "seeds within",
            "fitted model within",
            "size, median",
            "size, largest",
            "least size",
            "largest / least");
    for (String name : KMeansSets.names(data)) {
      EpsilonSizes sizes = new EpsilonSizes(data.scaledNumeric(name));
      for (double epsilon : EPSILONS) {
        sizes.addRow(table, name, epsilon);
      }
    }
  }

  private void addRow(Table table, String name, double epsilon) {
    double[] sizes = new double[SEEDS];
    int within = 0;
    int fittedWithin = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      Run run = Run.seeded(seed);
      Rows summary =
          Summarizer.of(OBJECTIVE).withEpsilon(epsilon).summarize(rows, run).coreset().rows();
      sizes[seed - 1] = summary.size();
      within += holds(summary, seed, epsilon) ? 1 : 0;
      Solution fitted = KMeans.of(KMeansSets.CLUSTERS).fit(summary, Run.seeded(-seed));
      fittedWithin += holds(known(fitted), summary, epsilon) ? 1 : 0;
    }
    int least = leastSize(epsilon);
    table.row(
        name,
        epsilon,
        within + " of " + SEEDS,
        fittedWithin + " of " + SEEDS,
        Table.fixed(Measure.median(sizes), 0),
        Table.fixed(Measure.max(sizes), 0),
        Table.fixed(least, 0),
        Table.times(Measure.max(sizes), least));
  }

  /** The first fixed size on a ladder that holds for all seeds but one. */
  private int leastSize(double epsilon) {
    for (int size = FIRST_RUNG; ; size = (int) (size * RUNG_RATIO)) {
      int misses = 0;
      for (int seed = 1; seed <= SEEDS && misses <= MISSES_ALLOWED; seed++) {
        Rows summary = samplers.get(seed - 1).draw(size, Run.seeded(seed).step(1)).rows();
        misses += holds(summary, seed, epsilon) ? 0 : 1;
      }
      if (misses <= MISSES_ALLOWED) {
        return size;
      }
    }
  }

  private boolean holds(Rows summary, int seed, double epsilon) {
    CheckedRows checked = CheckedRows.of(summary, RUN);
    return independent.stream().allMatch(known -> holds(known, summary, epsilon))
        && IntStream.range(0, CANDIDATES_OF_A_KIND)
            .mapToObj(c -> known(OBJECTIVE.candidate(checked, Run.seeded(1000L * seed + c))))
            .allMatch(known -> holds(known, summary, epsilon));
  }

  private static boolean holds(Known known, Rows summary, double epsilon) {
    double ratio = known.cost / known.solution.cost(summary, RUN);
    return Math.max(ratio, 1 / ratio) <= 1 + epsilon;
  }
}
