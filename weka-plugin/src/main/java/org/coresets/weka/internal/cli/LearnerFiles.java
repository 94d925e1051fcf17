package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.source.Inputs;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import weka.core.Instances;

/** The files that a clusterer's or classifier's command line names. */
record LearnerFiles(
    Inputs train, Inputs test, String load, String save, String predictions, ReadOptions options) {
  static final String HELP =
      """
      -t <files>
      \tTraining data: tables (ARFF, CSV, Parquet and more), archives, folders, or - for
      \tstandard input.
      -T <files>
      \tTest data. Its columns are found by name.
      -predictions <file>
      \tWrites each row of -T, or else of -t, with all its columns and the model's answer.
      \tEnds in .csv, .tsv or .arff, perhaps with .gz, or in .parquet.
      -d <file>
      \tSaves the model.
      -l <file>
      \tLoads a model instead of training one. Load only files that you trust.
      """;

  /** Takes the options, and fails now on what would otherwise fail after training. */
  static LearnerFiles take(Arguments arguments) throws IOException {
    LearnerFiles files =
        new LearnerFiles(
            arguments.inputs("t"),
            arguments.inputs("T"),
            arguments.input("l"),
            arguments.output("d"),
            arguments.output("predictions"),
            ReadOptions.from(arguments::value));
    if (files.train.isEmpty() == files.load.isEmpty()) {
      throw new IllegalArgumentException(
          "Give either training data with -t or a model with -l. See -h for all options.");
    } else if (files.train.isEmpty() && files.test.isEmpty()) {
      throw new IllegalArgumentException("A model loaded with -l needs test data: give -T");
    }
    files.test.requirePresent();
    ModelFile.requireWritable(files.save);
    if (!files.predictions.isEmpty()) {
      TableWriter.requireWritable(Path.of(files.predictions));
      if ((arguments.has("p") || arguments.has("classifications")) && !files.test.canReadAgain()) {
        throw new IllegalArgumentException(
            "A pipe can be read only once: give either -predictions or a listing");
      } else if (files.test.isEmpty() && !files.train.canReadAgain()) {
        throw new IllegalArgumentException(
            "-predictions reads the rows again, so it needs -T after training on a pipe");
      }
    }
    return files;
  }

  /** The files whose rows get predictions. */
  Inputs scored() {
    return test.isEmpty() ? train : test;
  }

  /** Whether the test rows are gone once they have got their predictions. */
  boolean predictionsUseUpTest() throws IOException {
    return !predictions.isEmpty() && !test.canReadAgain();
  }

  /**
   * The training rows in memory.
   *
   * @param fileColumns the files' own columns; the rows lack that of the weights
   */
  record Loaded(Instances rows, List<String> fileColumns) {}

  Loaded loadTraining(ReadOptions forScheme, Terminal terminal) throws IOException {
    try (TableReader files = terminal.watch(InstanceFiles.open(train, forScheme))) {
      Instances rows = InstanceFiles.load(files);
      terminal.showNotes(files);
      return new Loaded(rows, files.fileColumns());
    }
  }

  /** The format that a loaded model was trained on; failing that, the test data's own. */
  Instances formatOf(ModelFile<?> saved, ReadOptions withClass) throws IOException {
    Instances header = saved.header();
    if (header != null) {
      return header;
    }
    try (TableReader files = InstanceFiles.open(test, withClass)) {
      if (!files.canReadAgain() || !files.schema().isDeclared()) {
        throw new IllegalArgumentException(
            load + " was saved without its columns, so -T must be an ARFF file that declares them");
      }
      return InstanceTables.header(files.schema());
    }
  }
}
