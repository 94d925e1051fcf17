package org.coresets.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.classification.DecisionTreeClassifier;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Writes a release's files for {@link SavedModelsTest}, into a folder that must be new. */
@EnabledIfSystemProperty(named = "saved.release", matches = ".+")
class SavedModelsWriter {
  private final Path folder =
      Path.of("src/test/resources/saved", System.getProperty("saved.release"));

  @Test
  void write() throws IOException {
    Files.createDirectory(folder);
    CoresetSampler sampler = new CoresetSampler().setK(3).setSize(400);
    KMeans kMeans = new KMeans().setK(3).setSeed(1).setWeightCol("weight");
    new Pipeline()
        .setStages(new PipelineStage[] {sampler, kMeans})
        .fit(Sparks.data(6000, 6000))
        .copy(new ParamMap().put(sampler.passThrough(), true))
        .save(folder.resolve("pipeline").toString());
    new CoresetSampler()
        .setObjective("least-squares")
        .setK(7)
        .setSize(50)
        .setEpsilon(0.25)
        .setSeed(1L << 40)
        .setFeaturesCol("x")
        .setLabelCol("y")
        .setInputWeightCol("before")
        .setWeightCol("after")
        .save(folder.resolve("sampler").toString());
    writeEstimators();
    tidy();
  }

  private void writeEstimators() throws IOException {
    Dataset<Row> data = Sparks.data(6000, 6000);
    new CoresetKMeans().setK(3).fit(data).save(folder.resolve("k-means").toString());
    CoresetEstimator tree =
        new CoresetEstimator()
            .setEstimator(new DecisionTreeClassifier("tree").setMaxDepth(2))
            .setSize(500);
    tree.save(folder.resolve("estimator").toString());
    tree.fit(data.withColumn("label", functions.expr("id % 2")))
        .save(folder.resolve("tree").toString());
  }

  /**
   * Drops Hadoop's checksums and markers, and shortens names so that Windows can check them out.
   */
  private void tidy() throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        String name = file.getFileName().toString();
        if (name.startsWith("part-")) {
          Files.move(file, file.resolveSibling(name.replaceFirst("(part-\\d+)[^.]*", "$1")));
        } else {
          Files.delete(file);
        }
      }
    }
  }
}
