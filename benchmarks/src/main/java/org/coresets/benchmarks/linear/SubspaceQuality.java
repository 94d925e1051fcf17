package org.coresets.benchmarks.linear;

import static org.coresets.benchmarks.linear.LinearSets.RUN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.coresets.Importance;
import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.subspace.Nmf;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.subspace.Subspace;
import org.coresets.subspace.SubspaceMethod;
import org.coresets.subspace.SubspaceObjective;
import org.coresets.subspace.SvdSummary;
import org.coresets.weka.internal.rows.Columns;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.CoresetPCA;
import weka.filters.unsupervised.attribute.PrincipalComponents;

/** The error on all rows of a fit to a summary of the default size, over that of the fit to all. */
public final class SubspaceQuality {
  private static final int DIMENSIONS = 5;
  private static final int PARTS = 20;

  /** Evenly spaced rows stand for a set where the solver on all rows is slow. */
  private static final int SOLVED_ROWS = 25_000;

  private SubspaceQuality() {}

  private static String ratios(
      Objective objective,
      BiFunction<Rows, Run, Solution> solver,
      CheckedRows points,
      int size,
      double best)
      throws Exception {
    return LinearSets.ratios(
        best,
        seed -> {
          Run run = Run.seeded(seed);
          return solver.apply(objective.summarize(points, size, run).rows(), run).cost(points, run);
        });
  }

  public static void pca(DataFolder folder) throws Exception {
    Table table =
        new Table("data", "columns", "stratified", "leverage", "uniform", "SVD summary, merged");
    String[] names = System.getProperty("sets", "diamonds,covertype,kddcup99").split(",", -1);
    for (String name : folder.present(names)) {
      Instances data = LinearSets.withClass(folder, name);
      CheckedRows points = LinearSets.points(data, Columns.predictors(data), Scaling.STANDARD);
      // With every direction this summary is exact, and saves a pass over the rows for each cost.
      SvdSummary exact = SvdSummary.of(points, points.columns(), RUN);
      double best = exact.subspace(DIMENSIONS).cost(points, RUN);
      int size = SubspaceObjective.of(DIMENSIONS).defaultSize(points);
      List<Object> cells = new ArrayList<>(List.of(name, points.columns()));
      for (SubspaceMethod method : SubspaceMethod.values()) {
        Sampler sampler =
            SubspaceObjective.of(DIMENSIONS).withMethod(method).samplerOf(points, size, RUN);
        cells.add(
            LinearSets.ratios(
                best,
                seed ->
                    exact.cost(
                        Subspace.fit(
                            sampler.draw(size, Run.seeded(seed)).rows(), DIMENSIONS, RUN))));
      }
      cells.add(LinearSets.ratio(exact.cost(merged(points).subspace(DIMENSIONS)) / best));
      table.row(cells.toArray());
    }
  }

  /** Summaries of consecutive parts, with the directions for ε = 0.1, merged one by one. */
  private static SvdSummary merged(Rows points) {
    return IntStream.range(0, PARTS)
        .mapToObj(
            p ->
                points.select(
                    IntStream.range(points.size() * p / PARTS, points.size() * (p + 1) / PARTS)
                        .toArray()))
        .map(part -> SvdSummary.of(part, SvdSummary.directionsFor(DIMENSIONS, 0.1), RUN))
        .reduce(SvdSummary::merge)
        .orElseThrow();
  }

  /** Whole filters: learning the components, and giving every row its coordinates. */
  public static void pcaSpeed(DataFolder folder) throws Exception {
    Table table = new Table("data", "PrincipalComponents", "CoresetPCA", "faster");
    for (String name : folder.present("diamonds", "covertype")) {
      Instances data = LinearSets.withClass(folder, name);
      double peer = seconds(new PrincipalComponents(), data);
      double ours = Measure.median(Measure.overSeeds(seed -> seconds(new CoresetPCA(), data)));
      table.row(name, Table.seconds(peer), Table.seconds(ours), Table.times(peer, ours));
    }
  }

  private static double seconds(Filter filter, Instances data) throws Exception {
    filter.setOptions(new String[] {"-M", Integer.toString(DIMENSIONS)});
    return Measure.once(
            () -> {
              filter.setInputFormat(data);
              return Filter.useFilter(data, filter);
            })
        .seconds();
  }

  public static void nmf(DataFolder folder) throws Exception {
    Nmf nmf = Nmf.of(DIMENSIONS);
    compare(folder, nmf.objective(), nmf::fit, Integer.MAX_VALUE, "diamonds", "batting-counts");
  }

  public static void projective(DataFolder folder) throws Exception {
    ProjectiveClustering planes = ProjectiveClustering.of(DIMENSIONS, 2);
    compare(folder, planes.objective(), planes::fit, SOLVED_ROWS, "diamonds", "batting-counts");
  }

  private static void compare(
      DataFolder folder,
      Objective objective,
      BiFunction<Rows, Run, Solution> solver,
      int mostRows,
      String... names)
      throws Exception {
    Table table = new Table("data", "rows kept", "coreset", "uniform");
    for (String name : folder.present(names)) {
      double[][] all = folder.scaledNumeric(name);
      double[][] spaced = new double[Math.min(mostRows, all.length)][];
      Arrays.setAll(spaced, i -> all[(int) ((long) i * all.length / spaced.length)]);
      CheckedRows points = CheckedRows.of(Rows.of(spaced), RUN);
      double best = solver.apply(points, RUN).cost(points, RUN);
      int size = objective.defaultSize(points);
      table.row(
          name,
          size,
          ratios(objective, solver, points, size, best),
          ratios((rows, m, run) -> Importance.uniform(rows), solver, points, size, best));
    }
  }
}
