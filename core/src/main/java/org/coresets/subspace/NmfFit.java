package org.coresets.subspace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/** One start of alternating non-negative least squares. It stores nothing for a row. */
final class NmfFit {
  private final CheckedRows rows;
  private double[][] parts;
  private Sums sums;

  NmfFit(CheckedRows rows, int count, Run run) {
    this.rows = rows;
    parts = normalised(seeds(rows, count, run));
    sums = measure(parts, run);
  }

  double cost() {
    return sums.cost;
  }

  /** Iterates until a plain step gains less than the tolerance, as a share of the cost. */
  NmfFit iterate(int mostSteps, double tolerance, Run run) {
    double[][] lastSolved = parts;
    double momentum = 0;
    for (int step = 0; step < mostSteps && sums.cost > 0; step++) {
      run.stopIfInterrupted();
      double[][] solved = solveParts();
      double[][] next = extrapolate(lastSolved, solved, momentum);
      Sums measured = measure(next, run);
      boolean gained = measured.cost < sums.cost * (1 - tolerance);
      if (measured.cost <= sums.cost) {
        parts = next;
        sums = measured;
      }
      if (!gained && momentum == 0) {
        break;
      }
      // Plain steps crawl along narrow valleys, so the stride grows for as long as it pays.
      momentum = gained ? (1 + 3 * momentum) / 4 : 0;
      lastSolved = solved;
    }
    return this;
  }

  private static double[][] extrapolate(double[][] from, double[][] to, double momentum) {
    double[][] beyond = Vectors.copy(to);
    for (int a = 0; a < beyond.length; a++) {
      for (int c = 0; c < beyond[a].length; c++) {
        beyond[a][c] = Math.max(0, to[a][c] + momentum * (to[a][c] - from[a][c]));
      }
    }
    return normalised(beyond);
  }

  /** The best parts for the present amounts. One that no row uses moves to the costliest row. */
  private double[][] solveParts() {
    double[][] gram = sums.amounts.plusDiagonal(0).get2DData();
    NonNegativeSolver solver = new NonNegativeSolver(gram);
    double[][] byColumn =
        Arrays.stream(sums.products)
            .map(products -> solver.solve(products, new double[parts.length]))
            .toArray(double[][]::new);
    double[][] solved = Vectors.transpose(byColumn, parts.length);
    for (int a = 0; a < solved.length; a++) {
      if (Vectors.dot(solved[a], solved[a]) == 0) {
        Row row = new Row();
        rows.read(sums.costliestRow, row);
        solved[a] = row.toArray(rows.columns());
        break;
      }
    }
    return normalised(solved);
  }

  private static double[][] normalised(double[][] vectors) {
    for (int a = 0; a < vectors.length; a++) {
      double length = Math.sqrt(Vectors.dot(vectors[a], vectors[a]));
      vectors[a] = Vectors.times(vectors[a], length > 0 ? 1 / length : 0);
    }
    return vectors;
  }

  private Sums measure(double[][] candidate, Run run) {
    NmfModel model = new NmfModel(candidate);
    Parallel.Partial<Sums> block =
        (from, to) -> {
          Sums partial = new Sums(rows.columns(), candidate.length);
          NmfModel.Mixer mixer = model.new Mixer(to - from);
          Row row = new Row();
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            partial.add(i, row, rows.weight(i), mixer.squaredError(row), mixer.amounts);
          }
          return partial;
        };
    return Parallel.reduce(
        run, rows.size(), Vectors.largeBlock(rows.size()), () -> block, Sums::merge);
  }

  NmfModel model() {
    double[][] use = sums.amounts.plusDiagonal(0).get2DData();
    return new NmfModel(
        IntStream.range(0, parts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -use[a][a]))
            .map(a -> use[a][a] > 0 ? parts[a] : new double[rows.columns()])
            .toArray(double[][]::new));
  }

  /** The normal equations for the parts, and the cost. */
  private static final class Sums {
    final Scatter amounts;
    final double[][] products;
    double cost;
    int costliestRow;
    private double greatestCost;

    Sums(int columns, int parts) {
      amounts = new Scatter(parts);
      products = new double[columns][parts];
    }

    void add(int index, Row row, double weight, double error, double[] rowAmounts) {
      amounts.add(rowAmounts, weight);
      for (int entry = 0; entry < row.count(); entry++) {
        if (row.value(entry) != 0) {
          Vectors.addTo(products[row.column(entry)], rowAmounts, weight * row.value(entry));
        }
      }
      cost += weight * error;
      offer(index, weight * error);
    }

    private void offer(int row, double rowCost) {
      if (rowCost > greatestCost) {
        greatestCost = rowCost;
        costliestRow = row;
      }
    }

    Sums merge(Sums other) {
      amounts.merge(other.amounts);
      Vectors.add(products, other.products);
      cost += other.cost;
      offer(other.costliestRow, other.greatestCost);
      return this;
    }
  }

  /** Rows as parts, each drawn by its cost under those before it. */
  private static double[][] seeds(CheckedRows rows, int parts, Run run) {
    SplittableRandom random = run.random();
    double[][] seeds = new double[parts][rows.columns()];
    Row row = new Row();
    for (int a = 0; a < parts; a++) {
      double[] costs = new NmfModel(Arrays.copyOf(seeds, a + 1)).rowCosts(rows, run);
      double total = WeightedDraws.total(rows, costs);
      if (total > 0) {
        rows.read(WeightedDraws.draw(rows, costs, total, 1, random)[0], row);
        row.addTo(seeds[a], 1);
        seeds[a] = Vectors.times(seeds[a], 1 / Math.sqrt(Vectors.dot(seeds[a], seeds[a])));
      }
    }
    return seeds;
  }
}
