package org.coresets.mixture;

/** ln Γ(x + 1) for x ≥ 0. It need not be whole, as a mean that fills a missing count is not. */
final class LogFactorial {
  /** From here on, four terms of Stirling's series are exact to rounding. */
  private static final int SERIES_FROM = 20;

  private static final double[] WHOLE = new double[1024];

  static {
    for (int n = 2; n < WHOLE.length; n++) {
      WHOLE[n] = bySeries(n);
    }
  }

  private LogFactorial() {}

  static double of(double x) {
    return x < WHOLE.length && x == (int) x ? WHOLE[(int) x] : bySeries(x);
  }

  private static double bySeries(double x) {
    double n = x;
    double skipped = 1;
    while (n < SERIES_FROM) {
      n++;
      skipped *= n;
    }
    double r = 1 / (n * n);
    double tail = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r / 1680))) / n;
    return (n + 0.5) * Math.log(n) - n + Math.log(Math.sqrt(2 * Math.PI) / skipped) + tail;
  }
}
