package org.coresets.weka.internal.explorer;

import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coresets.quality.Accuracy;
import org.coresets.quality.QualityReport;
import org.knowm.xchart.BubbleChart;
import org.knowm.xchart.BubbleSeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import weka.core.Attribute;
import weka.core.Instance;

/** The tab's two pictures. Each is empty where there is no point to draw. */
final class Charts {
  private static final Color CORESET = new Color(0, 90, 181);
  private static final Color CORESET_FILL = new Color(0, 90, 181, 110);
  private static final Color UNIFORM = new Color(213, 94, 0);
  private static final Color DATA = new Color(200, 200, 200);
  private static final Color CLEAR = new Color(0, 0, 0, 0);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  /** More bubbles would stall the event thread, and show nothing new. */
  private static final int MOST_BUBBLES = 10_000;

  private static final double DATA_DIAMETER = 4;
  private static final double LEAST_DIAMETER = 3;

  /** The heaviest row's diameter is this over the root of the number of rows, within bounds. */
  private static final double ROOM = 350;

  private static final double JITTER = 0.3;
  private static final int LONGEST_TITLE = 32;

  private Charts() {}

  /** The kept rows, each with an area that follows its weight, over a sample of the data. */
  static Optional<BubbleChart> keptRows(Study study, Attribute x, Attribute y) {
    BubbleChart chart = new BubbleChart(1, 1);
    style(chart.getStyler());
    int stride = (study.summary().size() - 1) / MOST_BUBBLES + 1;
    List<Instance> kept = new ArrayList<>();
    for (int i = 0; i < study.summary().size(); i += stride) {
      kept.add(study.summary().get(i));
    }
    double heaviest = kept.stream().mapToDouble(Instance::weight).max().orElse(1);
    double widest = Math.max(6, Math.min(16, ROOM / Math.sqrt(kept.size())));
    ToDoubleFunction<Instance> byWeight =
        row -> Math.max(LEAST_DIAMETER, widest * Math.sqrt(row.weight() / heaviest));
    addRows(chart, "sample of the data", study.backdrop(), x, y, row -> DATA_DIAMETER, DATA);
    String name = stride == 1 ? "kept rows" : "one kept row in " + stride;
    addRows(chart, name + ", sized by weight", kept, x, y, byWeight, CORESET_FILL);
    chart.setXAxisTitle(title(x));
    chart.setYAxisTitle(title(y));
    chart.getStyler().setXAxisTicksVisible(!x.isNominal());
    chart.getStyler().setYAxisTicksVisible(!y.isNominal());
    return chart.getSeriesMap().isEmpty() ? Optional.empty() : Optional.of(chart);
  }

  private static void addRows(
      BubbleChart chart,
      String name,
      List<Instance> rows,
      Attribute x,
      Attribute y,
      ToDoubleFunction<Instance> diameter,
      Color colour) {
    List<Instance> shown =
        rows.stream()
            .filter(row -> Double.isFinite(row.value(x)) && Double.isFinite(row.value(y)))
            .toList();
    if (!shown.isEmpty()) {
      SplittableRandom random = new SplittableRandom(1);
      double[] diameters = shown.stream().mapToDouble(diameter).toArray();
      BubbleSeries series =
          chart.addSeries(name, places(shown, x, random), places(shown, y, random), diameters);
      series.setFillColor(colour);
      series.setLineColor(CLEAR);
      series.setLineStyle(SeriesLines.NONE);
    }
  }

  /** Rows with one nominal value are spread out, or they would hide each other. */
  private static double[] places(List<Instance> rows, Attribute column, SplittableRandom random) {
    double spread = column.isNominal() ? JITTER : 0;
    return rows.stream()
        .mapToDouble(row -> row.value(column) + spread * random.nextDouble(-1, 1))
        .toArray();
  }

  private static String title(Attribute column) {
    String title = column.name();
    if (column.isNominal() && column.numValues() > 0) {
      List<String> values =
          Collections.list(column.enumerateValues()).stream().map(String::valueOf).toList();
      title += ": " + String.join(", ", values);
    }
    return title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "..." : title;
  }

  /**
   * The error against the size, on logarithmic axes. XChart's own overlap their labels, so these
   * are linear in doublings and labelled with the values.
   */
  static Optional<XYChart> errorBySize(List<QualityReport> reports) {
    XYChart chart = new XYChart(1, 1);
    int largest = reports.stream().mapToInt(QualityReport::size).max().orElse(1);
    addErrors(chart, "coreset", reports, largest, QualityReport::summary, CORESET);
    addErrors(chart, "uniform sample", reports, largest, QualityReport::uniform, UNIFORM);
    Collection<XYSeries> lines = chart.getSeriesMap().values();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    XYStyler styler = chart.getStyler();
    style(styler);
    styler.setMarkerSize(6);
    styler.setXAxisMin(Math.min(-2, lines.stream().mapToDouble(XYSeries::getXMin).min().orElse(0)));
    styler.setXAxisMax(0.0);
    double lowest = lines.stream().mapToDouble(XYSeries::getYMin).min().orElseThrow();
    double highest = lines.stream().mapToDouble(XYSeries::getYMax).max().orElseThrow();
    styler.setYAxisMin(Math.floor(lowest));
    styler.setYAxisMax(Math.floor(highest) + 1);
    styler.setXAxisTickMarkSpacingHint(55);
    styler.setxAxisTickLabelsFormattingFunction(
        x -> Long.toString(Math.round(largest * Math.pow(2, x))));
    styler.setyAxisTickLabelsFormattingFunction(y -> twoDigits(Math.pow(2, y)));
    chart.setXAxisTitle("rows kept");
    chart.setYAxisTitle("worst cost error (%)");
    return Optional.of(chart);
  }

  private static String twoDigits(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros();
    return value < 1e5 && value > 1e-4 ? rounded.toPlainString() : rounded.toString();
  }

  private static void addErrors(
      XYChart chart,
      String name,
      List<QualityReport> reports,
      int largest,
      Function<QualityReport, Accuracy> method,
      Color colour) {
    List<Double> sizes = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (QualityReport report : reports) {
      double error = doublings(100 * method.apply(report).worstError());
      if (Double.isFinite(error)) {
        sizes.add(doublings((double) report.size() / largest));
        errors.add(error);
      }
    }
    if (!sizes.isEmpty()) {
      XYSeries series = chart.addSeries(name, sizes, errors);
      series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour).setLineColor(colour);
    }
  }

  private static double doublings(double value) {
    return Math.log(value) / Math.log(2);
  }

  private static void style(AxesChartStyler styler) {
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartTitleVisible(false);
    styler.setChartPadding(6);
    styler.setLegendPosition(Styler.LegendPosition.OutsideS);
    styler.setLegendLayout(Styler.LegendLayout.Horizontal);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setLegendPadding(4);
    styler.setLegendFont(FONT);
    styler.setAxisTitleFont(FONT);
    styler.setAxisTickLabelsFont(FONT);
    styler.setAxisTitlePadding(4);
    styler.setPlotGridLinesColor(new Color(235, 235, 235));
  }
}
