package org.coresets.weka.internal.explorer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.Utils;

/**
 * What the user asked for, as it was typed. One of {@code loaded} and {@code file} is given.
 *
 * @param amount a size, which may be empty, or an error
 * @param classColumn a column's name or number; empty for the last one
 */
record Request(
    @Nullable Instances loaded,
    @Nullable Path file,
    ObjectiveEntry objective,
    String count,
    String classColumn,
    boolean byError,
    String amount,
    String moreOptions) {

  /** The filter that does it. Its setters check the values. */
  FilterScheme filter() throws Exception {
    List<String> options = new ArrayList<>(objective.options());
    if (!objective.countOption().isEmpty()) {
      options.addAll(List.of(objective.countOption(), required(count, "a number for k")));
    }
    if (byError) {
      options.addAll(List.of("-epsilon", required(amount, "an error, such as 0.05")));
    } else if (!amount.isBlank()) {
      options.addAll(List.of("-size", amount));
    }
    List<String> more = List.of(Utils.splitOptions(moreOptions));
    if (!more.contains("-report")) {
      // A search for the size would read all rows in every round.
      options.addAll(List.of("-report", byError ? "sample" : "full"));
    }
    options.addAll(more);
    FilterScheme filter = objective.filter().get();
    filter.setOptions(options.toArray(new String[0]));
    return filter;
  }

  private static String required(String text, String what) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("Enter " + what + ".");
    }
    return text;
  }
}
