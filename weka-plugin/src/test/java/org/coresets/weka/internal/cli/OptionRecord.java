package org.coresets.weka.internal.cli;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.coresets.weka.OwnClasses;
import org.coresets.weka.internal.stream.StreamStep;
import weka.core.Option;
import weka.core.OptionHandler;

/** Describes the options as they are now, in lines of the form {@code owner name aspect: value}. */
final class OptionRecord {
  /** The aspect whose value is a list that may grow. */
  private static final String ACCEPTS = " accepts: ";

  /** Stand-ins for the ranges of numeric options. */
  private static final List<String> NUMBERS = List.of("-1", "0", "0.5", "1", "1000");

  private static final Pattern HELP_FLAG = Pattern.compile("(-[\\w-]+)( \"?<)?");

  private final List<String> lines = new ArrayList<>();

  private OptionRecord() {}

  static List<String> current() throws Exception {
    OptionRecord record = new OptionRecord();
    for (Class<?> type : OwnClasses.schemes()) {
      record.addFlags(type);
      record.addProperties(type);
    }
    for (Class<?> step : OwnClasses.concrete(StreamStep.class)) {
      record.addProperties(step);
    }
    record.addCommand("filters", FilterCommand.HELP);
    record.addCommand("clusterers", ClustererCommand.HELP);
    record.addCommand("classifiers", ClassifierCommand.HELP);
    Help.readOptions().forEach(option -> record.addCommand("reading", option.synopsis()));
    return record.lines;
  }

  /** The lines as single promises, of which none may be taken back. */
  static Set<String> promises(List<String> lines) {
    Set<String> promises = new TreeSet<>();
    for (String line : lines) {
      String[] parts = line.split(ACCEPTS, -1);
      if (parts.length == 1) {
        promises.add(line);
      } else {
        Arrays.stream(parts[1].split(" ")).forEach(v -> promises.add(parts[0] + ACCEPTS + v));
      }
    }
    return promises;
  }

  private static OptionHandler create(Class<?> type) throws ReflectiveOperationException {
    return (OptionHandler) type.getConstructor().newInstance();
  }

  private void addFlags(Class<?> type) throws Exception {
    lines.add(type.getSimpleName() + " class: " + type.getName());
    List<String> defaults = List.of(create(type).getOptions());
    for (Option option : Collections.list(create(type).listOptions())) {
      if (option.name().isEmpty()) {
        break; // The learner's own options follow.
      }
      String flag = option.synopsis().split(" ", -1)[0];
      String subject = type.getSimpleName() + " " + flag;
      if (option.numArguments() == 0) {
        lines.add(
            subject + " takes no value, default: " + (defaults.contains(flag) ? "on" : "off"));
        continue;
      }
      int at = defaults.indexOf(flag);
      lines.add(subject + " takes a value, default: " + (at < 0 ? "unset" : defaults.get(at + 1)));
      String argument = option.synopsis().replaceAll(".*<|>", "");
      List<String> choices = argument.contains("|") ? List.of(argument.split("\\|")) : List.of();
      List<String> accepted =
          (argument.equals("num") ? NUMBERS : choices)
              .stream().filter(value -> accepts(type, flag, value)).toList();
      if (!accepted.isEmpty()) {
        lines.add(subject + ACCEPTS + String.join(" ", accepted));
      }
    }
  }

  private static boolean accepts(Class<?> type, String flag, String value) {
    try {
      create(type).setOptions(new String[] {flag, value});
      return true;
    } catch (Exception refused) {
      return false;
    }
  }

  private void addProperties(Class<?> type) throws Exception {
    for (PropertyDescriptor property : Introspector.getBeanInfo(type).getPropertyDescriptors()) {
      if (property.getReadMethod() != null
          && property.getWriteMethod() != null
          && !property.getName().equals("options")
          && OwnClasses.ALL.contain(property.getWriteMethod().getDeclaringClass())) {
        lines.add(
            "%s %s property: %s"
                .formatted(
                    type.getSimpleName(),
                    property.getName(),
                    property.getPropertyType().getName()));
      }
    }
  }

  private void addCommand(String owner, String help) {
    help.lines()
        .filter(line -> line.startsWith("-"))
        .flatMap(line -> HELP_FLAG.matcher(line).results())
        .forEach(
            flag ->
                lines.add(
                    owner
                        + " "
                        + flag.group(1)
                        + (flag.group(2) == null ? " takes no value" : " takes a value")));
  }
}
