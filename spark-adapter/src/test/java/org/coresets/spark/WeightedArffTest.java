package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.junit.jupiter.api.Test;

class WeightedArffTest {
  private static String arff(Summary summary) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    WeightedArff.write(summary, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void namesFeaturesAndClassesFromTheMetadata() throws IOException {
    Dataset<?> data =
        Sparks.local()
            .sql(
                "select * from values (1e-7, 2, 'no', \"O'Brien\"), (3d, 0, 'yes', null) t(a, b, c, id)");
    data =
        new VectorAssembler()
            .setInputCols(new String[] {"a", "b"})
            .setOutputCol("features")
            .transform(data);
    data = new StringIndexer().setInputCol("c").setOutputCol("label").fit(data).transform(data);
    assertThat(arff(new CoresetSampler().setObjective("logistic").summarize(data, "id")))
        .isEqualTo(
            """
            @relation 'logistic coreset'
            @attribute 'id' string
            @attribute 'a' numeric
            @attribute 'b' numeric
            @attribute 'label' {'no','yes'}
            @data
            'O\\'Brien',1.0E-7,2.0,'no',{1.0}
            ?,3.0,0.0,'yes',{1.0}
            """);
  }

  @Test
  void sparseRowsStaySparse() throws IOException {
    List<Column> columns = List.of(Column.number("x"), Column.number("x"), Column.text("id"));
    StreamSummary stream =
        new StreamSummary(SummaryPlan.of(columns, ObjectiveType.K_MEANS, 1), Run.seeded(1));
    stream.add(new Row().wrap(new int[] {1}, new double[] {4}), 0.25, new String[] {"a\nb"});
    assertThat(arff(stream.summary()))
        .endsWith("@attribute 'x_' numeric\n@data\n{0 'a\\nb',2 4.0},{0.25}\n");
  }
}
