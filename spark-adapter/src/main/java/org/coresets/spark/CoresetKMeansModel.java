package org.coresets.spark;

import java.util.Arrays;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.GeneralMLWriter;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.mllib.linalg.Vector;
import org.apache.spark.mllib.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * Spark's k-means model, which here also scores arrays that were read from a file. Spark's own
 * refuses them, as their type allows null elements.
 */
public final class CoresetKMeansModel extends KMeansModel {
  private static final long serialVersionUID = 1L;

  CoresetKMeansModel() {
    this(Identifiable.randomUID("coresetKMeans"));
  }

  /** A model without centres, as Spark makes one to read the Params into. */
  public CoresetKMeansModel(String uid) {
    this(uid, new org.apache.spark.mllib.clustering.KMeansModel(new Vector[0]));
  }

  CoresetKMeansModel(String uid, org.apache.spark.mllib.clustering.KMeansModel centres) {
    super(uid, centres);
  }

  /** The reader of saved models. What it loads is a {@code CoresetKMeansModel}. */
  public static MLReader<KMeansModel> read() {
    return NestedFiles.reader(
        CoresetKMeansModel.class,
        (params, inner) -> {
          // Spark's reader would measure Euclidean distances, whatever the Param says.
          Vector[] centres =
              Arrays.stream(((KMeansModel) inner[0]).clusterCenters())
                  .map(Vectors::fromML)
                  .toArray(Vector[]::new);
          var measuring =
              new org.apache.spark.mllib.clustering.KMeansModel(
                  centres, params.getDistanceMeasure(), 0, -1);
          return params.copyValues(new CoresetKMeansModel(params.uid(), measuring), new ParamMap());
        });
  }

  /** Loads a saved model. */
  public static CoresetKMeansModel load(String path) {
    return (CoresetKMeansModel) read().load(path);
  }

  @Override
  public GeneralMLWriter write() {
    return NestedFiles.writer(this, toSpark());
  }

  /** Spark's own model with these centres, for PMML or for use without this library. */
  public KMeansModel toSpark() {
    return super.copy(new ParamMap());
  }

  @Override
  public CoresetKMeansModel copy(ParamMap extra) {
    CoresetKMeansModel copy = copyValues(new CoresetKMeansModel(uid(), parentModel()), extra);
    copy.setSummary(trainingSummary());
    copy.setParent(parent());
    return copy;
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return ArrayFeatures.outputSchema(schema, toSpark());
  }

  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    return ArrayFeatures.transform(dataset, toSpark());
  }
}
