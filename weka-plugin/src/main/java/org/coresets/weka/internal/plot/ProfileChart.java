package org.coresets.weka.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coresets.clustering.ClusterProfiles;
import org.coresets.clustering.ClusterProfiles.Trait;
import org.coresets.weka.internal.profile.TraitNames;
import org.coresets.weka.internal.text.Lines;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import weka.core.Instances;

/** The profiles as a heat map: a line for each telling column, and a column for each cluster. */
public final class ProfileChart {
  private static final int MOST_LINES = 14;
  private static final int MOST_CLUSTERS = 200;
  private static final int LONGEST_LABEL = 36;
  private static final Color SHARES = new Color(110, 110, 110);

  private record Cell(String text, Color colour) {}

  private ProfileChart() {}

  /** Empty where no column sets a cluster apart, or the clusters are too many to draw. */
  public static Optional<JFreeChart> of(Instances header, ClusterProfiles profiles) {
    TraitNames names = new TraitNames(header, profiles);
    List<Trait> traits =
        profiles.clusters() > MOST_CLUSTERS ? List.of() : names.mostTelling(MOST_LINES);
    if (traits.isEmpty()) {
      return Optional.empty();
    }
    List<String> labels = new ArrayList<>(List.of("share of the data"));
    List<List<Cell>> cells = new ArrayList<>(List.of(shares(names, profiles)));
    for (Trait trait : traits) {
      labels.add(Lines.shorten(names.name(trait), LONGEST_LABEL));
      cells.add(line(trait, names, profiles));
    }
    List<String> clusters =
        IntStream.range(0, profiles.clusters()).mapToObj(Integer::toString).toList();
    LabelAxis across = Style.styled(new LabelAxis("cluster", clusters));
    LabelAxis down = Style.styled(new LabelAxis(null, labels));
    down.setInverted(true);
    XYPlot plot = new XYPlot(null, across, down, null);
    plot.addAnnotation(new Grid(cells));
    String caption =
        (profiles.isExact() ? "Profiles" : "Estimated profiles")
            + ": orange is above all the data, blue below";
    return Optional.of(Style.chart(plot, caption, false));
  }

  private static List<Cell> shares(TraitNames names, ClusterProfiles profiles) {
    double most =
        IntStream.range(0, profiles.clusters()).mapToDouble(profiles::share).max().orElse(1);
    return IntStream.range(0, profiles.clusters())
        .mapToObj(
            c ->
                new Cell(
                    names.share(c),
                    Style.between(Color.WHITE, SHARES, 0.5 * profiles.share(c) / most)))
        .toList();
  }

  /** Full colour is the line's greatest contrast, or one deviation if that is more. */
  private static List<Cell> line(Trait of, TraitNames names, ClusterProfiles profiles) {
    List<Trait> traits =
        IntStream.range(0, profiles.clusters())
            .mapToObj(c -> profiles.trait(c, of.column(), of.value()))
            .toList();
    double full = traits.stream().mapToDouble(ProfileChart::strength).reduce(1, Math::max);
    return traits.stream()
        .map(
            trait ->
                new Cell(
                    names.level(trait),
                    Style.between(
                        Color.WHITE,
                        trait.contrast() > 0 ? Style.ORANGE : Style.BLUE,
                        0.7 * strength(trait) / full)))
        .toList();
  }

  private static double strength(Trait trait) {
    return Double.isNaN(trait.contrast()) ? 0 : Math.abs(trait.contrast());
  }

  /** Paints the cells, and the figures of those lines in which all fit. */
  private static final class Grid extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private final transient List<List<Cell>> cells;

    Grid(List<List<Cell>> cells) {
      this.cells = cells;
    }

    @Override
    public void draw(
        Graphics2D graphics,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis across,
        ValueAxis down,
        int index,
        PlotRenderingInfo info) {
      double width = area.getWidth() / cells.get(0).size();
      double height = area.getHeight() / cells.size();
      graphics.setFont(Style.FONT.deriveFont(10f));
      for (int line = 0; line < cells.size(); line++) {
        List<Cell> row = cells.get(line);
        boolean fits =
            height >= 10
                && row.stream()
                    .allMatch(cell -> graphics.getFontMetrics().stringWidth(cell.text) < width - 1);
        for (int c = 0; c < row.size(); c++) {
          Rectangle2D box =
              new Rectangle2D.Double(
                  area.getX() + c * width, area.getY() + line * height, width, height);
          graphics.setPaint(row.get(c).colour);
          graphics.fill(box);
          if (fits) {
            graphics.setPaint(Color.BLACK);
            TextUtils.drawAlignedString(
                row.get(c).text,
                graphics,
                (float) box.getCenterX(),
                (float) box.getCenterY(),
                TextAnchor.CENTER);
          }
        }
      }
    }
  }
}
