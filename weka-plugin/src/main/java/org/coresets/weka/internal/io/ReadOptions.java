package org.coresets.weka.internal.io;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weka.core.Option;

/** What the user says about a file, in place of what the reader would detect. Immutable. */
public final class ReadOptions {
  /** The column that CSV output keeps its weights in, and that input takes them from. */
  public static final String WEIGHT_COLUMN = "coreset_weight";

  /** Everything is detected. */
  public static final ReadOptions DETECT = new ReadOptions(Map.of(), "", false, false, 0);

  enum Setting {
    SEPARATOR("separator", "character|tab", "The separator of CSV cells. (default: detected)"),
    DECIMAL_MARK("decimal-mark", "point|comma", "The decimal mark of CSV. (default: detected)"),
    ENCODING("encoding", "name", "The text encoding. (default: UTF-8, UTF-16 or Windows-1252)"),
    HEADER("header", "yes|no", "Whether a CSV file names its columns. (default: detected)"),
    MISSING("missing", "words", "More words that stand for a missing cell, comma-separated."),
    WEIGHT(
        "weight-column",
        "column|none",
        "The column of row weights. (default: " + WEIGHT_COLUMN + ", if present)"),
    TEXT("text-columns", "columns", "Columns that only travel with their rows, such as id,3-5."),
    NOMINAL("nominal-columns", "columns", "Columns to use as categories."),
    NUMERIC("numeric-columns", "columns", "Columns to use as numbers.");

    final String flag;
    private final String argument;
    private final String help;

    Setting(String flag, String argument, String help) {
      this.flag = flag;
      this.argument = argument;
      this.help = help;
    }
  }

  private final Map<Setting, String> values;
  private final String classColumn;
  private final boolean nominalClass;
  private final boolean needsClass;
  private final int threads;

  private ReadOptions(
      Map<Setting, String> values,
      String classColumn,
      boolean nominalClass,
      boolean needsClass,
      int threads) {
    this.values = values;
    this.classColumn = classColumn;
    this.nominalClass = nominalClass;
    this.needsClass = needsClass;
    this.threads = threads;
  }

  /** The options that a command line gives: a value for each flag, or an empty string. */
  public static ReadOptions from(UnaryOperator<String> valueOfFlag) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting key : Setting.values()) {
      String value = valueOfFlag.apply(key.flag);
      if (!value.isEmpty()) {
        values.put(key, checked(key, value));
      }
    }
    return new ReadOptions(values, "", false, false, 0);
  }

  /** Describes the options that {@link #from} knows. */
  public static List<Option> describe() {
    List<Option> options = new ArrayList<>();
    for (Setting key : Setting.values()) {
      options.add(
          new Option("\t" + key.help, key.flag, 1, "-" + key.flag + " <" + key.argument + ">"));
    }
    return options;
  }

  /**
   * Names the class column by name, number, "first" or "last"; an empty string means none.
   *
   * @param nominal whether the class is a category even where a CSV file writes it as numbers
   */
  public ReadOptions withClass(String column, boolean nominal) {
    return new ReadOptions(values, column, nominal, needsClass, threads);
  }

  /** Where no class is named, takes the one that the file marks, or else its last column. */
  public ReadOptions needingClass() {
    return new ReadOptions(values, classColumn, nominalClass, true, threads);
  }

  /** Sets the number of parsing threads, 0 for all cores. It never changes a result. */
  public ReadOptions withThreads(int count) {
    return new ReadOptions(values, classColumn, nominalClass, needsClass, count);
  }

  private static String checked(Setting key, String value) {
    String plain = key == Setting.SEPARATOR && value.matches("tab|\\\\t") ? "\t" : value;
    boolean valid =
        switch (key) {
          case SEPARATOR -> plain.matches("[^\"\r\n]");
          case DECIMAL_MARK -> plain.matches("point|comma");
          case HEADER -> plain.matches("yes|no");
          case ENCODING -> plain.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(plain);
          default -> true;
        };
    if (!valid) {
      String expected = key == Setting.ENCODING ? "an encoding such as windows-1251" : key.argument;
      throw new IllegalArgumentException(
          "-" + key.flag + " takes " + expected + ", not " + DataFileException.quote(value));
    }
    return plain;
  }

  /** The option's value, or an empty string. */
  String get(Setting key) {
    return values.getOrDefault(key, "");
  }

  @Nullable Charset encoding() {
    return get(Setting.ENCODING).isEmpty() ? null : Charset.forName(get(Setting.ENCODING));
  }

  List<String> missingWords() {
    String words = get(Setting.MISSING);
    return words.isEmpty() ? List.of() : List.of(words.strip().split("\\s*,\\s*", -1));
  }

  /** The class column as it was named, or an empty string. */
  public String classColumn() {
    return classColumn;
  }

  boolean nominalClass() {
    return nominalClass;
  }

  boolean needsClass() {
    return needsClass;
  }

  int threads() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }
}
