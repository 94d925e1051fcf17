package org.coresets.weka.internal.plot;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coresets.quality.QualityReport;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.Trial;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.coresets.weka.internal.scheme.Subsets;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The measured error against the size, on logarithmic axes, with a mark at the present summary. */
public final class ErrorChart {
  private ErrorChart() {}

  /** The learning curve if the filter has grown a subset, and otherwise that of the reports. */
  public static Optional<JFreeChart> of(
      FilterScheme filter, List<QualityReport> reports, int present) {
    Optional<SubsetFit<Subset>> grown = Subsets.grownBy(filter);
    if (grown.isEmpty()) {
      return of(reports, present);
    }
    boolean classes = filter.getOutputFormat().classAttribute().isNominal();
    Map<String, XYSeries> lines = new LinkedHashMap<>();
    for (Trial trial : grown.get().trials()) {
      add(
          lines,
          OptionTable.spell(trial.kind()),
          trial.size(),
          (classes ? 100 : 1) * trial.error());
    }
    return chart(
        lines, classes ? "held-out error (%)" : "held-out root mean squared error", present);
  }

  /** Empty where no error was measured. */
  public static Optional<JFreeChart> of(List<QualityReport> reports, int present) {
    Map<String, XYSeries> lines = new LinkedHashMap<>();
    for (QualityReport report : reports) {
      add(lines, "coreset", report.size(), 100 * report.summary().worstError());
      add(lines, "uniform", report.size(), 100 * report.uniform().worstError());
    }
    return chart(lines, "worst cost error (%)", present);
  }

  private static void add(Map<String, XYSeries> lines, String name, int size, double error) {
    if (error > 0 && error < Float.MAX_VALUE) {
      lines.computeIfAbsent(name, XYSeries::new).add(size, error);
    }
  }

  private static Optional<JFreeChart> chart(
      Map<String, XYSeries> named, String errorTitle, int present) {
    if (named.isEmpty()) {
      return Optional.empty();
    }
    XYSeriesCollection lines = new XYSeriesCollection();
    Iterator<Color> colours = IntStream.iterate(0, i -> i + 2).mapToObj(Style::category).iterator();
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    DoubleSummaryStatistics sizes = DoubleStream.of(present).summaryStatistics();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (XYSeries line : named.values()) {
      int series = lines.getSeriesCount();
      lines.addSeries(line);
      DoubleStream.of(line.getMinX(), line.getMaxX()).forEach(sizes);
      DoubleStream.of(line.getMinY(), line.getMaxY()).forEach(errors);
      renderer.setSeriesPaint(
          series, line.getKey().equals("uniform") ? Style.ORANGE : colours.next());
      renderer.setSeriesStroke(series, Style.LINE);
      renderer.setSeriesShape(series, Style.dot(5));
    }

    XYPlot plot =
        new XYPlot(
            lines,
            Style.styled(new RoundLogAxis("rows kept", sizes)),
            Style.styled(new RoundLogAxis(errorTitle, errors)),
            renderer);
    ValueMarker mark = Style.marker(present);
    mark.setLabel("this summary");
    mark.setLabelFont(Style.FONT);
    mark.setLabelBackgroundColor(new Color(255, 255, 255, 200));
    mark.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    mark.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
    plot.addDomainMarker(mark);
    return Optional.of(Style.chart(plot, "Measured error, by the size of the summary", true));
  }
}
