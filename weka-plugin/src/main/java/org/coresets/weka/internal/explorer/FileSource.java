package org.coresets.weka.internal.explorer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.run.ProgressListener;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.plot.Backdrop;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.Profiler;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.FileSummary;
import org.coresets.weka.internal.scheme.FileTraining;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.coresets.weka.internal.scheme.Profilers;
import weka.clusterers.UpdateableClusterer;
import weka.core.Instances;

/**
 * A file that need not fit the heap. Its ignored columns travel with their rows as texts.
 *
 * @param classIndex -1 for none, or for the one that the file marks
 */
record FileSource(Path file, int classIndex, Set<Integer> ignored) implements Source {
  /** The names of a file's columns; none for a saved summary. */
  static List<String> columns(Path file) throws IOException {
    List<String> files = List.of(file.toAbsolutePath().toString());
    try (StreamedFiles input =
        InstanceFiles.stream(files, ReadOptions.DETECT, (stage, fraction) -> {})) {
      return input.schema().fields().stream().map(field -> field.name()).toList();
    }
  }

  private List<String> files() {
    return List.of(file.toAbsolutePath().toString());
  }

  private ReadOptions options() {
    String numbers =
        ignored.stream()
            .map(column -> Integer.toString(column + 1))
            .collect(Collectors.joining(","));
    return ReadOptions.DETECT.with(ReadOptions.Setting.TEXT, numbers);
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public boolean isStreamed() {
    return true;
  }

  @Override
  public long countRows(ProgressListener progress) throws IOException {
    try (TableReader reader = InstanceFiles.open(files(), options())) {
      reader.onProgress((stage, fraction) -> progress.progress("Counting the rows", fraction));
      reader.read(block -> {});
      return reader.rows();
    }
  }

  @Override
  public Kept summarize(FilterScheme filter, ProgressListener progress) throws Exception {
    ReadOptions options =
        options().withClass(classIndex < 0 ? "" : Integer.toString(classIndex + 1), false);
    FileSummary read = FileSummary.of(filter, files(), options, progress);
    List<String> notes = new ArrayList<>(read.notes());
    Backdrop backdrop = new Backdrop();
    backdrop.offerFiles(files(), read.inputFormat(), options(), progress).ifPresent(notes::add);
    return new Kept(read.rows(), read.rowsIn(), backdrop, notes);
  }

  @Override
  public void train(CoresetClusterer clusterer, Kept kept, ProgressListener progress)
      throws Exception {
    try (StreamedFiles input = InstanceFiles.stream(files(), options(), progress)) {
      if (clusterer instanceof UpdateableClusterer) {
        FileTraining.train(clusterer, input);
      } else {
        clusterer.buildClusterer(kept.rows());
      }
      if (!input.canScoreAgain()) {
        return;
      }
    }
    Profiler.Pass pass = Profilers.of(clusterer).orElseThrow().pass();
    try (TableReader reader = reader(kept, "Profiling the clusters", progress)) {
      InstanceFiles.forEachBatch(reader, kept.rows(), pass::add);
    }
    pass.finish();
  }

  @Override
  public void saveWithClusters(Clusters model, Kept kept, Path to, ProgressListener progress)
      throws IOException {
    try (TableReader reader = reader(kept, "Saving", progress)) {
      InstanceFiles.writeAnswers(reader, kept.rows(), to, model.answerColumns(), model::answers);
    }
  }

  private TableReader reader(Kept kept, String name, ProgressListener progress) throws IOException {
    TableReader reader = InstanceFiles.openFor(kept.rows(), files(), options());
    reader.onProgress((stage, fraction) -> progress.progress(name, fraction));
    return reader;
  }

  @Override
  public Instances export(Instances kept) {
    return new Instances(kept);
  }
}
