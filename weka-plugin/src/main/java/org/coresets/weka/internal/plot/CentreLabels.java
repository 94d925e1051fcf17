package org.coresets.weka.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/**
 * Each cluster's number at the weighted mean of its rows, or tied to it where that place is taken.
 */
final class CentreLabels extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final int HEIGHT = 14;
  private static final int MOST_MOVES = 60;
  private static final double GOLDEN_ANGLE = 2.39996;

  /** For each cluster, the weighted sums of both coordinates, and the weight. */
  private final double[][] sums;

  CentreLabels(int clusters, double[] labels, double[][] places, double[] weights) {
    sums = new double[clusters][3];
    for (int i = 0; i < labels.length; i++) {
      if (!Double.isNaN(places[0][i] + places[1][i])) {
        double[] sum = sums[(int) labels[i]];
        sum[0] += weights[i] * places[0][i];
        sum[1] += weights[i] * places[1][i];
        sum[2] += weights[i];
      }
    }
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int index,
      PlotRenderingInfo info) {
    graphics.setFont(Style.BOLD);
    graphics.setStroke(Style.LINE);
    Map<Integer, Rectangle2D> boxes = new TreeMap<>();
    for (int c = 0; c < sums.length; c++) {
      double x = across.valueToJava2D(sums[c][0] / sums[c][2], area, plot.getDomainAxisEdge());
      double y = up.valueToJava2D(sums[c][1] / sums[c][2], area, plot.getRangeAxisEdge());
      if (area.contains(x, y)) {
        Rectangle2D box =
            place(
                x,
                y,
                graphics.getFontMetrics().stringWidth(Integer.toString(c)) + 6,
                area,
                boxes.values());
        boxes.put(c, box);
        graphics.setPaint(Color.BLACK);
        graphics.draw(new Line2D.Double(x, y, box.getCenterX(), box.getCenterY()));
      }
    }
    boxes.forEach(
        (c, box) -> {
          graphics.setPaint(Color.WHITE);
          graphics.fill(box);
          graphics.setPaint(Style.category(c));
          graphics.draw(box);
          graphics.setPaint(Color.BLACK);
          TextUtils.drawAlignedString(
              c.toString(),
              graphics,
              (float) box.getCenterX(),
              (float) box.getCenterY(),
              TextAnchor.CENTER);
        });
  }

  /** The first free place on a spiral around the point. */
  private static Rectangle2D place(
      double x, double y, double width, Rectangle2D area, Collection<Rectangle2D> taken) {
    for (int move = 0; ; move++) {
      double radius = 6 * Math.sqrt(move);
      Rectangle2D box =
          new Rectangle2D.Double(
              x + radius * Math.cos(move * GOLDEN_ANGLE) - width / 2,
              y + radius * Math.sin(move * GOLDEN_ANGLE) - HEIGHT / 2.0,
              width,
              HEIGHT);
      if (move == MOST_MOVES || (area.contains(box) && taken.stream().noneMatch(box::intersects))) {
        return box;
      }
    }
  }
}
