package org.coresets.spark;

import java.io.Serializable;
import java.util.Objects;
import org.coresets.data.Row;
import org.coresets.run.Run;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.coresets.stream.Tally;
import org.jspecify.annotations.Nullable;

/** What one pass gathers: a summary, a tally for the quality report, or both. */
record Gathering(@Nullable SummaryPlan plan, @Nullable Tallies tallies) implements Serializable {
  /** A step that summarising never takes, so that tallying leaves the summary as it is. */
  private static final long TALLYING = -1;

  /** Starts a node's tally. */
  interface Tallies extends Serializable {
    Tally start(Run run);
  }

  /** What a node of the tree hands to its parent. */
  record Part(@Nullable Summary summary, Tally.@Nullable Totals totals) implements Serializable {
    Summary requireSummary() {
      return Objects.requireNonNull(summary);
    }

    Tally.Totals requireTotals() {
      return Objects.requireNonNull(totals);
    }
  }

  Node start(Run run) {
    return new Node(
        plan == null ? null : new StreamSummary(plan, run),
        tallies == null ? null : tallies.start(run.step(TALLYING)));
  }

  /** A node of the tree at work. */
  record Node(@Nullable StreamSummary stream, @Nullable Tally tally) {
    void add(Row row, double weight, @Nullable String[] texts) {
      if (stream != null) {
        stream.add(row, weight, texts);
      }
      if (tally != null) {
        tally.add(row, weight);
      }
    }

    void merge(Part child) {
      if (stream != null) {
        stream.merge(child.requireSummary());
      }
      if (tally != null) {
        tally.merge(child.requireTotals());
      }
    }

    Part finish(boolean isRoot) {
      Summary summary = null;
      if (stream != null) {
        summary = isRoot ? stream.summary() : stream.summaryToMerge();
      }
      return new Part(summary, tally == null ? null : tally.totals());
    }
  }
}
