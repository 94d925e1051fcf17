package org.coresets.weka.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.coresets.clustering.ClusterProfiles;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.InstanceRows;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Profiles a model's clusters: from the kept rows, or exactly once all rows have passed. */
public final class Profiler {
  /** Wider data, or more cells of a table, get the clusters' sizes alone. */
  private static final int MOST_COLUMNS = 2000;

  private static final int MOST_CELLS = 100_000;

  private final Clusters model;
  private final KeptRows source;
  private final boolean detailed;
  private final Run run;
  private @Nullable Instances kept;
  private int @Nullable [] labels;
  private @Nullable ClusterProfiles profiles;

  Profiler(Clusters model, KeptRows source, boolean detailed, Run run) {
    this.model = model;
    this.source = source;
    this.detailed = detailed;
    this.run = run;
  }

  public boolean describesColumns() {
    int columns = source.kinds().size();
    return columns <= MOST_COLUMNS && (long) columns * model.clusters() <= MOST_CELLS;
  }

  public Clusters model() {
    return model;
  }

  /** The rows that the model was trained on, or a sample of them if those were all. */
  public synchronized Instances kept() {
    if (kept == null) {
      kept = source.rows().get();
    }
    return kept;
  }

  /** The cluster of each kept row. */
  public synchronized int[] labels() {
    if (labels == null) {
      labels = model.assign(kept(), run);
    }
    return labels;
  }

  public synchronized ClusterProfiles profiles() {
    if (profiles == null) {
      profiles = kept().size() == source.rowsIn() ? exact(kept(), labels()) : estimate();
    }
    return profiles;
  }

  private ClusterProfiles estimate() {
    IntFunction<ColumnStatistics> all =
        describesColumns() ? source.all() : new Profile(kinds())::column;
    return ClusterProfiles.estimate(
        cells(kept()), kinds(), labels(), model.clusters(), all, source.rowsIn(), run);
  }

  private ClusterProfiles exact(Instances rows, int[] theirLabels) {
    return ClusterProfiles.of(cells(rows), kinds(), theirLabels, model.clusters(), run);
  }

  private List<ColumnKind> kinds() {
    return describesColumns() ? source.kinds() : List.of(ColumnKind.IGNORED);
  }

  private Rows cells(Instances rows) {
    if (describesColumns()) {
      return InstanceRows.of(rows);
    }
    double[][] blank = new double[rows.size()][];
    Arrays.fill(blank, new double[1]);
    return Rows.of(blank).withWeights(rows.stream().mapToDouble(Instance::weight).toArray());
  }

  /** Makes the profiles exact from all training rows. */
  public void measure(Instances all) {
    Instances counted = all;
    // A row of weight 0 is absent, even if it could not be scored.
    if (all.stream().anyMatch(row -> row.weight() == 0)) {
      counted = new Instances(all, 0);
      all.stream().filter(row -> row.weight() != 0).forEach(counted::add);
    }
    Pass pass = new Pass();
    pass.add(counted);
    pass.finish();
  }

  /** The same for rows that come in batches. */
  public Pass pass() {
    return new Pass();
  }

  /** One pass over all training rows. */
  public final class Pass {
    private @Nullable ClusterProfiles sum;

    private Pass() {}

    /** Returns each row's cluster. */
    public int[] add(Instances batch) {
      if (batch.isEmpty()) {
        return new int[0];
      }
      int[] assigned = model.assign(batch, run);
      ClusterProfiles part = exact(batch, assigned);
      sum = sum == null ? part : sum.plus(part);
      return assigned;
    }

    public void finish() {
      synchronized (Profiler.this) {
        profiles = sum;
      }
    }
  }

  String text(boolean withTypicalRows) {
    ProfileText text = new ProfileText(kept(), profiles(), source.weighted());
    StringJoiner parts = new StringJoiner("\n");
    model.choice().ifPresent(curve -> parts.add(curve.toString()));
    parts.add(text.overview(describesColumns()));
    if (describesColumns()) {
      parts.add(ProfileTable.of(kept(), profiles(), detailed));
      if (withTypicalRows) {
        parts.add(
            text.typicalRows(profiles().typicalRows(cells(kept()), labels()), source.position()));
      }
    }
    return parts.toString();
  }
}
