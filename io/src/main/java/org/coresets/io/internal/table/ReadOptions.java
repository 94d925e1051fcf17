package org.coresets.io.internal.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file, in place of what the reader would detect, and what the caller
 * needs.
 *
 * @param classColumn as it was named, or an empty string
 * @param usesCategories whether the notes may call nominal columns used
 * @param hostFormat tried after our other formats, and before a file is taken for ARFF or CSV
 */
public record ReadOptions(
    Map<Setting, String> values,
    String classColumn,
    boolean nominalClass,
    boolean needsClass,
    int threads,
    boolean usesCategories,
    Format hostFormat) {
  /** The column that CSV output keeps its weights in, and that input takes them from. */
  public static final String WEIGHT_COLUMN = "coreset_weight";

  /** Everything is detected. */
  public static final ReadOptions DETECT =
      new ReadOptions(Map.of(), "", false, false, 0, true, source -> null);

  public enum Setting {
    SEPARATOR(
        "separator",
        "character|tab",
        "The separator of CSV cells; space for runs of them. (default: detected)"),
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

    public final String flag;
    public final String argument;
    public final String help;

    Setting(String flag, String argument, String help) {
      this.flag = flag;
      this.argument = argument;
      this.help = help;
    }
  }

  /** The options that a command line gives: a value for each flag, or an empty string. */
  public static ReadOptions from(UnaryOperator<String> valueOfFlag) {
    ReadOptions options = DETECT;
    for (Setting key : Setting.values()) {
      options = options.with(key, valueOfFlag.apply(key.flag));
    }
    return options;
  }

  /** Sets an option; an empty value leaves it to detection. */
  public ReadOptions with(Setting key, String value) {
    Map<Setting, String> changed = new HashMap<>(values);
    changed.put(key, value.isEmpty() ? value : checked(key, value));
    return new ReadOptions(
        Map.copyOf(changed),
        classColumn,
        nominalClass,
        needsClass,
        threads,
        usesCategories,
        hostFormat);
  }

  public ReadOptions usingCategories(boolean used) {
    return new ReadOptions(
        values, classColumn, nominalClass, needsClass, threads, used, hostFormat);
  }

  public ReadOptions withHostFormat(Format format) {
    return new ReadOptions(
        values, classColumn, nominalClass, needsClass, threads, usesCategories, format);
  }

  /**
   * Names the class column by name, number, "first" or "last"; an empty string means none.
   *
   * @param nominal whether the class is a category even where a CSV file writes it as numbers
   */
  public ReadOptions withClass(String column, boolean nominal) {
    return new ReadOptions(
        values, column, nominal, needsClass, threads, usesCategories, hostFormat);
  }

  /** Where no class is named, takes the one that the file marks, or else its last column. */
  public ReadOptions needingClass() {
    return new ReadOptions(
        values, classColumn, nominalClass, true, threads, usesCategories, hostFormat);
  }

  /** Sets the number of parsing threads, 0 for all cores. It never changes a result. */
  public ReadOptions withThreads(int count) {
    return new ReadOptions(
        values, classColumn, nominalClass, needsClass, count, usesCategories, hostFormat);
  }

  private static String checked(Setting key, String value) {
    String plain = key == Setting.SEPARATOR && value.matches("tab|\\\\t") ? "\t" : value;
    boolean valid =
        switch (key) {
          case SEPARATOR -> plain.matches("[^\"\r\n]|space");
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
  public String get(Setting key) {
    return values.getOrDefault(key, "");
  }

  public @Nullable Charset encoding() {
    return get(Setting.ENCODING).isEmpty() ? null : Charset.forName(get(Setting.ENCODING));
  }

  public MissingCells missing() {
    String words = get(Setting.MISSING);
    return new MissingCells(
        words.isEmpty() ? List.of() : List.of(words.strip().split("\\s*,\\s*", -1)));
  }

  /** One thread is the caller's, who takes the rows. More would only slow the JIT compiler down. */
  public int parsers() {
    return Math.max(1, (threads > 0 ? threads : Runtime.getRuntime().availableProcessors()) - 1);
  }
}
