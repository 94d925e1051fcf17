package org.coresets.release;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A listing of types and their lines. As text, each type's name is followed by its lines, indented.
 */
record Api(SetMultimap<String, String> lines) {
  private static final String INDENT = "  ";

  /** The lines about the type itself, then its settings, and last its members. */
  private static final List<String> SECTIONS =
      List.of(
          "(protected )?(class|interface|enum|record)\\b.*",
          Signatures.OPEN,
          "is a .*",
          "(required )?(property|param) .*",
          "constant .*",
          "(protected )?(new|super)\\(.*",
          ".*");

  private static final Comparator<String> READING_ORDER =
      Comparator.<String>comparingLong(
              line -> SECTIONS.stream().takeWhile(section -> !line.matches(section)).count())
          .thenComparing(line -> line.replaceFirst("^[^(]* (\\w+\\()", "$1"))
          .thenComparing(Comparator.naturalOrder());

  /**
   * Lists the types.
   *
   * @param ours the classes whose members are ours to keep, which includes hidden base classes
   */
  static Api of(List<Class<?>> types, Predicate<Class<?>> ours) {
    SetMultimap<String, String> lines =
        TreeMultimap.create(Comparator.naturalOrder(), READING_ORDER);
    for (Class<?> type : types) {
      Stream.concat(new Signatures(type, ours).lines().stream(), Settings.lines(type).stream())
          .forEach(
              line -> lines.put(type.getName(), line.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "")));
    }
    return new Api(lines);
  }

  static Api parse(String text) {
    ImmutableSetMultimap.Builder<String, String> lines = ImmutableSetMultimap.builder();
    String type = "";
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      if (line.startsWith(INDENT)) {
        lines.put(type, line.strip());
      } else {
        type = line.strip();
      }
    }
    return new Api(lines.build());
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (String type : lines.keySet()) {
      text.append(text.isEmpty() ? "" : "\n").append(type).append('\n');
      lines.get(type).forEach(line -> text.append(INDENT).append(line).append('\n'));
    }
    return text.toString();
  }

  /** Only the lines that pass the test. */
  Api where(Predicate<String> test) {
    return new Api(
        lines.entries().stream()
            .filter(entry -> test.test(entry.getValue()))
            .collect(
                ImmutableSetMultimap.toImmutableSetMultimap(
                    Map.Entry::getKey, Map.Entry::getValue)));
  }

  /** What a program or file made for the earlier API would miss, or would now have to supply. */
  List<String> breaksOf(Api earlier) {
    return Stream.concat(
            earlier.beyond(this).map(line -> "removed or changed: " + describe(line)),
            beyond(earlier)
                .filter(earlier::wouldBeObligedBy)
                .map(line -> "newly demanded: " + describe(line)))
        .toList();
  }

  List<String> additionsTo(Api earlier) {
    return beyond(earlier).map(Api::describe).toList();
  }

  private Stream<Map.Entry<String, String>> beyond(Api other) {
    return lines.entries().stream()
        .filter(line -> !other.lines.containsEntry(line.getKey(), line.getValue()));
  }

  private boolean wouldBeObligedBy(Map.Entry<String, String> added) {
    return added.getValue().startsWith(Signatures.ABSTRACT)
        ? lines.containsEntry(added.getKey(), Signatures.OPEN)
        : added.getValue().startsWith(Settings.REQUIRED) && lines.containsKey(added.getKey());
  }

  private static String describe(Map.Entry<String, String> line) {
    return line.getKey() + ": " + line.getValue();
  }
}
