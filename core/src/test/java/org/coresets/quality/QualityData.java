package org.coresets.quality;

import java.util.Arrays;
import java.util.Random;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Data and objectives whose costs are known without the code under test. */
final class QualityData {
  private QualityData() {}

  /** Every candidate charges a row its first cell. */
  static final class FirstCell implements MeasurableObjective {
    @Override
    public Sampler sampler(CheckedRows rows, int size, Run run) {
      return Importance.uniform(rows);
    }

    @Override
    public Solution candidate(CheckedRows sample, Run unused) {
      return (rows, run) -> {
        Row row = new Row();
        double[] costs = new double[rows.size()];
        for (int i = 0; i < costs.length; i++) {
          rows.read(i, row);
          costs[i] = row.value(0);
        }
        return costs;
      };
    }
  }

  static Rows column(double... cells) {
    return Rows.of(Arrays.stream(cells).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
  }

  /** Four round clusters of unit variance in the plane, 20 apart. The best mean cost is 2. */
  static double[][] blobs(int count) {
    Random random = new Random(1);
    double[][] points = new double[count][];
    Arrays.setAll(
        points,
        i ->
            new double[] {
              20 * Math.floor(4.0 * i / count) + random.nextGaussian(), random.nextGaussian()
            });
    return points;
  }

  static double cost(Rows rows, double[][] centres) {
    Row row = new Row();
    double total = 0;
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      double least = Double.POSITIVE_INFINITY;
      for (double[] centre : centres) {
        double x = row.value(0) - centre[0];
        double y = row.value(1) - centre[1];
        least = Math.min(least, x * x + y * y);
      }
      total += rows.weight(i) * least;
    }
    return total;
  }
}
