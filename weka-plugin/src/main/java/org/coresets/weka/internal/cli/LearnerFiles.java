package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.List;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import weka.core.Instances;

/** The files that a clusterer's or classifier's command line names. */
record LearnerFiles(
    List<String> train, List<String> test, String load, String save, ReadOptions options) {
  static final String HELP =
      """
      -t <files>
      \tTraining data: ARFF, CSV or TSV, gzipped or not, or - for standard input.
      -T <files>
      \tTest data. Its columns are found by name.
      -d <file>
      \tSaves the model.
      -l <file>
      \tLoads a model instead of training one. Load only files that you trust.
      """;

  /** Takes the options, and fails now on what would otherwise fail after training. */
  static LearnerFiles take(Arguments arguments) throws IOException {
    LearnerFiles files =
        new LearnerFiles(
            arguments.files("t"),
            arguments.files("T"),
            arguments.value("l"),
            arguments.value("d"),
            ReadOptions.from(arguments::value));
    if (files.train.isEmpty() == files.load.isEmpty()) {
      throw new IllegalArgumentException(
          "Give either training data with -t or a model with -l. See -h for all options.");
    } else if (files.train.isEmpty() && files.test.isEmpty()) {
      throw new IllegalArgumentException("A model loaded with -l needs test data: give -T");
    }
    TableReader.requirePresent(files.test);
    ModelFile.requireWritable(files.save);
    return files;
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
