package org.coresets.weka.internal.plot;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.coresets.quality.Accuracy;
import org.coresets.quality.QualityReport;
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

  /** Empty where no error was measured. */
  public static Optional<JFreeChart> of(List<QualityReport> reports, int present) {
    XYSeriesCollection lines = new XYSeriesCollection();
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    lines.addSeries(line("coreset", reports, QualityReport::summary, errors));
    lines.addSeries(line("uniform sample", reports, QualityReport::uniform, errors));
    if (errors.getCount() == 0) {
      return Optional.empty();
    }
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (int series = 0; series < 2; series++) {
      renderer.setSeriesPaint(series, series == 0 ? Style.BLUE : Style.ORANGE);
      renderer.setSeriesStroke(series, Style.LINE);
      renderer.setSeriesShape(series, Style.dot(5));
    }
    DoubleSummaryStatistics sizes =
        reports.stream().mapToDouble(QualityReport::size).summaryStatistics();
    XYPlot plot =
        new XYPlot(
            lines,
            Style.styled(new RoundLogAxis("rows kept", sizes)),
            Style.styled(new RoundLogAxis("worst cost error (%)", errors)),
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

  private static XYSeries line(
      String name,
      List<QualityReport> reports,
      Function<QualityReport, Accuracy> method,
      DoubleConsumer seen) {
    XYSeries line = new XYSeries(name);
    for (QualityReport report : reports) {
      double percent = 100 * method.apply(report).worstError();
      if (percent > 0 && percent < Float.MAX_VALUE) {
        line.add(report.size(), percent);
        seen.accept(percent);
      }
    }
    return line;
  }
}
