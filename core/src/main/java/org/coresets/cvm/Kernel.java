package org.coresets.cvm;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.internal.check.Require;
import org.coresets.internal.rows.Spread;
import org.coresets.run.Run;

/** A positive semi-definite kernel. Models save theirs, so it must not be a lambda. */
public interface Kernel extends Serializable {
  /** The kernel's values against some fixed rows. It must allow calls from several threads. */
  @FunctionalInterface
  interface Against {
    /** Writes the value of the row with each of the fixed rows. */
    void evaluate(Row row, double[] into);
  }

  /** Prepares for many evaluations against the given rows, of which there is at least one. */
  Against against(Rows fixed);

  /** The Gaussian kernel exp(-γ ‖x - y‖²), to within 1e-9. */
  static Kernel gaussian(double gamma) {
    return new GaussianKernel(Require.positive(gamma, "Gamma"));
  }

  /** A γ that suits the rows: 1 over the sum of the columns' variances. A heuristic. */
  static double gammaFor(Rows rows, Run run) {
    double spread =
        Arrays.stream(Spread.columns(rows, run)).mapToDouble(ColumnStatistics::variance).sum();
    return spread >= Double.MIN_NORMAL ? 1 / spread : 1;
  }
}
