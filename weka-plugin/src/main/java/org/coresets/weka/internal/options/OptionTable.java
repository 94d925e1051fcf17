package org.coresets.weka.internal.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weka.core.Option;
import weka.core.Utils;

/**
 * A scheme's options, bound to its bean properties. Setters validate their values, so the GUI and
 * the command line refuse the same ones.
 */
public final class OptionTable {
  /** A property's setter. */
  @FunctionalInterface
  public interface Setter<T> {
    void set(T value) throws Exception;
  }

  private interface TextSetter {
    void set(@Nullable String text) throws Exception;
  }

  /** A null value stands for an option that is not given, and "" for a flag that is. */
  private record Entry(
      String name,
      String argument,
      String help,
      String byDefault,
      Supplier<@Nullable String> getter,
      TextSetter setter) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private @Nullable LearnerOption<?> learner;

  /** Declares a whole number. */
  public void integer(
      String name, String help, int byDefault, Supplier<Integer> getter, Setter<Integer> setter) {
    value(name, "<num>", help, byDefault, getter, setter, Integer::valueOf, "a whole number");
  }

  /** Declares a real number. */
  public void number(
      String name, String help, double byDefault, Supplier<Double> getter, Setter<Double> setter) {
    value(name, "<num>", help, byDefault, getter, setter, Double::valueOf, "a number");
  }

  /** Declares a text, which is left out of the option string while it is empty. */
  public void text(
      String name, String argument, String help, Supplier<String> getter, Setter<String> setter) {
    add(
        new Entry(
            name,
            argument,
            help,
            "",
            () -> getter.get().isEmpty() ? null : getter.get(),
            text -> setter.set(text == null ? "" : text)));
  }

  /** Declares an option without a value, which is off by default. */
  public void flag(String name, String help, BooleanSupplier getter, Setter<Boolean> setter) {
    add(
        new Entry(
            name,
            "",
            help,
            "",
            () -> getter.getAsBoolean() ? "" : null,
            text -> setter.set(text != null)));
  }

  /** Declares a choice. The constant {@code TWO_WORDS} is written {@code two-words}. */
  public <E extends Enum<E>> void choice(
      String name, String help, E byDefault, Supplier<E> getter, Setter<E> setter) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E constant : byDefault.getDeclaringClass().getEnumConstants()) {
      choices.put(spell(constant), constant);
    }
    value(
        name,
        "<" + String.join("|", choices.keySet()) + ">",
        help,
        byDefault,
        getter,
        setter,
        text -> match(choices, text),
        "one of " + String.join(", ", choices.keySet()));
  }

  /** Case, hyphens and underscores do not matter. */
  private static <E> @Nullable E match(Map<String, E> choices, String text) {
    for (Map.Entry<String, E> choice : choices.entrySet()) {
      if (choice.getKey().replace("-", "").equalsIgnoreCase(text.replaceAll("[-_]", ""))) {
        return choice.getValue();
      }
    }
    return null;
  }

  /** Declares {@code -W}, whose own options follow {@code --}. */
  public <T> void learner(
      Class<T> type, String help, Supplier<T> byDefault, Supplier<T> getter, Setter<T> setter) {
    learner = new LearnerOption<>(type, help, byDefault, getter, setter);
  }

  /** A value as the command line writes it. */
  public static String spell(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }

  private <T> void value(
      String name,
      String argument,
      String help,
      T byDefault,
      Supplier<T> getter,
      Setter<T> setter,
      Function<String, @Nullable T> parser,
      String expected) {
    add(
        new Entry(
            name,
            argument,
            help,
            spell(byDefault),
            () -> spell(getter.get()),
            text -> setter.set(text == null ? byDefault : parse(name, text, parser, expected))));
  }

  private static <T> T parse(
      String name, String text, Function<String, @Nullable T> parser, String expected) {
    String problem = "Option -" + name + " must be " + expected + ", but is '" + text + "'";
    try {
      T value = parser.apply(text.strip());
      if (value == null) {
        throw new IllegalArgumentException(problem);
      }
      return value;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }

  private void add(Entry entry) {
    entries.put(entry.name, entry);
  }

  /** An option's description, for its tool tip. */
  public String help(String name) {
    return name.equals("W") && learner != null
        ? learner.help()
        : Objects.requireNonNull(entries.get(name), name).help;
  }

  /** The help for these options, then the inherited ones, then the learner's. */
  public Enumeration<Option> list(Enumeration<Option> inherited) {
    List<Option> options = new ArrayList<>();
    for (Entry entry : entries.values()) {
      options.add(describe(entry.name, entry.argument, entry.help, entry.byDefault));
    }
    options.addAll(Collections.list(inherited));
    if (learner != null) {
      options.addAll(learner.list());
    }
    return Collections.enumeration(options);
  }

  static Option describe(String name, String argument, String help, String byDefault) {
    String text = byDefault.isEmpty() ? help : help + " (default: " + byDefault + ")";
    String wrapped = text.replaceAll("(.{1,70})(?: |$)", "\t$1\n").stripTrailing();
    return new Option(
        wrapped, name, argument.isEmpty() ? 0 : 1, ("-" + name + " " + argument).trim());
  }

  /** Takes these options out of the arguments. One that is not given goes back to its default. */
  public void parse(String[] arguments) throws Exception {
    if (learner != null) {
      learner.parse(arguments);
    }
    for (Entry entry : entries.values()) {
      if (entry.argument.isEmpty()) {
        entry.setter.set(Utils.getFlag(entry.name, arguments) ? "" : null);
      } else {
        String text = Utils.getOption(entry.name, arguments);
        entry.setter.set(text.isEmpty() ? null : text);
      }
    }
  }

  /** The current settings as arguments, with the inherited ones before the learner's. */
  public String[] format(String[] inherited) {
    List<String> arguments = new ArrayList<>();
    for (Entry entry : entries.values()) {
      String text = entry.getter.get();
      if (text != null) {
        arguments.add("-" + entry.name);
        if (!entry.argument.isEmpty()) {
          arguments.add(text);
        }
      }
    }
    arguments.addAll(List.of(inherited));
    if (learner != null) {
      arguments.addAll(learner.format());
    }
    return arguments.toArray(new String[0]);
  }

  /** For setters: returns the option's value if it is at least the minimum. */
  public static int atLeast(int minimum, int value, String name) {
    require(value >= minimum, name, "at least " + minimum, value);
    return value;
  }

  /** For setters: refuses a value that breaks the rule, such as "above 0". */
  public static void require(boolean holds, String name, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(
          "Option -" + name + " must be " + rule + ", but is " + value);
    }
  }
}
