package org.coresets.internal.partition;

import java.util.SplittableRandom;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/**
 * The grid of Har-Peled and Mazumdar (2004). Each of the {@link Rings} is cut into cells whose side
 * is in proportion to its radius, and one row stands for each cell. The grid is about the finest
 * that the size allows.
 */
public final class ExponentialGrid implements Sampler {
  /** The cells of a ring number (1 / ε) to the power of the columns. */
  public static final int MOST_COLUMNS = 6;

  /** The cells along a ring's radius are sought between 2 to these powers, by bisection. */
  private static final double COARSEST = -2;

  private static final double FINEST = 22;
  private static final int BISECTIONS = 9;

  private final Rings rings;
  private final double[][] centres;

  /** A grid in the rings around these centres. */
  public ExponentialGrid(Rings rings, double[][] centres) {
    requireFewColumns(rings.rows(), "The exponential grid");
    this.rings = rings;
    this.centres = centres;
  }

  /** Refuses data that no grid, or fan of lines, of a useful size could serve. */
  public static void requireFewColumns(Rows rows, String method) {
    if (rows.columns() > MOST_COLUMNS) {
      throw new IllegalArgumentException(
          ("%s serves at most %d dimensions, as its size grows exponentially"
                  + " with them, but the data has %d; choose another method")
              .formatted(method, MOST_COLUMNS, rows.columns()));
    }
  }

  @Override
  public Coreset draw(int size, Run run) {
    Parts finest = rings.parts(size, run);
    double fits = COARSEST;
    double tooFine = FINEST;
    Row holder = new Row();
    for (int step = 0; step < BISECTIONS; step++) {
      double power = (fits + tooFine) / 2;
      double cellsPerRadius = Math.pow(2, power);
      Parts cells = Parts.byKey(rings.rows(), i -> cell(i, cellsPerRadius, holder), size, run);
      if (cells == null) {
        tooFine = power;
      } else {
        fits = power;
        finest = cells;
      }
      run.stage("Fitting the grid").report((step + 1.0) / BISECTIONS);
    }
    return finest.draw(1, run);
  }

  /** A 64-bit hash of the row's ring and cell. Two of a million cells share one once in 10^7. */
  private long cell(int row, double cellsPerRadius, Row holder) {
    rings.rows().read(row, holder);
    double[] centre = centres[rings.centre(row)];
    double[] point = holder.isSparse() ? holder.toArray(centre.length) : holder.values();
    double radius = rings.radius(row);
    long hash = rings.key(row);
    for (int j = 0; j < centre.length; j++) {
      long index = Math.round((point[j] - centre[j]) / radius * cellsPerRadius);
      hash = new SplittableRandom(hash).nextLong() + index;
    }
    return hash;
  }
}
