package org.coresets.weka.internal.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.run.ProgressListener;
import org.coresets.weka.internal.io.InstanceFiles;
import weka.core.Instance;
import weka.core.Instances;

/** A sample by weight of the rows that go by, to plot behind a summary. */
public final class Backdrop {
  public static final int ROWS = 5000;

  private record Entry(double arrival, Instance row) {}

  private final SplittableRandom random = new SplittableRandom(1);
  private final PriorityQueue<Entry> latestFirst =
      new PriorityQueue<>(Comparator.comparingDouble(Entry::arrival).reversed());

  /** Each row arrives after a random time that falls with its weight, and the first ones stay. */
  public void offer(Instances rows) {
    for (Instance row : rows) {
      double arrival = random.nextExponential() / row.weight();
      boolean full = latestFirst.size() == ROWS;
      if (row.weight() > 0 && (!full || arrival < latestFirst.element().arrival)) {
        if (full) {
          latestFirst.remove();
        }
        Instance detached = (Instance) row.copy();
        // Its data set would stay in memory with it.
        detached.setDataset(null);
        latestFirst.add(new Entry(arrival, detached));
      }
    }
  }

  /**
   * Offers the rows of files in the format, if they can be read again. Returns a note if not, as a
   * picture without a backdrop is still worth having.
   */
  public Optional<String> offerFiles(
      List<String> files, Instances format, ReadOptions options, ProgressListener progress) {
    String lacking = "The plot may lack the data's own rows: ";
    if (!files.stream()
        .map(Path::of)
        .allMatch(file -> Files.isRegularFile(file) || Files.isDirectory(file))) {
      return Optional.of(lacking + "a pipe cannot be read twice");
    }
    try (TableReader again = InstanceFiles.openFor(format, files, options)) {
      again.onProgress((stage, fraction) -> progress.progress("Sampling for the plot", fraction));
      InstanceFiles.forEachBatch(again, format, this::offer);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(lacking + e.getMessage());
    }
  }

  public List<Instance> rows() {
    return latestFirst.stream().map(Entry::row).toList();
  }
}
