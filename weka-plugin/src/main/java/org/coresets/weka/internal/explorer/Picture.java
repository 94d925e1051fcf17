package org.coresets.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;

/** The place of one picture, which holds a note while there is none. */
final class Picture {
  private final JPanel place;

  Picture(String name) {
    place = Widgets.plain(new JPanel(new BorderLayout()), name);
    place.setMinimumSize(new Dimension(100, 100));
    place.setPreferredSize(place.getMinimumSize());
  }

  JPanel place() {
    return place;
  }

  void note(String text) {
    JLabel note = new JLabel("<html><center>" + text, SwingConstants.CENTER);
    note.setOpaque(true);
    note.setBackground(Color.WHITE);
    note.setForeground(Color.GRAY);
    fill(note);
  }

  /** A chart's menu copies and saves it. Dragging zooms, if that is allowed. */
  void draw(Optional<JFreeChart> chart, boolean zooms, String orElse) {
    chart.ifPresentOrElse(present -> fill(panel(present, zooms)), () -> note(orElse));
  }

  /** A chart in which a click picks the nearest whole number of its horizontal axis. */
  void drawPicking(JFreeChart chart, IntConsumer onPick) {
    ChartPanel panel = panel(chart, false);
    panel.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    panel.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            Rectangle2D area = panel.getScreenDataArea();
            if (SwingUtilities.isLeftMouseButton(click)
                && click.getX() >= area.getMinX()
                && click.getX() <= area.getMaxX()) {
              double value =
                  chart
                      .getXYPlot()
                      .getDomainAxis()
                      .java2DToValue(click.getX(), area, chart.getXYPlot().getDomainAxisEdge());
              onPick.accept((int) Math.round(value));
            }
          }
        });
    fill(panel);
  }

  private static ChartPanel panel(JFreeChart chart, boolean zooms) {
    ChartPanel panel = new ChartPanel(chart, false, true, false, zooms, false);
    panel.setMouseZoomable(zooms);
    // Outside these bounds it would stretch the picture, and its letters too.
    panel.setMinimumDrawWidth(1);
    panel.setMinimumDrawHeight(1);
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    return panel;
  }

  private void fill(JComponent content) {
    place.removeAll();
    place.add(content);
    place.revalidate();
    place.repaint();
  }
}
