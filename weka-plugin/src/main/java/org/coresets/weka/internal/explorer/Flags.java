package org.coresets.weka.internal.explorer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import weka.core.Option;
import weka.core.OptionHandler;

/** Reads and changes single options of a scheme. Flags are written with their hyphen. */
final class Flags {
  private Flags() {}

  /** The option's value, or an empty string. */
  static String get(OptionHandler scheme, String flag) {
    List<String> options = List.of(scheme.getOptions());
    int at = options.indexOf(flag);
    return at < 0 ? "" : options.get(at + 1);
  }

  /** Sets options that have a value, given as flag and value in turn. The scheme checks them. */
  static void set(OptionHandler scheme, List<String> pairs) throws Exception {
    List<String> options = new ArrayList<>(List.of(scheme.getOptions()));
    for (int i = 0; i < pairs.size(); i += 2) {
      int at = options.indexOf(pairs.get(i));
      if (at < 0) {
        options.addAll(0, pairs.subList(i, i + 2));
      } else {
        options.set(at + 1, pairs.get(i + 1));
      }
    }
    scheme.setOptions(options.toArray(new String[0]));
  }

  /** The options of one scheme that another has too, but for those named. */
  static List<String> shared(OptionHandler from, OptionHandler to, Set<String> leftOut) {
    List<String> given = List.of(from.getOptions());
    List<String> shared = new ArrayList<>();
    for (Option option : Collections.list(to.listOptions())) {
      String flag = "-" + option.name();
      int at = given.indexOf(flag);
      if (at >= 0 && !leftOut.contains(flag) && !shared.contains(flag)) {
        shared.addAll(given.subList(at, at + 1 + option.numArguments()));
      }
    }
    return shared;
  }
}
