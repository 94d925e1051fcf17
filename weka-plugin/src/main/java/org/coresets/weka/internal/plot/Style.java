package org.coresets.weka.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all pictures share. */
final class Style {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font BOLD = FONT.deriveFont(Font.BOLD);
  static final Color BLUE = new Color(0, 90, 181);
  static final Color ORANGE = new Color(213, 94, 0);
  static final Stroke LINE = new BasicStroke(1.6f);
  static final Stroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

  /** Okabe and Ito's colours, which the colour-blind can tell apart too. */
  private static final int[] FIRST_COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00
  };

  private static final Color GRID = new Color(235, 235, 235);

  private Style() {}

  /** Later colours step round the hues by the golden angle. */
  static Color category(int index) {
    return index < FIRST_COLOURS.length
        ? new Color(FIRST_COLOURS[index])
        : Color.getHSBColor(0.07f + index * 0.618034f, 0.85f, index % 2 == 0 ? 0.55f : 0.85f);
  }

  static Color between(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  static Shape dot(double diameter) {
    return new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter);
  }

  static <A extends ValueAxis> A styled(A axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT);
    axis.setTickLabelInsets(new RectangleInsets(1, 4, 1, 4));
    axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    return axis;
  }

  static NumberAxis numbers(String title) {
    NumberAxis axis = styled(new NumberAxis(title));
    axis.setAutoRangeIncludesZero(false);
    return axis;
  }

  /** A dashed line across a plot. */
  static ValueMarker marker(double value) {
    return new ValueMarker(value, Color.DARK_GRAY, DASHED);
  }

  static XYPlot styled(XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setOutlinePaint(Color.LIGHT_GRAY);
    return plot;
  }

  /** The caption says how to read the picture. */
  static JFreeChart chart(XYPlot plot, String caption, boolean withLegend) {
    JFreeChart chart = new JFreeChart(null, FONT, styled(plot), withLegend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.addSubtitle(new TextTitle(caption, FONT));
    if (withLegend) {
      chart.getLegend().setItemFont(FONT);
      chart.getLegend().setFrame(BlockBorder.NONE);
    }
    return chart;
  }
}
