package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class PlotCommandTest extends CommandFixture {
  @BeforeEach
  void writeThreeGroups() throws IOException {
    Random random = new Random(1);
    write(
        "a.csv",
        "x,y,price\n"
            + rows(
                3000,
                i ->
                    (20 * (i % 3) + random.nextGaussian())
                        + ","
                        + (20 * (i % 3 / 2) + random.nextGaussian())
                        + ","
                        + i % 3));
  }

  private BufferedImage picture() throws IOException {
    return ImageIO.read(folder.resolve("p.png").toFile());
  }

  /** The share of the pixels that have a colour, in one of the picture's equal parts. */
  private static double coloured(BufferedImage image, int column, int line) {
    int width = image.getWidth() / 2;
    int height = 660;
    int[] pixels = image.getRGB(column * width, line * height, width, height, null, 0, width);
    return Arrays.stream(pixels).filter(rgb -> (rgb & 0xff) != ((rgb >> 16) & 0xff)).count()
        / (double) pixels.length;
  }

  @Test
  void aClustererDrawsRowsProfilesAndTheChoiceAndPrintsExactFigures() throws IOException {
    for (CoresetKMeans clusterer : List.of(new CoresetKMeans(), new CoresetKMeansUpdateable())) {
      assertThat(run(clusterer, "-t @a.csv -N -1 -max 5 -size 200 -plot @p.png").succeeded().out())
          .contains("k = 3 stands out", "exactly, from all rows", "33.3%  1000")
          .doesNotContain("±");
      BufferedImage image = picture();
      assertThat(coloured(image, 0, 0)).isBetween(0.002, 0.2);
      assertThat(coloured(image, 1, 0)).isGreaterThan(0.3);
      assertThat(coloured(image, 1, 1)).isBetween(0.002, 0.2);
    }
  }

  @Test
  void aFilterDrawsRowsAndErrorsAndKeepsTheSameRows() throws IOException {
    String plain = run(new ClusteringCoreset(), "-i @a.csv -size 200").succeeded().out();
    String plotted =
        run(new ClusteringCoreset(), "-i @a.csv -size 200 -plot @p.png").succeeded().out();

    assertThat(plotted.substring(plotted.indexOf("@data")))
        .isEqualTo(plain.substring(plain.indexOf("@data")));
    assertThat(coloured(picture(), 0, 0)).isGreaterThan(0.002);
    assertThat(coloured(picture(), 1, 0)).isGreaterThan(0.002);
  }

  @Test
  void whatCannotBeDrawnIsRefusedAtOnce() {
    run(new CoresetKMeans(), "-t @a.csv -plot @p.jpg").failedWith("ends in .png");
    run(new CoresetKMeans(), "-t @a.csv -plot @none/p.png").failedWith("none");
    run(new CoresetKMeans(), "-t @a.csv -d @a.model").succeeded();
    run(new CoresetKMeans(), "-l @a.model -T @a.csv -plot @p.png").failedWith("-plot needs -t");
  }
}
