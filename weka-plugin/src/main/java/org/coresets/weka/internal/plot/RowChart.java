package org.coresets.weka.internal.plot;

import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;

/** The kept rows, each with an area that follows its weight, over a sample of the data. */
public final class RowChart {
  private static final int BACKDROP = 0;
  private static final Color DATA = new Color(215, 215, 215);
  private static final int OPACITY = 150;
  private static final double LEAST_DIAMETER = 3;

  /** The heaviest row's diameter is this over the root of the number of rows, within bounds. */
  private static final double ROOM = 350;

  private static final double JITTER = 0.3;
  private static final int LONGEST_LABEL = 18;
  private static final int MOST_LEGEND_ITEMS = 12;
  private static final int MOST_CENTRES = 100;

  private static final int LONGEST_TITLE = 40;

  private RowChart() {}

  /** Empty where no row has both values. */
  public static Optional<JFreeChart> of(
      RowScene scene, Variable x, Variable y, @Nullable Variable colour) {
    double[][] kept = {x.kept().get(), y.kept().get()};
    if (IntStream.range(0, kept[0].length).allMatch(i -> Double.isNaN(kept[0][i] + kept[1][i]))) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] backdrop = x.backdrop().get();
    DefaultXYDataset rows = new DefaultXYDataset();
    rows.addSeries(
        "data",
        new double[][] {spread(backdrop, x, random), spread(y.backdrop().get(), y, random)});
    rows.addSeries("kept", new double[][] {spread(kept[0], x, random), spread(kept[1], y, random)});
    LegendItemCollection legend = new LegendItemCollection();
    boolean byCluster = colour != null && scene.clusters().filter(colour::equals).isPresent();
    Color[] colours =
        colours(colour, kept[0].length, byCluster ? new LegendItemCollection() : legend);
    if (backdrop.length > 0) {
      legend.add(legendItem("sample of the data", DATA));
    }
    XYPlot plot =
        new XYPlot(rows, axis(x.attribute()), axis(y.attribute()), dots(scene.weights(), colours));
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setFixedLegendItems(legend);
    if (!x.attribute().isNominal() && !y.attribute().isNominal()) {
      scene
          .clusters()
          .filter(clusters -> clusters.attribute().numValues() <= MOST_CENTRES)
          .map(
              clusters ->
                  new CentreLabels(
                      clusters.attribute().numValues(),
                      clusters.kept().get(),
                      kept,
                      scene.weights()))
          .ifPresent(plot::addAnnotation);
    }
    String caption =
        (scene.isThinned() ? "Some kept rows" : "Kept rows")
            + (areAlike(scene.weights()) ? "" : ", sized by weight")
            + (colour == null
                ? ""
                : ", coloured by " + Lines.shorten(colour.toString(), LONGEST_LABEL));
    return Optional.of(Style.chart(plot, caption, legend.getItemCount() > 0));
  }

  /** Rows with one nominal value are spread out, or they would hide each other. */
  private static double[] spread(double[] values, Variable of, SplittableRandom random) {
    double jitter = of.attribute().isNominal() ? JITTER : 0;
    return Arrays.stream(values).map(value -> value + jitter * random.nextDouble(-1, 1)).toArray();
  }

  private static ValueAxis axis(Attribute column) {
    String title = Lines.shorten(column.name(), LONGEST_TITLE);
    if (!column.isNominal()) {
      return column.isDate() ? Style.styled(new DateAxis(title)) : Style.numbers(title);
    }
    List<String> labels =
        IntStream.range(0, column.numValues()).mapToObj(value -> label(column, value)).toList();
    return Style.styled(new LabelAxis(title, labels));
  }

  private static String label(Attribute column, int value) {
    return Lines.shorten(column.value(value), LONGEST_LABEL);
  }

  private static Color[] colours(@Nullable Variable by, int rows, LegendItemCollection legend) {
    if (by == null) {
      return Collections.nCopies(rows, Style.BLUE).toArray(new Color[0]);
    }
    Attribute column = by.attribute();
    double[] values = by.kept().get();
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    DoubleFunction<Color> colour;
    if (column.isNominal()) {
      colour = value -> Style.category((int) value);
      double[] seen = Arrays.stream(sorted).distinct().toArray();
      Arrays.stream(seen)
          .limit(seen.length <= MOST_LEGEND_ITEMS ? seen.length : 0)
          .forEach(
              value -> legend.add(legendItem(label(column, (int) value), colour.apply(value))));
    } else {
      // By rank, as a heavy tail would leave nearly all rows one colour.
      colour =
          value ->
              Style.between(
                  Style.BLUE,
                  Style.ORANGE,
                  (Arrays.binarySearch(sorted, value) + 0.5) / sorted.length);
      ColumnFormat format = ColumnFormat.of(column, sorted);
      IntStream.of(0, sorted.length / 2, sorted.length - 1)
          .filter(rank -> sorted.length > 0)
          .mapToDouble(rank -> sorted[rank])
          .distinct()
          .forEach(value -> legend.add(legendItem(format.level(value), colour.apply(value))));
    }
    return Arrays.stream(values)
        .mapToObj(value -> Double.isFinite(value) ? colour.apply(value) : Color.BLACK)
        .toArray(Color[]::new);
  }

  private static LegendItem legendItem(String name, Color colour) {
    return new LegendItem(name, null, null, null, Style.dot(7), colour);
  }

  private static boolean areAlike(double[] weights) {
    return Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
  }

  private static XYLineAndShapeRenderer dots(double[] weights, Color[] colours) {
    double heaviest = Arrays.stream(weights).max().orElse(1);
    double widest =
        areAlike(weights) ? 5 : Math.max(6, Math.min(16, ROOM / Math.sqrt(weights.length)));
    XYLineAndShapeRenderer dots =
        new XYLineAndShapeRenderer(false, true) {
          private static final long serialVersionUID = 1L;

          @Override
          public Shape getItemShape(int series, int row) {
            return Style.dot(
                series == BACKDROP
                    ? 4
                    : Math.max(LEAST_DIAMETER, widest * Math.sqrt(weights[row] / heaviest)));
          }

          @Override
          public Paint getItemPaint(int series, int row) {
            return series == BACKDROP
                ? DATA
                : new Color((colours[row].getRGB() & 0xffffff) | (OPACITY << 24), true);
          }
        };
    dots.setDrawOutlines(false);
    dots.setDefaultCreateEntities(false);
    return dots;
  }
}
