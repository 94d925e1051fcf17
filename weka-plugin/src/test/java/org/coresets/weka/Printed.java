package org.coresets.weka;

/** Parts of printed models. */
public final class Printed {
  private Printed() {}

  /** What a saved copy of the clusterer prints: all but the typical rows, as it holds no row. */
  public static String withoutTypicalRows(Object clusterer) {
    return clusterer.toString().replaceFirst("\nA typical row.*\n\n(.+\n)+", "");
  }
}
