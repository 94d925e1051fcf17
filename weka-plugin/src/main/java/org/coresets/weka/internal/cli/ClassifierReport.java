package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.write.TableWriter;
import org.coresets.weka.internal.io.InstanceFiles;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.ThresholdCurve;
import weka.core.Instances;

/** Prints Weka's evaluation statistics for a classifier. */
final class ClassifierReport {
  static final String HELP =
      """
      -do-not-output-per-class-statistics
      \tLeaves out the table of classes.
      -k
      \tAdds the information-theoretic statistics.
      -r
      \tAdds the cumulative distribution of margins.
      -m <file>
      \tA cost matrix for the statistics.
      -toggle <names>
      \tSwitches these comma-separated statistics on or off.
      -no-predictions
      \tKeeps no predictions in memory, and so gives no areas under curves.
      -threshold-file <file>
      \tSaves the threshold curve.
      -threshold-label <label>
      \tThe class of that curve. (default: the first)
      """;

  private final Terminal terminal;

  private final boolean perClass;
  private final boolean complexity;
  private final boolean margins;
  private final String costFile;
  private final String toggled;
  private final boolean discards;
  private final String curveFile;
  private final String curveLabel;

  ClassifierReport(Arguments arguments, Terminal terminal, boolean listsRows) throws IOException {
    this.terminal = terminal;

    perClass = !arguments.flag("do-not-output-per-class-statistics");
    complexity = arguments.flag("k");
    margins = arguments.flag("r");
    costFile = arguments.input("m");
    toggled = arguments.value("toggle");
    discards = arguments.flag("no-predictions");
    curveFile = arguments.output("threshold-file");
    curveLabel = arguments.value("threshold-label");
    if (!curveFile.isEmpty()) {
      if (discards || listsRows) {
        throw new IllegalArgumentException(
            "-threshold-file does not go with -p, -classifications or -no-predictions");
      }
      TableWriter.requireWritable(Path.of(curveFile));
    }
  }

  /**
   * Scores rows with a trained model.
   *
   * @param training gives the priors; it has no rows if the model was loaded
   * @param last whether this is the evaluation that margins and the curve belong to
   */
  void evaluate(String name, Classifier model, Instances training, Batches rows, boolean last)
      throws Exception {

    Evaluation evaluation = newEvaluation(training);
    rows.forEach(batch -> evaluation.evaluateModel(model, batch));
    print("Error on " + name, evaluation, last);
  }

  void crossValidate(Classifier untrained, Instances data, int folds, Random random)
      throws Exception {
    Evaluation evaluation = newEvaluation(data);
    evaluation.crossValidateModel(untrained, data, folds, random);
    boolean stratified = data.classAttribute().isNominal();
    print(stratified ? "Stratified cross-validation" : "Cross-validation", evaluation, true);
  }

  private Evaluation newEvaluation(Instances training) throws Exception {
    Evaluation evaluation =
        costFile.isEmpty() ? new Evaluation(training) : new Evaluation(training, costs());
    if (training.isEmpty()) {
      evaluation.useNoPriors();
    }
    evaluation.setDiscardPredictions(discards);
    if (!toggled.isEmpty()) {
      evaluation.toggleEvalMetrics(
          new ArrayList<>(List.of(toggled.toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1))));
    }
    return evaluation;
  }

  private CostMatrix costs() throws DataFileException {
    try (Reader text = Files.newBufferedReader(Path.of(costFile))) {
      return new CostMatrix(text);
    } catch (IOException e) {
      throw DataFileException.of(costFile, e);
    } catch (Exception e) {
      throw new DataFileException(costFile, "this is not a cost matrix: " + e.getMessage());
    }
  }

  private void print(String title, Evaluation evaluation, boolean last) throws Exception {
    Instances header = evaluation.getHeader();
    terminal.print(evaluation.toSummaryString("\n=== " + title + " ===\n", complexity));
    if (header.classAttribute().isNominal()) {
      if (perClass) {
        terminal.print(evaluation.toClassDetailsString());
      }
      terminal.print(evaluation.toMatrixString());
    }
    if (last && margins) {
      terminal.print(evaluation.toCumulativeMarginDistributionString());
    }
    if (last && !curveFile.isEmpty()) {
      int label = curveLabel.isEmpty() ? 0 : header.classAttribute().indexOfValue(curveLabel);
      if (label < 0 || !header.classAttribute().isNominal()) {
        throw new IllegalArgumentException(
            "-threshold-file needs a nominal class and a label of it");
      }
      InstanceFiles.write(
          new ThresholdCurve().getCurve(evaluation.predictions(), label), Path.of(curveFile));
    }
  }
}
