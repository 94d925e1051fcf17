package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coresets.io.internal.source.Inputs;

/**
 * A command line, from which a command takes its own options and leaves the scheme's. Words after
 * {@code --} belong to a learner. Weka's parser cannot take a lone {@code -} as a value.
 */
final class Arguments {
  private final List<String> words;
  private final FileRoles roles = new FileRoles();

  Arguments(String[] arguments) {
    words = new ArrayList<>(List.of(arguments));
    words.removeIf(String::isEmpty);
    // weka.Run fails on a lone - before it calls us, so a space may hide it.
    words.replaceAll(word -> word.equals(" -") ? "-" : word);
  }

  boolean flag(String name) {
    int at = find(name);
    if (at >= 0) {
      words.remove(at);
    }
    return at >= 0;
  }

  /** The option's value, or an empty string. */
  String value(String name) {
    int at = find(name);
    if (at < 0) {
      return "";
    }
    String value = takeValue(name, at);
    if (find(name) >= 0) {
      throw new IllegalArgumentException("Option -" + name + " is given twice");
    }
    return value;
  }

  int integer(String name, int byDefault) {
    String value = value(name);
    if (!value.matches("(-?\\d{1,9})?")) {
      throw new IllegalArgumentException(
          "Option -" + name + " must be a whole number, but is '" + value + "'");
    }
    return value.isEmpty() ? byDefault : Integer.parseInt(value);
  }

  /**
   * The files to read that follow the option, which may be repeated; so a shell's wildcard works.
   */
  Inputs inputs(String name) throws IOException {
    List<String> files = new ArrayList<>();
    for (int at = find(name); at >= 0; at = find(name)) {
      files.add(takeValue(name, at));
      while (at < words.size() && !words.get(at).matches("(?s)-.+")) {
        files.add(words.remove(at));
      }
    }
    Inputs inputs = Inputs.of(files);
    for (String file : inputs) {
      roles.read(name, file);
    }
    return inputs;
  }

  /** The one file to read that the option names, or an empty string. */
  String input(String name) throws IOException {
    String file = value(name);
    if (!file.isEmpty()) {
      roles.read(name, file);
    }
    return file;
  }

  /**
   * The file to write that the option names, or an empty string. It is no other file of the
   * command.
   */
  String output(String name) throws IOException {
    String file = value(name);
    roles.write(name, file, false);
    return file;
  }

  FileRoles roles() {
    return roles;
  }

  /** Adds an option, with its value if it takes one, unless the user gave it. */
  void addDefault(String name, String... value) {
    if (!has(name)) {
      words.addAll(0, List.of(value));
      words.add(0, "-" + name);
    }
  }

  boolean has(String name) {
    return find(name) >= 0;
  }

  /** What no command has taken. */
  String[] rest() {
    if (words.contains("-")) {
      throw new IllegalArgumentException("A lone - may only name standard input");
    }
    return words.toArray(new String[0]);
  }

  /** For a model that is loaded, whose options are fixed. */
  void requireNoneLeft() {
    if (!words.isEmpty()) {
      throw new IllegalArgumentException(
          "A model loaded with -l takes no further options: " + String.join(" ", words));
    }
  }

  private String takeValue(String name, int at) {
    if (at + 1 == words.size()) {
      throw new IllegalArgumentException("Option -" + name + " needs a value");
    }
    words.remove(at);
    return words.remove(at);
  }

  private int find(String name) {
    int at = words.indexOf("-" + name);
    int end = words.indexOf("--");
    return end >= 0 && end < at ? -1 : at;
  }
}
