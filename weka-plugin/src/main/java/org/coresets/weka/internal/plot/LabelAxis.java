package org.coresets.weka.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/**
 * An axis with a label at each whole number from 0. Its parent drops labels that merely come close;
 * this one turns them upright first, and then thins them out evenly.
 */
final class LabelAxis extends SymbolAxis {
  private static final long serialVersionUID = 1L;

  /** The share of a picture's width that is left for this axis, about. */
  private static final double DATA_SHARE = 0.75;

  private static final int SHORT_LABEL = 25;
  private static final int GAP = 4;

  private boolean upright;

  LabelAxis(@Nullable String title, List<String> labels) {
    super(title, labels.toArray(new String[0]));
    setGridBandsVisible(false);
    setRange(-0.5, labels.size() - 0.5);
  }

  private int widest(Graphics2D graphics) {
    return Arrays.stream(getSymbols())
            .mapToInt(graphics.getFontMetrics(getTickLabelFont())::stringWidth)
            .max()
            .orElse(0)
        + GAP;
  }

  @Override
  public AxisSpace reserveSpace(
      Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
    int widest = widest(graphics);
    upright =
        RectangleEdge.isTopOrBottom(edge)
            && widest > SHORT_LABEL
            && widest * getRange().getLength() > DATA_SHARE * area.getWidth();
    return super.reserveSpace(graphics, plot, area, edge, space);
  }

  @Override
  public boolean isVerticalTickLabels() {
    return upright;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room = (across ? area.getWidth() : area.getHeight()) / getRange().getLength();
    double needed = across && !upright ? widest(graphics) : getTickLabelFont().getSize() - 1;
    int step = (int) Math.max(1, Math.ceil(needed / room));
    TextAnchor anchor = across && !upright ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    String[] labels = getSymbols();
    return IntStream.range(0, labels.length)
        .filter(i -> i % step == 0 && getRange().contains(i))
        .mapToObj(i -> new NumberTick(i, labels[i], anchor, anchor, upright ? -Math.PI / 2 : 0))
        .toList();
  }
}
