package org.coresets.weka.internal.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import weka.core.Utils;

/**
 * One option: its flag, default, allowed values and help. Schemes that share the constant agree in
 * all of them, and the GUI and the command line refuse the same values.
 */
public final class Setting<T> {
  static final String LEARNER_FLAG = "W";

  /** How values are written. An option without an argument is either given or not. */
  private record Syntax<T>(Class<T> type, String argument, Function<String, T> parser) {}

  private final String flag;
  private final Syntax<T> syntax;
  private final Supplier<T> byDefault;
  private final String help;
  private final Predicate<T> allowed;
  private final String rule;

  private Setting(String flag, Syntax<T> syntax, Supplier<T> byDefault, String help) {
    this.flag = flag;
    this.syntax = syntax;
    this.byDefault = byDefault;
    this.help = help;
    allowed = value -> true;
    rule = "";
  }

  private Setting(Setting<T> unchecked, Predicate<T> allowed, String rule) {
    flag = unchecked.flag;
    syntax = unchecked.syntax;
    byDefault = unchecked.byDefault;
    help = unchecked.help;
    this.allowed = allowed;
    this.rule = rule;
  }

  /** A whole number. */
  public static Setting<Integer> integer(String flag, int byDefault, String help) {
    Function<String, Integer> parser =
        text -> parseNumber(flag, text, Integer::valueOf, "a whole number");
    return new Setting<>(flag, new Syntax<>(Integer.class, "<num>", parser), () -> byDefault, help);
  }

  /** A whole number with a least value. */
  public static Setting<Integer> count(String flag, int byDefault, int least, String help) {
    return integer(flag, byDefault, help).where(value -> value >= least, "at least " + least);
  }

  /** A real number. */
  public static Setting<Double> number(String flag, double byDefault, String help) {
    Function<String, Double> parser = text -> parseNumber(flag, text, Double::valueOf, "a number");
    return new Setting<>(flag, new Syntax<>(Double.class, "<num>", parser), () -> byDefault, help);
  }

  /** A text, which is left out of the option string while it is empty. */
  public static Setting<String> text(String flag, String argument, String help) {
    return new Setting<>(flag, new Syntax<>(String.class, argument, text -> text), () -> "", help);
  }

  /** An option without a value, which is off by default. */
  public static Setting<Boolean> toggle(String flag, String help) {
    return new Setting<>(
        flag, new Syntax<>(Boolean.class, "", Boolean::valueOf), () -> false, help);
  }

  /** A choice. The constant {@code TWO_WORDS} is written {@code two-words}. */
  public static <E extends Enum<E>> Setting<E> choice(String flag, E byDefault, String help) {
    Class<E> type = byDefault.getDeclaringClass();
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      names.add(OptionTable.spell(constant));
    }
    Function<String, E> parser =
        text -> {
          // Case, hyphens and underscores do not matter.
          String letters = text.strip().replace("-", "").replace("_", "");
          for (E constant : type.getEnumConstants()) {
            if (constant.name().replace("_", "").equalsIgnoreCase(letters)) {
              return constant;
            }
          }
          throw refusal(flag, "one of " + String.join(", ", names), "'" + text + "'");
        };
    String argument = "<" + String.join("|", names) + ">";
    return new Setting<>(flag, new Syntax<>(type, argument, parser), () -> byDefault, help);
  }

  /** One of Weka's objects, written as its class and options in one argument. */
  public static <T> Setting<T> object(
      String flag, Class<T> type, Supplier<T> byDefault, String help) {
    Function<String, T> parser =
        text -> {
          try {
            String[] words = Utils.splitOptions(text);
            String[] options = Arrays.copyOfRange(words, 1, words.length);
            return type.cast(Utils.forName(type, words[0], options));
          } catch (Exception e) {
            throw new IllegalArgumentException(
                "Option -" + flag + " " + text + ": " + e.getMessage(), e);
          }
        };
    return new Setting<>(flag, new Syntax<>(type, "<class and options>", parser), byDefault, help);
  }

  /** A meta-learner's {@code -W}, whose own options follow {@code --}. */
  public static <T> Setting<T> learner(Class<T> type, Supplier<T> byDefault, String help) {
    return object(LEARNER_FLAG, type, byDefault, help);
  }

  private static <N> N parseNumber(
      String flag, String text, Function<String, N> parser, String expected) {
    try {
      return parser.apply(text.strip());
    } catch (NumberFormatException e) {
      throw refusal(flag, expected, "'" + text + "'");
    }
  }

  /** This option for the allowed values only, which the rule names, as in "above 0". */
  public Setting<T> where(Predicate<T> allowed, String rule) {
    return new Setting<>(this, allowed, rule);
  }

  /** Refuses a value that does not go with other options or with the data. */
  public void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw refusal(flag, rule, OptionTable.spell(value));
    }
  }

  private static IllegalArgumentException refusal(String flag, String rule, String value) {
    return new IllegalArgumentException(
        "Option -" + flag + " must be " + rule + ", but is " + value);
  }

  /** The description, also for the tool tip. */
  public String help() {
    return help;
  }

  public T byDefault() {
    return byDefault.get();
  }

  String flag() {
    return flag;
  }

  String argument() {
    return syntax.argument;
  }

  Class<T> type() {
    return syntax.type;
  }

  T checked(T value) {
    require(allowed.test(Objects.requireNonNull(value, flag)), rule, value);
    return value;
  }

  T parse(String text) {
    return syntax.parser.apply(text);
  }
}
