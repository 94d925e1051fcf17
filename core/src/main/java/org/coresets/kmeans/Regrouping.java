package org.coresets.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.internal.geometry.Shortlists;
import org.coresets.internal.rows.Members;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One round of splits and mergers. It brings a partition nearer to k clusters, and moves centres
 * from where they save little to where they save much, which moving single rows cannot do. No
 * cluster takes part twice, so the savings add up.
 */
final class Regrouping {
  /** The clusters that a round may add, as a share of those there are. */
  private static final double MOST_GROWTH = 0.5;

  private static final int MERGING_NEIGHBOURS = 8;

  private record Merger(int kept, int freed, double cost) {
    boolean involves(int cluster) {
      return kept == cluster || freed == cluster;
    }
  }

  private final Clusters partition;
  private final int[][] members;
  private final Split[] splits;
  private final boolean[] used;
  private final List<double[]> means;
  private final List<Double> weights;
  private final List<Merger> mergers;
  private double saved;

  Regrouping(Clusters partition, Run run) {
    this.partition = partition;
    members = Members.of(partition.labels, partition.count());
    splits = new Split[members.length];
    used = new boolean[members.length];
    ClusterRows.forEach(
        partition.rows,
        members,
        run,
        (c, rows) -> splits[c] = new Split(rows, partition.means[c], run.step(c).random()));
    means = new ArrayList<>(Arrays.asList(partition.means));
    weights = new ArrayList<>(Arrays.stream(partition.weights).boxed().toList());
    mergers = mergers(Shortlists.of(partition.means, c -> MERGING_NEIGHBOURS + 1, run));
  }

  /** The partition's cost before this round. */
  double cost() {
    return Arrays.stream(splits).mapToDouble(split -> split.cost).sum();
  }

  /**
   * The centres after each of so many single swaps, those first that cost least before any row has
   * moved. Ask before {@link #apply}.
   */
  List<double[][]> likelySwaps(int count) {
    record Swap(Merger merger, int cut, double loss) {}
    List<Swap> swaps = new ArrayList<>();
    for (int c : byFallingSaving()) {
      for (Merger merger : mergers) {
        if (!merger.involves(c)) {
          swaps.add(new Swap(merger, c, merger.cost / splits[c].saving));
        }
      }
    }
    swaps.sort(Comparator.comparingDouble(Swap::loss));
    List<double[][]> results = new ArrayList<>();
    for (Swap swap : swaps.subList(0, Math.min(count, swaps.size()))) {
      double[][] centres = means.toArray(new double[0][]);
      centres[swap.merger.kept] = joinedMean(swap.merger);
      centres[swap.cut] = splits[swap.cut].means[0];
      centres[swap.merger.freed] = splits[swap.cut].means[1];
      results.add(centres);
    }
    return results;
  }

  /**
   * Changes the partition, which has at most so many clusters, by splits and by the swaps that are
   * sure to pay. Returns the cost saved.
   */
  double apply(int clusters) {
    int room = Math.min(clusters - members.length, (int) Math.ceil(MOST_GROWTH * members.length));
    Iterator<Merger> cheapest = mergers.iterator();
    for (int c : byFallingSaving()) {
      if (used[c]) {
        continue;
      }
      if (room-- > 0) {
        means.add(splits[c].means[1]);
        weights.add(0.0);
        split(c, means.size() - 1);
        continue;
      }
      Merger merger = nextFree(cheapest, c);
      if (merger == null || merger.cost >= splits[c].saving) {
        break;
      }
      merge(merger);
      split(c, merger.freed);
    }
    partition.means = means.toArray(new double[0][]);
    partition.weights = weights.stream().mapToDouble(weight -> weight).toArray();
    return saved;
  }

  private List<Integer> byFallingSaving() {
    return IntStream.range(0, splits.length)
        .filter(c -> splits[c].saving > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -splits[c].saving))
        .toList();
  }

  /** Each cluster's cheapest merger, cheapest first. */
  private List<Merger> mergers(Shortlists shortlists) {
    Set<Merger> found = new LinkedHashSet<>();
    for (int c = 0; c < members.length; c++) {
      int one = c;
      Arrays.stream(shortlists.list(c))
          .filter(other -> other != one)
          .mapToObj(other -> merger(Math.min(one, other), Math.max(one, other)))
          .min(Comparator.comparingDouble(Merger::cost))
          .ifPresent(found::add);
    }
    return found.stream().sorted(Comparator.comparingDouble(Merger::cost)).toList();
  }

  private Merger merger(int a, int b) {
    double cost = Clusters.joiningCost(means.get(a), weights.get(a), means.get(b), weights.get(b));
    return new Merger(a, b, cost);
  }

  private @Nullable Merger nextFree(Iterator<Merger> mergers, int toSplit) {
    while (mergers.hasNext()) {
      Merger next = mergers.next();
      if (!used[next.kept] && !used[next.freed] && !next.involves(toSplit)) {
        return next;
      }
    }
    return null;
  }

  private double[] joinedMean(Merger merger) {
    double[] mean = means.get(merger.kept).clone();
    double weight = weights.get(merger.freed);
    Clusters.pull(mean, means.get(merger.freed), weight / (weight + weights.get(merger.kept)));
    return mean;
  }

  private void merge(Merger merger) {
    used[merger.kept] = used[merger.freed] = true;
    means.set(merger.kept, joinedMean(merger));
    weights.set(merger.kept, weights.get(merger.kept) + weights.get(merger.freed));
    relabel(members[merger.freed], merger.kept);
    saved -= merger.cost;
  }

  private void split(int cluster, int free) {
    used[cluster] = true;
    Split split = splits[cluster];
    means.set(cluster, split.means[0]);
    weights.set(cluster, split.weights[0]);
    means.set(free, split.means[1]);
    weights.set(free, split.weights[1]);
    relabel(split.leaving, free);
    saved += split.saving;
  }

  private void relabel(int[] rows, int label) {
    for (int row : rows) {
      partition.labels[row] = label;
    }
  }
}
