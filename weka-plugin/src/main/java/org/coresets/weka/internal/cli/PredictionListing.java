package org.coresets.weka.internal.cli;

import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.write.CsvRecords;
import org.coresets.io.internal.write.SafeFile;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.output.prediction.AbstractOutput;
import weka.classifiers.evaluation.output.prediction.CSV;
import weka.classifiers.evaluation.output.prediction.PlainText;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * A classifier's {@code -p} and {@code -classifications}: a line for each row, in Weka's layouts.
 */
final class PredictionListing {
  static final String HELP =
      """
      -p <columns>
      \tPrints each prediction and these columns of the file (names, numbers or ranges; 0 for
      \tnone) instead of statistics.
      -distribution
      \tWith -p, prints the probability of every class.
      -classifications "<class and options>"
      \tPrints predictions with one of Weka's output classes, such as CSV. See also -predictions.
      """;

  /** Rows with the model that scores them. A cross-validation has one such part for each fold. */
  record Part(Callable<Classifier> model, ListedRows rows) {}

  @FunctionalInterface
  private interface Lines {
    void add(int number, Instance row, double[] distribution, List<@Nullable String> cells)
        throws Exception;
  }

  private final Terminal terminal;
  private final AbstractOutput layout;
  private final String columns;
  private final String file;
  private final boolean printed;
  private final boolean rounded;

  private PredictionListing(
      AbstractOutput layout, String columns, boolean rounded, Terminal terminal) {
    this.terminal = terminal;
    this.layout = layout;
    this.columns = columns;
    this.rounded = rounded;
    file = layout.getOutputFile().getPath().equals(".") ? "" : layout.getOutputFile().getPath();
    printed = !layout.getSuppressOutput() || file.isEmpty();
    // Weka's classes would only print a failure to write their file.
    layout.setOutputFile(new File("."));
    layout.setSuppressOutput(false);
  }

  /** Takes the options; null if they ask for no listing. */
  static @Nullable PredictionListing take(Arguments arguments, Terminal terminal) throws Exception {
    String columns = arguments.value("p");
    boolean distribution = arguments.flag("distribution");
    String specified = arguments.value("classifications");
    if (specified.isEmpty()) {
      PlainText plain = new PlainText();
      plain.setOutputDistribution(distribution);
      return columns.isEmpty() ? null : new PredictionListing(plain, columns, true, terminal);
    }
    String[] words = Utils.splitOptions(specified);
    boolean rounded = List.of(words).contains("-decimals");
    String shown = Utils.getOption('p', words);
    AbstractOutput layout = AbstractOutput.fromCommandline(Utils.joinOptions(words));
    if (layout == null) {
      throw new IllegalArgumentException("-classifications: cannot set up " + specified);
    }
    PredictionListing listing = new PredictionListing(layout, shown, rounded, terminal);
    if (!listing.file.isEmpty()) {
      arguments.roles().write("classifications", listing.file, false);
      SafeFile.requireWritable(Path.of(listing.file));
    }
    return listing;
  }

  /** The columns to show, as they were given. */
  String columns() {
    return columns;
  }

  void list(String title, Instances format, List<Part> parts) throws Exception {
    terminal.print("\n=== Predictions " + title + " ===\n");
    if (file.isEmpty()) {
      write(format, parts, new Screen(OutputStream.nullOutputStream()));
    } else {
      Batches.Failure.uncarried(
          () ->
              SafeFile.write(
                  Path.of(file),
                  out ->
                      Batches.Failure.carried(
                          () -> write(format, parts, printed ? new Screen(out) : out))));
    }
    terminal.print("");
  }

  private void write(Instances format, List<Part> parts, OutputStream out) throws Exception {
    List<String> names = parts.get(0).rows.names();
    if (layout instanceof CSV csv) {
      CsvRecords records = new CsvRecords(out, csv.getUseTab() ? '\t' : ',');
      records.write(csvHeader(format, names));
      score(
          parts,
          (number, row, shares, cells) -> records.write(csvCells(number, row, shares, cells)));
      records.flush();
    } else {
      inWekasLayout(format, names, parts, out);
    }
  }

