package org.coresets.weka.internal.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;

/** The syntax {@code -W class -- options} of a meta-learner. */
record LearnerOption<T>(Setting<T> setting) {
  List<Option> list(Settings settings) {
    List<Option> options = new ArrayList<>();
    options.add(OptionTable.describe(setting, "<class>", setting.byDefault().getClass().getName()));
    if (settings.get(setting) instanceof OptionHandler handler) {
      String name = handler.getClass().getName();
      options.add(new Option("", "", 0, "\nOptions of " + name + ", after --:"));
      options.addAll(Collections.list(handler.listOptions()));
    }
    return options;
  }

  void parse(String[] arguments, Settings into) throws Exception {
    String given = Utils.getOption(setting.flag(), arguments);
    String[] own = Utils.partitionOptions(arguments);
    if (given.isEmpty() && own.length == 0) {
      into.reset(setting);
      return;
    }
    String name = given.isEmpty() ? setting.byDefault().getClass().getName() : given;
    try {
      into.set(setting, setting.type().cast(Utils.forName(setting.type(), name, own)));
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("Option -W " + name + ": there is no such class", e);
    } catch (Exception e) {
      throw new IllegalArgumentException("Option -W " + name + ": " + e.getMessage(), e);
    }
  }

  List<String> format(Settings settings) {
    T learner = settings.get(setting);
    List<String> arguments = new ArrayList<>(List.of("-W", learner.getClass().getName()));
    if (learner instanceof OptionHandler handler && handler.getOptions().length > 0) {
      arguments.add("--");
      arguments.addAll(List.of(handler.getOptions()));
    }
    return arguments;
  }
}
