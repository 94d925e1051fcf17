package org.coresets.weka.internal.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.coresets.io.internal.write.SafeFile;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.profile.Profiler;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Writes the tab's pictures side by side into one PNG file. */
public final class PictureFile {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 440;
  private static final double SHARPNESS = 1.5;

  private final Path path;

  private PictureFile(Path path) {
    this.path = path;
  }

  /** Null for an empty name. Fails now on what would otherwise fail after the work. */
  public static @Nullable PictureFile named(String name) throws IOException {
    if (name.isEmpty()) {
      return null;
    } else if (!name.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new IllegalArgumentException("-plot takes a name that ends in .png, not " + name);
    }
    SafeFile.requireWritable(Path.of(name));
    return new PictureFile(Path.of(name));
  }

  /** A clusterer's pictures: its rows, its profiles, and the choice of k if it made one. */
  public void writeClusters(Profiler profiler, Backdrop backdrop) throws IOException {
    Clusters model = profiler.model();
    write(
        () ->
            Stream.of(
                rows(new RowScene(profiler.kept(), backdrop.rows(), model, Run.seeded(1))),
                ProfileChart.of(profiler.kept(), profiler.profiles()),
                model.choice().map(curve -> ChoiceChart.of(curve, model.clusters()))));
  }

  /** A filter's pictures: its rows, and the error by size if that was measured. */
  public void writeSummary(
      FilterScheme filter, Instances summary, Backdrop backdrop, List<QualityReport> errorBySize)
      throws IOException {
    write(
        () ->
            Stream.of(
                rows(new RowScene(summary, backdrop.rows(), null, Run.seeded(1))),
                ErrorChart.of(filter, errorBySize, summary.size())));
  }

  private static Optional<JFreeChart> rows(RowScene scene) {
    return scene
        .defaultAxis(0)
        .flatMap(
            x ->
                RowChart.of(
                    scene, x, scene.defaultAxis(1).orElse(x), scene.defaultColour().orElse(null)));
  }

  private void write(Supplier<Stream<Optional<JFreeChart>>> pictures) throws IOException {
    try {
      write(pictures.get().flatMap(Optional::stream).toList());
    } catch (InternalError | LinkageError lacking) {
      throw new IllegalStateException(
          "-plot needs a Java with fonts; on Linux, install fontconfig and a font", lacking);
    }
  }

  private void write(List<JFreeChart> charts) throws IOException {
    if (charts.isEmpty()) {
      throw new IllegalArgumentException("There is nothing to plot: no row has values to draw");
    }
    int across = Math.min(2, charts.size());
    int down = (charts.size() + 1) / 2;
    BufferedImage image =
        new BufferedImage(
            (int) (SHARPNESS * WIDTH * across),
            (int) (SHARPNESS * HEIGHT * down),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SHARPNESS, SHARPNESS);
    for (int i = 0; i < charts.size(); i++) {
      int span = i == charts.size() - 1 && i % 2 == 0 ? across : 1;
      charts
          .get(i)
          .draw(graphics, new Rectangle(i % 2 * WIDTH, i / 2 * HEIGHT, span * WIDTH, HEIGHT));
    }
    graphics.dispose();
    SafeFile.write(path, out -> ImageIO.write(image, "png", out));
  }
}
