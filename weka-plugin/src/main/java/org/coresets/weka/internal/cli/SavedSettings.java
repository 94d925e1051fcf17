package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.coresets.encoding.Scaling;
import org.coresets.io.internal.read.SummaryFiles;
import org.coresets.io.internal.source.Inputs;
import org.coresets.stream.Summary;
import weka.core.Option;
import weka.core.OptionHandler;

/** Takes the options that the user left out from saved summaries, so that merging loses nothing. */
final class SavedSettings {
  private SavedSettings() {}

  static void adopt(Inputs files, OptionHandler scheme, Arguments arguments) throws IOException {
    int k = Integer.MAX_VALUE;
    int size = 0;
    Summary first = null;
    for (String file : files) {
      Summary summary = SummaryFiles.read(file);
      if (summary != null) {
        k = Math.min(k, summary.k());
        boolean reduced = summary.rowsSeen() - summary.rowsWithoutLabel() > summary.size();
        size = Math.max(size, reduced ? summary.size() : 0);
        first = first == null ? summary : first;
      }
    }
    if (first == null) {
      return;
    }
    List<String> known = Collections.list(scheme.listOptions()).stream().map(Option::name).toList();
    for (String name : List.of("N", "M")) {
      if (k > 0 && known.contains(name)) {
        arguments.addDefault(name, Integer.toString(k));
      }
    }
    if (size > 0 && !arguments.has("epsilon")) {
      arguments.addDefault("size", Integer.toString(size));
    }
    if (first.scaling() == Scaling.NONE && known.contains("no-normalize")) {
      arguments.addDefault("no-normalize");
    }
    String objective = first.objective();
    for (Option option : Collections.list(scheme.listOptions())) {
      if (List.of("objective", "family", "divergence").contains(option.name())
          && List.of(option.synopsis().split("[<|>]", -1)).contains(objective)) {
        arguments.addDefault(option.name(), objective);
      }
    }
  }
}
