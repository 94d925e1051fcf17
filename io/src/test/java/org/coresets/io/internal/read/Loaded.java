package org.coresets.io.internal.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.stream.Column;

/** A table that was read, in the terms that tests ask for. */
record Loaded(MemoryTable table) {
  int size() {
    return table.rows().size();
  }

  double number(int row, int column) {
    return table.rows().value(row, column);
  }

  double[] numbers(int column) {
    return IntStream.range(0, size()).mapToDouble(row -> number(row, column)).toArray();
  }

  String text(int row, int column) {
    return table.schema().text(table.rows(), row, column);
  }

  List<String> values(int column) {
    return table.schema().values(column);
  }

  Column.Type type(String name) {
    return table.schema().fields().stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow()
        .type();
  }

  String arff() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TableWriter.writeArff(table, bytes, StandardCharsets.UTF_8);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** As ARFF writes them. */
  List<String> rows() throws IOException {
    return arff().lines().dropWhile(line -> !line.equals("@data")).skip(1).toList();
  }
}
