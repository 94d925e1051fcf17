package org.coresets.weka.internal.explorer;

import org.coresets.run.ProgressListener;
import org.coresets.weka.internal.scheme.FilterScheme;

/**
 * What the user asked for.
 *
 * @param filter with all options set, but for a size in percent. With a choice of k, it is for the
 *     most
 * @param percent the size as a share of the rows; 0 if the filter has the size
 */
record Request(
    Source source,
    ObjectiveEntry objective,
    FilterScheme filter,
    boolean choosesK,
    double percent) {
  /** The number in a text such as "2.5%"; 0 if it is no percentage. */
  static double percentIn(String size) {
    if (!size.strip().endsWith("%")) {
      return 0;
    }
    String number = size.replace("%", "").replace(',', '.').strip();
    double percent = number.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(number) : 0;
    if (!(percent > 0 && percent <= 100)) {
      throw new IllegalArgumentException(
          "A size in percent must be above 0% and at most 100%, but is " + size.strip());
    }
    return percent;
  }

  /** The filter, with its size in rows. */
  FilterScheme sizedFilter(ProgressListener progress) throws Exception {
    if (percent > 0) {
      long rows = Math.round(source.countRows(progress) * percent / 100);
      filter.setSize((int) Math.max(1, Math.min(Integer.MAX_VALUE, rows)));
    }
    return filter;
  }
}
