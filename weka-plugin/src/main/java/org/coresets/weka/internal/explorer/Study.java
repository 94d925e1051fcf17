package org.coresets.weka.internal.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coresets.quality.QualityReport;
import org.coresets.run.ProgressListener;
import org.coresets.run.Run;
import org.coresets.weka.internal.plot.RowScene;
import org.coresets.weka.internal.profile.ChoiceCurve;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.Profiler;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.scheme.FilterReports;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.coresets.weka.internal.scheme.Profilers;
import org.coresets.weka.internal.text.Lines;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/**
 * A summary with all that the tab shows of it. Making one is the tab's slow work, and needs no
 * display.
 *
 * @param errorBySize empty if the objective cannot be measured
 * @param requested the model that was asked for, which has the curve over k; null if there is none
 * @param shown that model, or the one for a k that was picked on the curve
 */
record Study(
    Request request,
    Source.Kept kept,
    List<QualityReport> errorBySize,
    String summaryText,
    @Nullable Model requested,
    @Nullable Model shown,
    RowScene scene) {

  /** A trained clusterer, with its printed form. */
  record Model(Profiler profiler, String text) {
    Clusters clusters() {
      return profiler.model();
    }
  }

  static Study of(Request request, ProgressListener progress) throws Exception {
    FilterScheme filter = request.sizedFilter(progress);
    List<QualityReport> errorBySize = new ArrayList<>();
    filter.reportErrorBySizeTo(errorBySize::addAll);
    List<String> said = new ArrayList<>();
    Source.Kept kept =
        FilterReports.collecting(said, () -> request.source().summarize(filter, progress));
    Model model = train(request, kept, 0, progress);
    return new Study(
        request,
        kept,
        errorBySize,
        describe(request, kept, said),
        model,
        model,
        scene(kept, model, progress));
  }

  /** The same summary with a model of so many clusters. */
  Study withK(int k, ProgressListener progress) throws Exception {
    Model model =
        requested != null && requested.clusters().clusters() == k
            ? requested
            : train(request, kept, k, progress);
    return new Study(
        request, kept, errorBySize, summaryText, requested, model, scene(kept, model, progress));
  }

  private static @Nullable Model train(
      Request request, Source.Kept kept, int k, ProgressListener progress) throws Exception {
    CoresetClusterer clusterer = ModelSchemes.of(request, k).orElse(null);
    if (clusterer == null) {
      return null;
    }
    if (k > 0) {
      // The size for one k would be less than that of the summary on show.
      clusterer.setEpsilon(0);
      clusterer.setSize(kept.rows().size());
    }
    clusterer.reportProgressTo(progress);
    request.source().train(clusterer, kept, progress);
    return new Model(Profilers.of(clusterer).orElseThrow(), clusterer.toString());
  }

  private static RowScene scene(
      Source.Kept kept, @Nullable Model model, ProgressListener progress) {
    progress.progress("Drawing", Double.NaN);
    return new RowScene(
        kept.rows(),
        kept.backdrop().rows(),
        model == null ? null : model.clusters(),
        Run.seeded(1));
  }

  private static String describe(Request request, Source.Kept kept, List<String> said) {
    FilterScheme filter = request.filter();
    String goal = request.objective().name();
    String count = request.objective().countOption();
    if (!count.isEmpty()) {
      goal += (request.choosesK() ? " with k up to " : " with k = ") + Flags.get(filter, count);
    } else if (kept.rows().classIndex() >= 0) {
      goal += " on the class " + kept.rows().classAttribute().name();
    }
    StringBuilder text = new StringBuilder();
    text.append(
        "Kept %s of %s rows of %s, for %s\n"
            .formatted(kept.rows().size(), kept.rowsIn(), request.source().name(), goal));
    if (kept.rows().size() == kept.rowsIn()
        && filter.getEpsilon() == 0
        && !request.objective().grows()) {
      text.append(Lines.wrap(whyAllAreKept(filter)));
    }
    Optional<QualityReport> report = filter.qualityReport();
    report.ifPresent(measured -> text.append(measured.brief()));
    said.stream()
        .filter(words -> !words.equals(report.map(Object::toString).orElse("")))
        .forEach(text::append);
    kept.notes().forEach(note -> text.append(note).append('\n'));
    return text.toString();
  }

  private static String whyAllAreKept(FilterScheme filter) {
    if (filter.getSize() > 0) {
      return "The size of " + filter.getSize() + " has room for all rows.";
    }
    boolean mixture =
        filter instanceof ClusteringCoreset clustering
            && ModelSchemes.isMixture(clustering.getObjective().type());
    return "The automatic size has room for all rows"
        + (mixture
            ? ": it grows with a mixture's parameters, so with k, the columns and their nominal values"
            : "")
        + ". Enter a size to keep fewer.";
  }

  /** The figures for each k, if k was to be chosen. */
  Optional<ChoiceCurve> curve() {
    return Optional.ofNullable(requested).flatMap(model -> model.clusters().choice());
  }

  /** The kept rows with their weights, as a data set of its own. */
  Instances summary() {
    return request.source().export(kept.rows());
  }

  String text() {
    return shown == null ? summaryText : summaryText + "\n" + shown.text();
  }
}
