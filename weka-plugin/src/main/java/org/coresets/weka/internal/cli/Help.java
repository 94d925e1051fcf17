package org.coresets.weka.internal.cli;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.coresets.io.internal.table.ReadOptions;
import weka.clusterers.Clusterer;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.filters.Filter;

/** The text of {@code -h}. */
final class Help {
  private Help() {}

  static String of(Object scheme) {
    String general = ClassifierCommand.HELP;
    if (scheme instanceof Filter) {
      general = FilterCommand.HELP;
    } else if (scheme instanceof Clusterer) {
      general = ClustererCommand.HELP;
    }
    return "Options of %s:\n\n%s\nGeneral options:\n\n%s\nOptions for reading files:\n\n%s"
        .formatted(
            scheme.getClass().getName(),
            list(Collections.list(((OptionHandler) scheme).listOptions())),
            general,
            list(readOptions()))
        .stripTrailing();
  }

  private static String list(List<Option> options) {
    StringBuilder text = new StringBuilder();
    for (Option option : options) {
      text.append(option.synopsis()).append('\n').append(option.description()).append('\n');
    }
    return text.toString();
  }

  static List<Option> readOptions() {
    return Stream.of(ReadOptions.Setting.values())
        .map(
            key ->
                new Option(
                    "\t" + key.help, key.flag, 1, "-" + key.flag + " <" + key.argument + ">"))
        .toList();
  }
}
