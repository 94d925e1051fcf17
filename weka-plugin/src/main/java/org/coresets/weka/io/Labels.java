package org.coresets.weka.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of a nominal column in order of first appearance. */
final class Labels {
  private final List<String> values = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private long characters;

  Labels(List<String> declared) {
    declared.forEach(this::append);
  }

  /** The label's index, or -1. An accent counts the same whether composed or not. */
  int find(String label) {
    Integer index = indices.get(label);
    return index != null ? index : indices.getOrDefault(composed(label), -1);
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
    indices.putIfAbsent(composed(label), index);
    characters += label.length();
    return index;
  }

  private static String composed(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC);
  }
}