  private void score(List<Part> parts, Lines lines) throws Exception {
    for (Part part : parts) {
      Classifier model = part.model.call();
      int[] number = {0};
      part.rows.forEach(
          (batch, cells) -> {
            for (int row = 0;
                row < batch.size() && !(file.isEmpty() && terminal.isAbandoned());
                row++) {
              Instance unlabelled = (Instance) batch.get(row).copy();
              unlabelled.setClassMissing();
              lines.add(
                  number[0]++,
                  batch.get(row),
                  model.distributionForInstance(unlabelled),
                  cells.apply(row));
            }
          });
    }
  }

  /**
   * Weka's classes show attributes of the row, so they get rows of the shown cells and the class.
   */
  @SuppressWarnings("JdkObsolete") // They write to a StringBuffer.
  private void inWekasLayout(
      Instances format, List<String> names, List<Part> parts, OutputStream out) throws Exception {
    ArrayList<Attribute> attributes = new ArrayList<>();
    names.forEach(name -> attributes.add(new Attribute(name, true)));
    attributes.add((Attribute) format.classAttribute().copy());
    Instances header = new Instances(format.relationName(), attributes, 0);
    header.setClassIndex(names.size());
    layout.setHeader(header);
    layout.setAttributes(names.isEmpty() ? "" : "first-last");
    layout.setBuffer(new StringBuffer());
    layout.printHeader();
    score(
        parts,
        (number, row, shares, cells) -> {
          double[] values = new double[names.size() + 1];
          for (int c = 0; c < names.size(); c++) {
            String cell = cells.get(c);
            header.attribute(c).setStringValue(cell);
            values[c] = cell == null || cell.equals("?") ? Double.NaN : 0;
          }
          values[names.size()] = row.classValue();
          Instance shown = new DenseInstance(row.weight(), values);
          shown.setDataset(header);
          layout.printClassification(shares, shown, number);
          if (layout.getBuffer().length() > 1 << 16) {
            drain(out);
          }
        });
    layout.printFooter();
    drain(out);
  }

  private void drain(OutputStream out) throws IOException {
    out.write(layout.getBuffer().toString().getBytes(StandardCharsets.UTF_8));
    layout.getBuffer().setLength(0);
  }

  private List<String> csvHeader(Instances format, List<String> names) {
    List<String> header = new ArrayList<>(List.of("inst#", "actual", "predicted", "error"));
    if (format.classAttribute().isNominal()) {
      header.add(layout.getOutputDistribution() ? "distribution" : "prediction");
      header.addAll(
          Collections.nCopies(layout.getOutputDistribution() ? format.numClasses() - 1 : 0, ""));
    }
    header.addAll(names);
    return header;
  }

  private List<String> csvCells(
      int number, Instance row, double[] shares, List<@Nullable String> shown) {
    List<String> cells = new ArrayList<>(List.of(Integer.toString(number + 1)));
    Attribute target = row.classAttribute();
    double predicted = Predictions.predicted(target, shares);
    if (target.isNominal()) {
      boolean wrong = !Double.isNaN(predicted + row.classValue()) && predicted != row.classValue();
      cells.addAll(
          List.of(label(target, row.classValue()), label(target, predicted), wrong ? "+" : ""));
      for (int c = 0; c < shares.length; c++) {
        if (layout.getOutputDistribution()) {
          cells.add((c == predicted ? "*" : "") + number(shares[c]));
        } else if (c == (int) predicted) {
          cells.add(number(Double.isNaN(predicted) ? predicted : shares[c]));
        }
      }
    } else {
      cells.addAll(
          List.of(
              number(row.classValue()), number(predicted), number(predicted - row.classValue())));
    }
    shown.forEach(cell -> cells.add(cell == null ? "?" : cell));
    return cells;
  }

  private static String label(Attribute classes, double index) {
    return ((int) index + 1) + ":" + (Double.isNaN(index) ? "?" : classes.value((int) index));
  }

  private String number(double value) {
    if (Double.isNaN(value)) {
      return "?";
    }
    return rounded
        ? Utils.doubleToString(value, layout.getNumDecimals())
        : NumberStyle.format(value);
  }

  /** Copies to standard output what goes to a stream. */
  private final class Screen extends FilterOutputStream {
    Screen(OutputStream also) {
      super(also);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      terminal.erase();
      System.out.write(bytes, offset, length);
    }
  }
}
