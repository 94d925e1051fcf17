package org.coresets.io.internal.csv;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A row whose cells are still text, trimmed, and empty where missing. */
record TextRow(long line, List<String> cells) {
  /** The number of cells up to the last one that is filled. */
  int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The rows with the most common number of cells; the larger of two that are equally common. */
  static List<TextRow> usual(List<TextRow> rows) {
    List<TextRow> most = List.of();
    for (List<TextRow> alike :
        rows.stream()
            .collect(
                Collectors.groupingBy(row -> row.cells.size(), TreeMap::new, Collectors.toList()))
            .values()) {
      most = alike.size() >= most.size() ? alike : most;
    }
    return most;
  }
}
