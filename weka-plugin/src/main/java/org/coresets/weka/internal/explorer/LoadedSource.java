package org.coresets.weka.internal.explorer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.coresets.run.ProgressListener;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.plot.Backdrop;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.coresets.weka.internal.scheme.Profilers;
import weka.core.Attribute;
import weka.core.Instances;
import weka.filters.Filter;

/**
 * The Explorer's data, which its other tabs share and so must stay as it is.
 *
 * @param classIndex -1 for none
 */
record LoadedSource(Instances loaded, int classIndex, Set<Integer> ignored) implements Source {
  @Override
  public String name() {
    return loaded.relationName();
  }

  @Override
  public boolean isStreamed() {
    return false;
  }

  @Override
  public long countRows(ProgressListener progress) {
    return loaded.size();
  }

  private Instances prepared() {
    return withColumns(
        loaded, column -> ignored.contains(column.index()) ? Columns.ignored(column) : column);
  }

  private Instances withColumns(Instances rows, UnaryOperator<Attribute> change) {
    ArrayList<Attribute> columns = new ArrayList<>();
    for (int j = 0; j < rows.numAttributes(); j++) {
      columns.add((Attribute) change.apply(rows.attribute(j)).copy());
    }
    Instances copy = new Instances(rows.relationName(), columns, rows.size());
    copy.setClassIndex(classIndex);
    copy.addAll(rows);
    return copy;
  }

  @Override
  public Kept summarize(FilterScheme filter, ProgressListener progress) throws Exception {
    Instances data = prepared();
    filter.reportProgressTo(progress);
    filter.setInputFormat(data);
    Instances summary = Filter.useFilter(data, filter);
    Backdrop backdrop = new Backdrop();
    backdrop.offer(data);
    return new Kept(summary, data.size(), backdrop, List.of());
  }

  @Override
  public void train(CoresetClusterer clusterer, Kept kept, ProgressListener progress)
      throws Exception {
    Instances data = prepared();
    clusterer.buildClusterer(data);
    progress.progress("Profiling the clusters", Double.NaN);
    Profilers.measure(clusterer, data);
  }

  @Override
  public void saveWithClusters(Clusters model, Kept kept, Path file, ProgressListener progress)
      throws Exception {
    InstanceFiles.writeAnswers(loaded, file, model.answerColumns(), model::answers);
  }

  @Override
  public Instances export(Instances kept) {
    return withColumns(
        kept, column -> Columns.isIgnored(column) ? loaded.attribute(column.index()) : column);
  }
}
