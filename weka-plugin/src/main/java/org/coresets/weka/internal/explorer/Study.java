package org.coresets.weka.internal.explorer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.quality.QualityReport;
import org.coresets.run.ProgressListener;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.scheme.FileSummary;
import org.coresets.weka.internal.scheme.FilterScheme;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;

/**
 * A summary with all that the tab shows of it. Making one is the tab's slow work, and needs no
 * display.
 *
 * @param backdrop a sample of the data
 * @param errorBySize empty if the objective cannot be measured
 */
record Study(
    Instances summary, List<Instance> backdrop, List<QualityReport> errorBySize, String text) {

  static Study of(Request request, ProgressListener progress) throws Exception {
    FilterScheme filter = request.filter();
    List<QualityReport> errorBySize = new ArrayList<>();
    filter.reportErrorBySizeTo(errorBySize::addAll);
    Backdrop backdrop = new Backdrop();
    List<String> notes = new ArrayList<>();
    Path file = request.file();
    if (file == null) {
      Instances data = withClass(Objects.requireNonNull(request.loaded()), request);
      filter.reportProgressTo(progress);
      filter.setInputFormat(data);
      Instances summary = Filter.useFilter(data, filter);
      backdrop.offer(data);
      String text = describe(filter, summary, data.size(), data.relationName(), notes);
      return new Study(summary, backdrop.rows(), errorBySize, text);
    }
    List<String> files = List.of(file.toAbsolutePath().toString());
    String classColumn = request.objective().needsClass() ? request.classColumn() : "";
    FileSummary read =
        FileSummary.of(filter, files, ReadOptions.DETECT.withClass(classColumn, false), progress);
    notes.addAll(read.notes());
    try (TableReader again = InstanceFiles.openFor(read.inputFormat(), files, ReadOptions.DETECT)) {
      again.onProgress((stage, fraction) -> progress.progress("Sampling for the plot", fraction));
      InstanceFiles.forEachBatch(again, read.inputFormat(), backdrop::offer);
    } catch (IOException e) {
      // A saved summary has no rows to read again, and the result is still worth having.
      notes.add("The plot may lack the data's own rows: " + e.getMessage());
    }
    String name = String.valueOf(file.getFileName());
    String text = describe(filter, read.rows(), read.rowsIn(), name, notes);
    return new Study(read.rows(), backdrop.rows(), errorBySize, text);
  }

  /** A copy, as the Explorer's other tabs share the original. */
  private static Instances withClass(Instances loaded, Request request) {
    Instances data = new Instances(loaded);
    data.setClassIndex(-1);
    if (request.objective().needsClass()) {
      String name = request.classColumn();
      if (!name.isEmpty() && data.attribute(name) == null) {
        throw new IllegalArgumentException("The data has no column '" + name + "'.");
      }
      data.setClassIndex(name.isEmpty() ? data.numAttributes() - 1 : data.attribute(name).index());
    }
    return data;
  }

  private static String describe(
      FilterScheme filter, Instances summary, long rowsIn, String source, List<String> notes) {
    return String.format(Locale.ROOT, "Kept %d of %d rows of %s\n", summary.size(), rowsIn, source)
        + filter.qualityReport().map(QualityReport::brief).orElse("The error was not measured.\n")
        + String.join("\n", notes);
  }
}
