package org.coresets.mixture;

import java.util.Locale;
import java.util.Objects;
import org.coresets.internal.check.Require;

/** A family with its covariance, which is diagonal for all families but the Gaussian. */
record ComponentShape(Family family, Covariance covariance) {

  ComponentShape {
    Objects.requireNonNull(family, "family");
    Objects.requireNonNull(covariance, "covariance");
    covariance = family == Family.GAUSSIAN ? covariance : Covariance.DIAGONAL;
  }

  boolean isGaussian() {
    return family == Family.GAUSSIAN;
  }

  boolean isFull() {
    return covariance == Covariance.FULL;
  }

  boolean isCounts() {
    return family == Family.POISSON || family == Family.MULTINOMIAL;
  }

  /** The length of a component's array of covariances. */
  int covarianceLength(int numeric) {
    return isFull() ? Math.multiplyExact(numeric, numeric) : isGaussian() ? numeric : 0;
  }

  /** The free parameters of one component, with its share. */
  double parameters(int numeric) {
    return switch (family) {
      case POISSON, EXPONENTIAL -> numeric + 1.0;
      case MULTINOMIAL -> Math.max(1, numeric);
      case GAUSSIAN ->
          switch (covariance) {
            case FULL -> (numeric + 1.0) * (numeric + 2.0) / 2;
            case DIAGONAL -> 2.0 * numeric + 1;
            case SPHERICAL -> numeric + 2.0;
          };
    };
  }

  boolean allows(double cell) {
    return Require.isUsable(cell) && (cell >= 0 || isGaussian());
  }

  IllegalArgumentException refusal(double cell, String row, String column) {
    if (!Require.isUsable(cell)) {
      return Require.unusable(cell, row, column);
    }
    String name = family.name().toLowerCase(Locale.ROOT);
    return Require.refused(cell, row, column, "the " + name + " family needs values of at least 0");
  }
}
