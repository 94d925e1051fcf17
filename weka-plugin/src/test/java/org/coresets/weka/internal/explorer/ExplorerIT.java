package org.coresets.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.coresets.weka.StockWeka;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real Explorer on a display, with the built zip installed. */
class ExplorerIT {
  @TempDir Path home;

  @Test
  void theMenusAndTheTabWork() throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no display; run under xvfb-run");
    Path csv = home.resolve("points.csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(csv)) {
      out.write("x,<html><b>y\n");
      for (int i = 0; i < 20_000; i++) {
        out.write(10 * (i % 2) + random.nextGaussian() + "," + random.nextGaussian() + "\n");
      }
    }
    Path saved = home.resolve("saved.arff");

    StockWeka.Result result =
        StockWeka.install(home)
            .java(ExplorerTour.class.getName(), csv.toString(), saved.toString());

    assertThat(result.exitCode()).as(result.output()).isZero();
    assertThat(result.output())
        .contains(
            "no data: Failed: Load data in the Preprocess tab",
            "file: Kept 300 of 20000 rows of points.csv",
            "filter menu: true",
            "cluster tab: true",
            "bad size: Failed: Option -size must be a whole number, but is 'many'",
            "stop: Stopped.",
            "loaded: Kept 500 of 20000 rows of points",
            "pictures: [ChartPanel, ChartPanel, ChartPanel, ChartPanel]",
            "chosen: true",
            "picked: false 30",
            "column: <html><b>y, as HTML: false",
            "used: 500 rows of weight 20000",
            "started again: Kept 500 of 20000 rows",
            "undone: 20000 rows",
            "notice left: false",
            "Epsilon 0.05 was met with",
            "saved: 500 rows of weight 20000",
            "warning: This format has no weights",
            "hint: The column coreset_weight holds weights",
            "restored: 500 rows of weight 20000, columns: 2",
            "rows of points, for least-squares on the class x",
            "class: x",
            "failure: Failed: JLabel false",
            "filter: Cost error: worst",
            "workbench: 400 rows of weight 20000")
        .doesNotContain("Exception");
  }
}
