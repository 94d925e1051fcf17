package org.coresets.weka.internal.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;

/** A scheme's options in their order, which it parses, prints and documents. */
public final class OptionTable {
  private final List<Setting<?>> entries = new ArrayList<>();
  private @Nullable LearnerOption<?> learner;

  /** A value as the command line writes it. */
  public static String spell(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value instanceof OptionHandler ? Utils.toCommandLine(value) : value.toString();
  }

  public void add(Setting<?>... settings) {
    for (Setting<?> setting : settings) {
      if (setting.flag().equals(Setting.LEARNER_FLAG)) {
        learner = new LearnerOption<>(setting);
      } else {
        entries.add(setting);
      }
    }
  }

  /** Every option at its default. */
  public Settings defaults() {
    Settings settings = new Settings();
    entries.forEach(settings::reset);
    if (learner != null) {
      settings.reset(learner.setting());
    }
    return settings;
  }

  /** The help for these options, then the inherited ones, then the learner's. */
  public Enumeration<Option> list(Settings settings, Enumeration<Option> inherited) {
    List<Option> options = new ArrayList<>();
    for (Setting<?> entry : entries) {
      String byDefault = entry.argument().isEmpty() ? "" : spell(entry.byDefault());
      options.add(describe(entry, entry.argument(), byDefault));
    }
    options.addAll(Collections.list(inherited));
    if (learner != null) {
      options.addAll(learner.list(settings));
    }
    return Collections.enumeration(options);
  }

  static Option describe(Setting<?> setting, String argument, String byDefault) {
    String text = setting.help() + (byDefault.isEmpty() ? "" : " (default: " + byDefault + ")");
    String wrapped = text.replaceAll("(.{1,70})(?: |$)", "\t$1\n").stripTrailing();
    String synopsis = ("-" + setting.flag() + " " + argument).trim();
    return new Option(wrapped, setting.flag(), argument.isEmpty() ? 0 : 1, synopsis);
  }

  /** Takes these options out of the arguments. One that is not given goes back to its default. */
  public void parse(String[] arguments, Settings into) throws Exception {
    if (learner != null) {
      learner.parse(arguments, into);
    }
    for (Setting<?> entry : entries) {
      parse(entry, arguments, into);
    }
  }

  private static <T> void parse(Setting<T> entry, String[] arguments, Settings into)
      throws Exception {
    String text =
        entry.argument().isEmpty()
            ? Boolean.toString(Utils.getFlag(entry.flag(), arguments))
            : Utils.getOption(entry.flag(), arguments);
    into.set(entry, text.isBlank() ? entry.byDefault() : entry.parse(text));
  }

  /** The settings as arguments, with the inherited ones before the learner's. */
  public String[] format(Settings settings, String[] inherited) {
    List<String> arguments = new ArrayList<>();
    for (Setting<?> entry : entries) {
      Object value = settings.get(entry);
      if (value instanceof Boolean given) {
        arguments.addAll(given ? List.of("-" + entry.flag()) : List.of());
      } else if (!value.equals("")) {
        arguments.addAll(List.of("-" + entry.flag(), spell(value)));
      }
    }
    arguments.addAll(List.of(inherited));
    if (learner != null) {
      arguments.addAll(learner.format(settings));
    }
    return arguments.toArray(new String[0]);
  }
}
