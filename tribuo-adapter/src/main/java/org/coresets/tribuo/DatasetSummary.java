package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.BooleanProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.DoubleProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.IntProvenance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.coresets.Coreset;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.quality.Accuracy;
import org.coresets.quality.MeasuredCoreset;
import org.coresets.quality.QualityReport;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Output;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;

/**
 * A coreset of a data set, with what is needed to turn it into examples or a model.
 *
 * @param data the whole data set
 * @param rows its examples of weight above 0, to which the coreset's indices refer
 * @param encoding what turned those into the points that were summarised, if they were scaled
 * @param result the kept rows, with weights that sum to the data's
 * @param report what was measured, if anything
 */
record DatasetSummary<T extends Output<T>>(
    DatasetRows<T> data,
    CheckedRows rows,
    @Nullable Encoding encoding,
    MeasuredCoreset result,
    @Nullable QualityReport report) {
  private static final Logger LOGGER = Logger.getLogger(DatasetSummary.class.getPackageName());

  static <T extends Output<T>> DatasetSummary<T> of(
      DatasetRows<T> data, Scaling scaling, boolean unitsMatter, Summarizer summarizer, Run run) {
    CheckedRows rows = CheckedRows.of(data, run);
    Encoding encoding = null;
    if (scaling != Scaling.NONE) {
      List<ColumnKind> kinds = Collections.nCopies(rows.columns(), ColumnKind.NUMERIC);
      Profile profile = Profile.of(rows, kinds, run);
      encoding =
          unitsMatter ? Encoding.fit(profile, scaling, rows, run) : Encoding.fit(profile, scaling);
    }
    MeasuredCoreset result =
        summarizer.summarize(encoding == null ? rows : encoding.apply(rows), run);
    return new DatasetSummary<>(data, rows, encoding, result, result.report().orElse(null));
  }

  Coreset coreset() {
    return result.coreset();
  }

  /** This summary, with the cost of a model that was fitted to its points in the report. */
  DatasetSummary<T> measuring(Solution model, Run run) {
    return new DatasetSummary<>(
        data, rows, encoding, result, result.reportOn(model, run).orElse(null));
  }

  /** Logs a warning if the report has advice, and returns this summary. */
  DatasetSummary<T> announced() {
    if (report != null && !report.advice().isEmpty()) {
      LOGGER.warning(report.brief().strip());
    }
    return this;
  }

  /** Copies of the kept examples, with weights on the given scale. */
  List<Example<T>> examples(WeightScale scale) {
    Coreset coreset = coreset();
    int[] indices = coreset.indices();
    double[] weights =
        (scale == WeightScale.MEAN_ONE ? coreset.scaledTo(coreset.size()) : coreset).weights();
    List<Example<T>> copies = new ArrayList<>(indices.length);
    for (int i = 0; i < indices.length; i++) {
      if (weights[i] > Float.MAX_VALUE) {
        throw new IllegalArgumentException(
            "The summary gives %s the weight %s, which is too large for a float; scale the weights down"
                .formatted(rows.describeRow(indices[i]), weights[i]));
      }
      Example<T> copy = data.example(rows.sourceRow(indices[i])).copy();
      copy.setWeight(Math.max((float) weights[i], Float.MIN_VALUE));
      copies.add(copy);
    }
    return copies;
  }

  /** What provenance records of the outcome. */
  Map<String, Provenance> outcome() {
    List<PrimitiveProvenance<?>> figures = new ArrayList<>();
    figures.add(new IntProvenance("coreset-size", coreset().size()));
    if (report != null) {
      Accuracy own = report.summary();
      figures.add(new DoubleProvenance("coreset-worst-error", own.worstError()));
      figures.add(new DoubleProvenance("coreset-typical-error", own.typicalError()));
      figures.add(new DoubleProvenance("coreset-effective-size", own.effectiveSize()));
      figures.add(
          new DoubleProvenance("coreset-uniform-worst-error", report.uniform().worstError()));
      report
          .model()
          .ifPresent(
              model -> {
                figures.add(new DoubleProvenance("coreset-model-cost", model.onData()));
                figures.add(
                    new DoubleProvenance(
                        "coreset-model-cost-standard-error", model.standardError()));
                figures.add(new DoubleProvenance("coreset-model-error", model.error()));
              });
      if (report.epsilon().isPresent()) {
        figures.add(new BooleanProvenance("coreset-epsilon-met", !report.missesEpsilon()));
      }
    }
    Map<String, Provenance> outcome = new HashMap<>();
    figures.forEach(figure -> outcome.put(figure.getKey(), figure));
    return outcome;
  }

  /** The provenance of a model that the trainer made from this summary. It names the whole data. */
  ModelProvenance provenance(
      Class<?> model, TrainerProvenance trainer, Map<String, Provenance> runProvenance) {
    Map<String, Provenance> instance = new HashMap<>(runProvenance);
    instance.putAll(outcome());
    return data.provenance(model, trainer, instance);
  }
}
