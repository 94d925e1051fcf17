package org.coresets.weka.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coresets.weka.internal.text.ColumnFormat;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at 1, 2 and 5 times a power of ten, or fewer if it is short. */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final double LEAST_ACROSS = 42;
  private static final double LEAST_UP = 16;

  /** The axis reaches from a round number below the least value to one above the greatest. */
  RoundLogAxis(String title, DoubleSummaryStatistics values) {
    super(title);
    double[] round = round(values.getMin() / 3, values.getMax() * 3, 1, 2, 5).toArray();
    setRange(
        Arrays.stream(round).filter(value -> value < values.getMin()).max().orElseThrow() / 1.1,
        Arrays.stream(round).filter(value -> value > values.getMax()).min().orElseThrow() * 1.1);
  }

  private static DoubleStream round(double low, double high, double... steps) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
        .boxed()
        .flatMapToDouble(power -> Arrays.stream(steps).map(step -> step * Math.pow(10, power)))
        .filter(value -> value >= low && value <= high);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room = across ? area.getWidth() / LEAST_ACROSS : area.getHeight() / LEAST_UP;
    double[] all = round(getLowerBound(), getUpperBound(), 1, 2, 5).toArray();
    double[] ticks =
        all.length <= room ? all : round(getLowerBound(), getUpperBound(), 1).toArray();
    int step = (int) Math.ceil(ticks.length / Math.max(1, room));
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return IntStream.range(0, ticks.length)
        .filter(i -> i % step == 0)
        .mapToObj(
            i ->
                new NumberTick(
                    TickType.MAJOR, ticks[i], ColumnFormat.digits(ticks[i], 1), anchor, anchor, 0))
        .toList();
  }
}
