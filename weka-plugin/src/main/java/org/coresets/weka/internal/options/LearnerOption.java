package org.coresets.weka.internal.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;

/** The option {@code -W class -- options} of a meta-learner. */
record LearnerOption<T>(
    Class<T> type,
    String help,
    Supplier<T> byDefault,
    Supplier<T> getter,
    OptionTable.Setter<T> setter) {

  List<Option> list() {
    List<Option> options = new ArrayList<>();
    options.add(OptionTable.describe("W", "<class>", help, byDefault.get().getClass().getName()));
    if (getter.get() instanceof OptionHandler handler) {
      String name = handler.getClass().getName();
      options.add(new Option("", "", 0, "\nOptions of " + name + ", after --:"));
      options.addAll(Collections.list(handler.listOptions()));
    }
    return options;
  }

  void parse(String[] arguments) throws Exception {
    String given = Utils.getOption('W', arguments);
    String name = given.isEmpty() ? byDefault.get().getClass().getName() : given;
    String[] own = Utils.partitionOptions(arguments);
    try {
      setter.set(
          given.isEmpty() && own.length == 0
              ? byDefault.get()
              : type.cast(Utils.forName(type, name, own)));
    } catch (Exception e) {
      throw new IllegalArgumentException("Option -W " + name + ": " + e.getMessage(), e);
    }
  }

  List<String> format() {
    T learner = getter.get();
    List<String> arguments = new ArrayList<>(List.of("-W", learner.getClass().getName()));
    if (learner instanceof OptionHandler handler && handler.getOptions().length > 0) {
      arguments.add("--");
      arguments.addAll(List.of(handler.getOptions()));
    }
    return arguments;
  }
}
