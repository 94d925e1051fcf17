package org.coresets.weka.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.converters.ArffLoader.ArffReader;

/** Instances as the reader's and the writer's tables, and back. */
public final class InstanceTables {
  private InstanceTables() {}

  public static Schema schema(Instances header) {
    List<Field> fields = new ArrayList<>();
    for (int c = 0; c < header.numAttributes(); c++) {
      Attribute attribute = header.attribute(c);
      Field field =
          attribute.isRelationValued()
              ? Field.relational(attribute.name(), schema(attribute.relation()).fields())
              : Field.declared(column(attribute));
      fields.add(field.weighing(attribute.weight()));
    }
    return new Schema(header.relationName(), fields, header.classIndex());
  }

  public static Column column(Attribute attribute) {
    if (attribute.isNominal()) {
      return Column.category(
          attribute.name(),
          IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList());
    }
    return attribute.isNumeric()
        ? Column.date(attribute.name(), attribute.isDate() ? attribute.getDateFormat() : "")
        : Column.text(attribute.name());
  }

  /** A new, empty data set with the nominal values seen so far. Text columns are strings. */
  public static Instances header(Schema schema) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int c = 0; c < schema.fields().size(); c++) {
      Field field = schema.fields().get(c);
      String name = field.name();
      Attribute attribute =
          switch (field.type()) {
            case NUMBER ->
                field.isDate()
                    ? new Attribute(name, field.column().datePattern())
                    : new Attribute(name);
            case CATEGORY -> new Attribute(name, new ArrayList<>(schema.values(c)));
            case TEXT ->
                field.nested().isEmpty()
                    ? new Attribute(name, true)
                    : new Attribute(name, header(new Schema(name, field.nested(), -1)));
          };
      attribute.setWeight(field.weight());
      attributes.add(attribute);
    }
    Instances header = new Instances(schema.relation(), attributes, 0);
    header.setClassIndex(schema.classIndex());
    return header;
  }

  public static MemoryTable table(Instances data) {
    Schema schema = schema(data);
    RowBlock rows = new RowBlock(data.relationName(), data.size());
    for (Instance row : data) {
      @Nullable String[] texts = new String[schema.textColumns().length];
      Arrays.setAll(texts, t -> text(row, schema.textColumns()[t]));
      rows.add(
          row instanceof SparseInstance
              ? IntStream.range(0, row.numValues()).mapToDouble(row::valueSparse).toArray()
              : row.toDoubleArray(),
          row instanceof SparseInstance
              ? IntStream.range(0, row.numValues()).map(row::index).toArray()
              : null,
          texts,
          row.weight(),
          rows.size() + 1L);
    }
    return new MemoryTable(schema, rows);
  }

  private static @Nullable String text(Instance row, int column) {
    return row.value(column) < row.attribute(column).numValues() ? row.stringValue(column) : null;
  }

  /** The table's rows, whose arrays the instances take over. */
  public static Instances instances(MemoryTable table) {
    return append(table.rows(), table.schema(), header(table.schema()));
  }

  /** Appends a summary's rows to data of its format, which is returned. */
  public static Instances append(Summary summary, Instances data) {
    MemoryTable table = MemoryTable.of(data.relationName(), summary);
    return append(table.rows(), table.schema(), data);
  }

  static Instances append(RowBlock block, Schema schema, Instances data) {
    int[] textColumns = schema.textColumns();
    for (int r = 0; r < block.size(); r++) {
      int[] columns = block.indices(r);
      Instance row =
          columns == null
              ? new DenseInstance(block.weight(r), block.values(r))
              : new SparseInstance(block.weight(r), block.values(r), columns, data.numAttributes());
      @Nullable String[] texts = block.texts(r);
      for (int t = 0; texts != null && t < texts.length; t++) {
        String text = texts[t];
        row.setValue(
            textColumns[t], text == null ? Double.NaN : add(text, data.attribute(textColumns[t])));
      }
      data.add(row);
    }
    return data;
  }

  private static int add(String text, Attribute attribute) {
    if (!attribute.isRelationValued()) {
      return attribute.addStringValue(text);
    }
    try {
      return attribute.addRelation(
          new ArffReader(new StringReader(text), attribute.relation(), 0).getData());
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "A cell of the relational column '" + attribute.name() + "' is broken: " + e.getMessage(),
          e);
    }
  }
}
