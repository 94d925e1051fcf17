package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coresets.io.internal.read.SummaryFiles;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.source.Inputs;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.write.SafeFile;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.quality.QualityReport;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.plot.Backdrop;
import org.coresets.weka.internal.plot.PictureFile;
import org.coresets.weka.internal.scheme.FileSummary;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.filters.Filter;

/** Summarises files with a filter, and writes the kept rows. */
final class FilterCommand {
  static final String HELP =
      """
      -i <files>
      \tTables (ARFF, CSV, Parquet and more), archives, folders or saved summaries. Several give
      \tone summary.
      \t(default: standard input)
      -o <file>
      \tEnds in .arff, .csv or .tsv, perhaps with .gz, or in .parquet.
      \t (default: ARFF on standard output)
      -save-summary <file>
      \tSaves the summary for later merging. So does -o with a name that ends in .coreset.
      -c <column>
      \tThe class, by name, number, first or last. (default for a supervised filter: last)
      -plot <file.png>
      \tDraws the kept rows, and the measured error by size.
      -b -r <file> -s <file>
      \tAlso passes the test data of -r through the filter, to -s.
      """;

  private final Arguments arguments;
  private final Terminal terminal;
  private final Inputs inputs;
  private final String output;
  private final String summaryFile;
  private final Inputs testInputs;
  private final String testOutput;
  private final ReadOptions options;
  private final @Nullable PictureFile plot;

  FilterCommand(Arguments arguments, Terminal terminal) throws IOException {
    this.arguments = arguments;
    this.terminal = terminal;
    Inputs named = arguments.inputs("i");
    inputs = named.isEmpty() ? Inputs.of(List.of(Input.STANDARD_INPUT)) : named;
    output = arguments.value("o");
    summaryFile = SummaryFiles.isNamed(output) ? output : arguments.value("save-summary");
    testInputs = arguments.inputs("r");
    testOutput = arguments.output("s");
    if (named.isEmpty()) {
      arguments.roles().read("i", Input.STANDARD_INPUT);
    }
    boolean outputIsSummary = SummaryFiles.isNamed(output);
    arguments.roles().write("o", output, outputIsSummary);
    arguments.roles().write("save-summary", outputIsSummary ? "" : summaryFile, true);
    plot = PictureFile.named(arguments.output("plot"));
    boolean batch = arguments.flag("b");
    options = ReadOptions.from(arguments::value).withClass(arguments.value("c"), false);
    if (batch == testInputs.isEmpty() || (!batch && !testOutput.isEmpty())) {
      throw new IllegalArgumentException("-b, -r and -s go together. The seed is -S.");
    } else if (named.isEmpty() && terminal.inputIsTyped()) {
      throw new IllegalArgumentException(
          "Name a file with -i, or pipe one in. See -h for all options.");
    }
    testInputs.requirePresent();
    if (!summaryFile.isEmpty()) {
      SafeFile.requireWritable(Path.of(summaryFile));
    }
    for (String file : List.of(output, testOutput)) {
      if (!isStandardOutput(file) && !file.equals(summaryFile)) {
        TableWriter.requireWritable(Path.of(file));
      }
    }
  }

  void run(FilterScheme filter) throws Exception {
    SavedSettings.adopt(inputs, filter, arguments);
    List<QualityReport> errorBySize = new ArrayList<>();
    if (plot != null) {
      arguments.addDefault("report", arguments.has("epsilon") ? "sample" : "full");
      filter.reportErrorBySizeTo(errorBySize::addAll);
    }
    filter.setOptions(arguments.rest());
    FileSummary summary =
        summaryFile.isEmpty()
            ? FileSummary.of(filter, inputs, options, terminal)
            : FileSummary.mergeable(filter, inputs, options, terminal);
    summary.notes().forEach(terminal::note);
    Instances test = testInputs.isEmpty() ? null : passThrough(filter, summary.inputFormat());
    if (!summaryFile.isEmpty()) {
      SafeFile.write(Path.of(summaryFile), summary.forMerging().orElseThrow()::write);
    }
    // Rows go to standard output only if nothing else was asked for.
    if (summaryFile.isEmpty() || !(output.isEmpty() || output.equals(summaryFile))) {
      write(summary.rows(), output, summary.arffEncoding());
    }
    if (test != null) {
      write(test, testOutput, summary.arffEncoding());
    }
    if (plot != null) {
      Backdrop backdrop = new Backdrop();
      backdrop
          .offerFiles(inputs, summary.inputFormat(), options, terminal)
          .ifPresent(terminal::note);
      plot.writeSummary(filter, summary.rows(), backdrop, errorBySize);
    }
    terminal.note(
        String.format(
            Locale.ROOT, "Kept %,d of %,d rows.", summary.rows().size(), summary.rowsIn()));
  }

  private Instances passThrough(Filter filter, Instances format) throws Exception {
    try (TableReader files = terminal.watch(InstanceFiles.openFor(format, testInputs, options))) {
      Instances test = InstanceFiles.load(files, format);
      terminal.showNotes(files);
      return Filter.useFilter(test, filter);
    }
  }

  private void write(Instances rows, String file, Charset ofArff) throws IOException {
    terminal.erase();
    if (isStandardOutput(file)) {
      TableWriter.writeArff(InstanceTables.table(rows), System.out, ofArff);
    } else {
      TableWriter.write(InstanceTables.table(rows), Path.of(file), ofArff);
    }
  }

  private static boolean isStandardOutput(String file) {
    return file.isEmpty() || file.equals("-");
  }
}
