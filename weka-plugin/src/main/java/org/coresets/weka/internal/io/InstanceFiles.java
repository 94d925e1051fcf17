package org.coresets.weka.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coresets.io.internal.read.AnswerFile;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.run.ProgressListener;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** Files as instances. Formats that the reader does not know go to Weka's loaders. */
public final class InstanceFiles {
  private static final Set<String> OUR_EXTENSIONS =
      Set.of("", "arff", "csv", "tsv", "tab", "txt", "dat", "coreset");

  private InstanceFiles() {}

  public static TableReader open(List<String> names, ReadOptions options) throws IOException {
    return TableReader.open(names, withLoaders(options));
  }

  /** Opens files for a model that was trained on the given header. */
  public static TableReader openFor(Instances header, List<String> names, ReadOptions options)
      throws IOException {
    return TableReader.openFor(InstanceTables.schema(header), names, withLoaders(options));
  }

  public static StreamedFiles stream(
      List<String> names, ReadOptions options, ProgressListener listener) throws IOException {
    return StreamedFiles.open(names, withLoaders(options), listener);
  }

  public static Instances load(TableReader files) throws IOException {
    return InstanceTables.instances(files.load());
  }

  /** Reads all rows into memory in the format that the files were opened for. */
  public static Instances load(TableReader files, Instances format) throws IOException {
    Instances data = format.stringFreeStructure();
    files.read(block -> append(files, block, data));
    return data;
  }

  /** Reads all rows in small batches of the format that the files were opened for. */
  public static void forEachBatch(TableReader files, Instances format, Consumer<Instances> action)
      throws IOException {
    files.read(block -> action.accept(append(files, block, format.stringFreeStructure())));
  }

  /**
   * Writes each row of the files as it was, followed by the model's answers to it.
   *
   * @param model gives each row of a batch a cell for each of the answers' columns
   */
  public static void writeAnswers(
      TableReader files,
      Instances format,
      Path file,
      List<Column> answers,
      Function<Instances, double[][]> model)
      throws DataFileException {
    AnswerFile.write(
        files,
        file,
        answers,
        block -> model.apply(append(files, block, format.stringFreeStructure())));
  }

  /** Appends a block of files that were opened for a model to data of its format. */
  public static Instances append(TableReader files, RowBlock block, Instances data) {
    files.blankUnknownValues(block);
    return InstanceTables.append(block, files.schema(), data);
  }

  /** Writes each row of data in memory, followed by the model's answers to it. */
  public static void writeAnswers(
      Instances data, Path file, List<Column> answers, Function<Instances, double[][]> model)
      throws DataFileException {
    AnswerFile.write(InstanceTables.table(data), file, answers, model.apply(data));
  }

  public static void write(Instances data, Path file) throws DataFileException {
    TableWriter.write(InstanceTables.table(data), file);
  }

  private static ReadOptions withLoaders(ReadOptions options) {
    return options.withHostFormat(InstanceFiles::byWekasLoader);
  }

  private static @Nullable TableSource byWekasLoader(Source source) throws IOException {
    Path path = source.input().path;
    String extension = Input.extension(source.name());
    if (path == null
        || OUR_EXTENSIONS.contains(extension)
        // Without its .names file, a .data file is not C4.5's but plain CSV.
        || (extension.equals("data")
            && !Files.exists(path.resolveSibling(source.input().stem() + ".names")))) {
      return null;
    }
    AbstractFileLoader loader = ConverterUtils.getLoaderForFile(path.toFile());
    if (loader == null || loader instanceof ReaderLoader) {
      return null;
    }
    source.bytes().close();
    String who = loader.getClass().getSimpleName();
    Instances data;
    try {
      loader.setFile(path.toFile());
      data = loader.getDataSet();
    } catch (IOException | RuntimeException e) {
      throw new DataFileException(source.name(), who + " cannot read it: " + e.getMessage());
    }
    if (data == null) {
      throw new DataFileException(source.name(), who + " found no data");
    }
    return InstanceTables.table(data).asSource();
  }
}
