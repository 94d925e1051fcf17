package org.coresets.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The values of a nominal column in order of first appearance. */
public final class Labels {
  private final List<String> values = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private long characters;

  Labels(List<String> declared) {
    declared.forEach(this::append);
  }

  /** The label's index, or -1. Composed accents equal separate ones, and 1.0 equals 1. */
  int find(String label) {
    Integer index = indices.get(label);
    return index != null ? index : indices.getOrDefault(canonical(label), -1);
  }

  int findOrAdd(String label) {
    int index = find(label);
    return index >= 0 ? index : append(label);
  }

  List<String> values() {
    return values;
  }

  long characters() {
    return characters;
  }

  private int append(String label) {
    int index = values.size();
    values.add(label);
    indices.put(label, index);
    indices.putIfAbsent(canonical(label), index);
    characters += label.length();
    return index;
  }

  /** Two values that differ only in case, width or a last full stop; or none. */
  List<String> lookAlikes() {
    Map<String, String> seen = new HashMap<>();
    for (String value : values) {
      String plain = Normalizer.normalize(value, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String other =
          seen.put(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain, value);
      if (other != null) {
        return List.of(other, value);
      }
    }
    return List.of();
  }

  private static String canonical(String label) {
    return label.endsWith(".0") && label.matches("-?\\d+\\.0")
        ? label.substring(0, label.length() - 2)
        : Normalizer.normalize(label, Normalizer.Form.NFC);
  }
}
