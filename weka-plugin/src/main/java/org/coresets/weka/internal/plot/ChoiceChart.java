package org.coresets.weka.internal.plot;

import java.util.List;
import org.coresets.weka.internal.profile.ChoiceCurve;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The figures behind the choice of k, one above the other, with a mark at the k in use. */
public final class ChoiceChart {
  /** A figure with a threshold is cut off at so many times that, or it would flatten the rest. */
  private static final double MOST_THRESHOLDS = 3;

  private ChoiceChart() {}

  public static JFreeChart of(ChoiceCurve curve, int inUse) {
    NumberAxis ks = Style.numbers("k");
    ks.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    ks.setRange(0.5, curve.ks().get(curve.ks().size() - 1) + 0.5);
    CombinedDomainXYPlot all = new CombinedDomainXYPlot(ks);
    all.setGap(6);
    for (ChoiceCurve.Figure figure : curve.figures()) {
      XYPlot plot = Style.styled(plot(curve.ks(), figure));
      plot.addDomainMarker(new ValueMarker(inUse, Style.ORANGE, Style.LINE));
      all.add(plot);
    }
    return Style.chart(
        all,
        curve.verdict() + (inUse == curve.chosen() ? "" : " Shown: k = " + inUse + "."),
        false);
  }

  private static XYPlot plot(List<Integer> ks, ChoiceCurve.Figure figure) {
    boolean hasThreshold = !Double.isNaN(figure.threshold());
    double most = hasThreshold ? MOST_THRESHOLDS * figure.threshold() : Double.MAX_VALUE;
    XYSeries line = new XYSeries(figure.name());
    for (int i = 0; i < ks.size(); i++) {
      line.add(ks.get(i).doubleValue(), Math.min(most, figure.values().get(i)));
    }
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setSeriesPaint(0, Style.BLUE);
    renderer.setSeriesStroke(0, Style.LINE);
    renderer.setSeriesShape(0, Style.dot(4));
    NumberAxis axis = Style.numbers(figure.name());
    axis.setLowerMargin(0.12);
    axis.setUpperMargin(0.12);
    XYPlot plot = new XYPlot(new XYSeriesCollection(line), null, axis, renderer);
    if (hasThreshold) {
      axis.setRange(
          0,
          1.1 * Math.max(1.5 * figure.threshold(), line.getItemCount() > 1 ? line.getMaxY() : 0));
      plot.addRangeMarker(Style.marker(figure.threshold()));
    }
    return plot;
  }
}
