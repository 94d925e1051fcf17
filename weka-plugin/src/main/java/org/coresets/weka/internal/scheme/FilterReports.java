package org.coresets.weka.internal.scheme;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.coresets.quality.QualityReport;

/**
 * Passes on what filters report. Weka gives a filter no log, and runs a copy of the one that the
 * user has set up, so a window that wants to show reports listens here.
 */
public final class FilterReports {
  /** The report on a summary of so many rows. */
  public record Report(int size, String headline, String text) {}

  private static final Set<Consumer<Report>> LISTENERS =
      Collections.newSetFromMap(new WeakHashMap<>());

  private FilterReports() {}

  /** The listener is called on the filter's thread, for as long as its owner holds it. */
  public static synchronized void listen(Consumer<Report> listener) {
    LISTENERS.add(listener);
  }

  static synchronized void announce(String filter, QualityReport report) {
    String headline = report.brief().lines().findFirst().orElse("");
    LISTENERS.forEach(
        listener -> listener.accept(new Report(report.size(), headline, filter + ": " + report)));
  }
}
