package org.coresets.weka.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coresets.stream.Column.Role;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** A file in another format, which one of Weka's loaders reads into memory. */
final class LoadedTable implements Table {
  private static final Set<String> OUR_EXTENSIONS =
      Set.of("", "arff", "csv", "tsv", "tab", "txt", "coreset");
  private static final int PIECE_ROWS = 1024;

  private final Instances data;
  private final List<Column> columns;
  private final List<Integer> carried = new ArrayList<>();
  private int next;

  private LoadedTable(String file, Instances data) throws DataFileException {
    this.data = data;
    columns = Schema.of(file, data).columns();
  }

  /** A saved summary as weighted rows. The columns that it only carried become text. */
  static LoadedTable of(Input input, Summary summary) throws DataFileException {
    LoadedTable table =
        new LoadedTable(input.name, SavedSummaries.instances(input.stem(), summary));
    for (int c = 0; c < table.columns.size(); c++) {
      if (summary.columns().get(c).role() == Role.CARRIED) {
        table.carried.add(c);
      }
    }
    return table;
  }

  /** Loads the file if its extension belongs to one of Weka's loaders; otherwise returns null. */
  static @Nullable LoadedTable load(Input input) throws IOException {
    Path path = input.path;
    String extension = Input.extension(input.name);
    if (path == null
        || OUR_EXTENSIONS.contains(extension)
        // Without its .names file, a .data file is not C4.5's but plain CSV.
        || (extension.equals("data")
            && !Files.exists(path.resolveSibling(input.stem() + ".names")))) {
      return null;
    }
    AbstractFileLoader loader = ConverterUtils.getLoaderForFile(path.toFile());
    if (loader == null) {
      return null;
    }
    Instances data;
    try {
      loader.setFile(path.toFile());
      data = loader.getDataSet();
    } catch (IOException | RuntimeException e) {
      throw new DataFileException(
          input.name, loader.getClass().getSimpleName() + " cannot read it: " + e.getMessage());
    }
    if (data == null) {
      throw new DataFileException(input.name, loader.getClass().getSimpleName() + " found no data");
    }
    return new LoadedTable(input.name, data);
  }

  @Override
  public String relation() {
    return data.relationName();
  }

  @Override
  public int classIndex() {
    return data.classIndex();
  }

  @Override
  public List<Integer> carriedColumns() {
    return carried;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public @Nullable Piece next(Binding binding) {
    int from = next;
    int to = Math.min(data.size(), from + PIECE_ROWS);
    next = to;
    return from == to ? null : new Piece(0, () -> convert(binding, from, to));
  }

  private BlockBuilder convert(Binding binding, int from, int to) throws DataFileException {
    BlockBuilder block = new BlockBuilder(binding, to - from);
    for (int r = from; r < to; r++) {
      Instance row = data.instance(r);
      boolean sparse = row instanceof SparseInstance && binding.keepsSparseRows;
      if (sparse) {
        block.beginSparse(r + 1L, row.numValues());
      } else {
        block.begin(r + 1L);
      }
      for (int i = 0; i < (sparse ? row.numValues() : columns.size()); i++) {
        int column = sparse ? row.index(i) : i;
        double value = sparse ? row.valueSparse(i) : row.value(i);
        Attribute attribute = data.attribute(column);
        if (Double.isNaN(value)) {
          block.missing(column);
        } else if (attribute.isNumeric()) {
          block.number(column, value);
        } else {
          block.cell(column, attribute.value((int) value));
        }
      }
      block.weigh(row.weight(), Double.toString(row.weight()));
      block.end();
    }
    return block;
  }

  @Override
  public void close() {
    next = data.size();
  }
}
