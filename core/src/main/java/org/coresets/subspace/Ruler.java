package org.coresets.subspace;

import java.util.concurrent.atomic.AtomicReference;
import org.coresets.data.Row;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.spectral.Centering;
import org.coresets.internal.spectral.Projection;
import org.coresets.internal.spectral.Scatter;
import org.jspecify.annotations.Nullable;

/** Measures rows against a subspace, in scratch space of its own. Not thread-safe. */
final class Ruler {
  /** A difference of squares below this share of them has lost half of its digits. */
  static final double CANCELLED = 1e-8;

  private final Centering centering;

  /** Shared between threads, and built for the first sparse row: it is a copy of the components. */
  private final AtomicReference<@Nullable Projection> projection;

  private final double[][] components;
  private final double[] variances;
  private final Row shifted = new Row();
  private final double[] coordinates;

  /** The last dense row minus the mean. */
  private double[] centred = new double[0];

  Ruler(Centering centering, double[][] components, double[] variances) {
    this(centering, new AtomicReference<>(), components, variances);
  }

  /** A ruler for another thread. */
  Ruler(Ruler other) {
    this(other.centering, other.projection, other.components, other.variances);
  }

  private Ruler(
      Centering centering,
      AtomicReference<@Nullable Projection> projection,
      double[][] components,
      double[] variances) {
    this.centering = centering;
    this.projection = projection;
    this.components = components;
    this.variances = variances;
    coordinates = new double[components.length];
  }

  /** The row's coordinates, which the next call overwrites. */
  double[] coordinates(Row row) {
    if (row.isSparse()) {
      return projection().apply(centering.shift(row, shifted), coordinates);
    }
    double[] mean = centering.mean();
    double[] cells = row.values();
    centred = centred.length == mean.length ? centred : new double[mean.length];
    for (int c = 0; c < mean.length; c++) {
      centred[c] = cells[c] - mean[c];
    }
    return Vectors.dots(centred, components, coordinates);
  }

  /** The array that holds the coordinates of whichever row was measured last. */
  double[] lastCoordinates() {
    return coordinates;
  }

  private Projection projection() {
    Projection built = projection.get();
    if (built == null) {
      built = new Projection(centering, components);
      projection.set(built);
    }
    return built;
  }

  double squaredDistance(Row row) {
    double inside = Vectors.dot(coordinates(row), coordinates);
    double length =
        row.isSparse() ? centering.squaredLength(shifted) : Vectors.dot(centred, centred);
    if (length - inside >= CANCELLED * length || isTooWide(row, centering.mean().length)) {
      return Math.max(0, length - inside);
    }
    if (row.isSparse()) {
      centred = Vectors.times(centering.rest(), -1);
      shifted.addTo(centred, 1);
    }
    for (int a = 0; a < coordinates.length; a++) {
      Vectors.addTo(centred, components[a], -coordinates[a]);
    }
    return Vectors.dot(centred, centred);
  }

  /** Whether measuring a row's gap cell by cell would cost far more than the row itself. */
  static boolean isTooWide(Row row, int columns) {
    return row.isSparse() && columns > Scatter.MOST_COLUMNS;
  }

  /** The leverage of the row measured last, in units in which the fitted rows average 1. */
  double leverage() {
    double sum = 0;
    for (int a = 0; a < coordinates.length; a++) {
      sum += variances[a] > 0 ? coordinates[a] * coordinates[a] / variances[a] : 0;
    }
    return Math.min(sum / Math.max(1, coordinates.length), Require.LARGEST_MAGNITUDE);
  }
}
