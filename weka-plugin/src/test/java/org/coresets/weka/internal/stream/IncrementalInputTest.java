package org.coresets.weka.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.core.converters.ArffLoader;
import weka.core.converters.ArffLoader.ArffReader;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.unsupervised.instance.ClusteringCoreset;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.BaseStep;
import weka.knowledgeflow.steps.IncrementalClusterer;
import weka.knowledgeflow.steps.Loader;
import weka.knowledgeflow.steps.Step;
import weka.knowledgeflow.steps.StreamToCoreset;

class IncrementalInputTest {
  private static final int MANY = 100_000;

  /** Rows lie from 0 to 9, but for the last five, which lie at 1000. */
  private static String arff(int rows) {
    return "@relation r\n@attribute x real\n@attribute note string\n@data\n"
        + IntStream.range(0, rows)
            .mapToObj(i -> x(i, rows) + ",row" + i + "\n")
            .collect(Collectors.joining());
  }

  private static int x(int row, int rows) {
    return row < rows - 5 ? row % 10 : 1000;
  }

  private static ClusteringCoreset filter() {
    ClusteringCoreset filter = new ClusteringCoreset();
    filter.setSize(100);
    return filter;
  }

  private static void assertSummarises(Instances kept, int rows) {
    assertThat(kept).hasSizeBetween(50, 100);
    assertThat(kept.sumOfWeights()).isCloseTo(rows, within(1e-6));
    assertThat(
            kept.stream().filter(row -> row.value(0) == 1000).mapToDouble(Instance::weight).sum())
        .isCloseTo(5, within(1e-6));
    assertThat(kept)
        .allMatch(
            row -> row.value(0) == x(Integer.parseInt(row.stringValue(1).substring(3)), rows));
  }

  @Test
  void aFilterHoldsFewOfTheRowsThatArriveOneByOne() throws Exception {
    ArffReader reader = new ArffReader(new StringReader(arff(MANY)), 0, false);
    Instances header = reader.getStructure();
    Filter filter = filter();
    filter.setInputFormat(header);
    for (int i = 0; i < MANY; i++) {
      assertThat(filter.input(reader.readInstance(header))).isFalse();
    }
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    SerializationHelper.write(saved, filter);
    assertThat(saved.size()).isLessThan(MANY);
    Filter copy = Filter.makeCopy(filter);
    Instances none = new Instances(header, 0);
    assertSummarises(Filter.useFilter(none, filter), MANY);
    assertSummarises(Filter.useFilter(none, copy), MANY);
    assertThat(Filter.useFilter(new Instances(new StringReader(arff(300))), filter)).hasSize(300);
  }

  @Test
  void aFilterWorksInsideMultiFilter() throws Exception {
    Instances data = new Instances(new StringReader(arff(1000)));
    MultiFilter chain = new MultiFilter();
    chain.setFilters(new Filter[] {filter()});
    chain.setInputFormat(data);
    assertSummarises(Filter.useFilter(data, chain), 1000);
  }

  @Test
  void aClustererAnswersWithoutUpdateFinishedAndGoesOnAfterSaving() throws Exception {
    Instances data = new Instances(new StringReader(arff(20_005)));
    CoresetKMeansUpdateable first = new CoresetKMeansUpdateable();
    first.setSize(200);
    first.buildClusterer(new Instances(data, 0));
    for (Instance row : data.subList(0, 20_000)) {
      first.updateClusterer(row);
    }
    assertThat(centres(first)).containsExactly(new double[] {2, 7}, within(0.6));

    CoresetKMeansUpdateable loaded =
        (CoresetKMeansUpdateable) new SerializedObject(first).getObject();
    for (Instance row : data.subList(20_000, 20_005)) {
      row.setWeight(100);
      loaded.updateClusterer(row);
    }
    assertThat(centres(loaded)).containsExactly(new double[] {4.5, 1000}, within(0.2));
    assertThat(Arrays.stream(loaded.getClusterSizes()).sum()).isCloseTo(20_500, within(1e-6));
    assertThat(loaded.toString()).contains("Rows in: 20005");
  }

  private static double[] centres(CoresetKMeansUpdateable clusterer) {
    return Arrays.stream(clusterer.getClusterCentroids().attributeToDoubleArray(0))
        .sorted()
        .toArray();
  }

  @Test
  void aClustererNamesWhatItRefuses() throws Exception {
    Instances data = new Instances(new StringReader(arff(10)));
    CoresetKMeansUpdateable clusterer = new CoresetKMeansUpdateable();
    clusterer.buildClusterer(data);
    Instance infinite = new DenseInstance(1, new double[] {Double.POSITIVE_INFINITY, 0});
    assertThatThrownBy(() -> clusterer.updateClusterer(infinite))
        .hasMessageContainingAll("row 11", "'x'");
    clusterer.setPolishingPasses(1);
    assertThatThrownBy(() -> clusterer.buildClusterer(data)).hasMessageContaining("-polish");
  }

  @Test
  void theKnowledgeFlowStreamsIntoOurSteps(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a.arff"), arff(2000));
    StreamToCoreset summariser = new StreamToCoreset();
    summariser.setFilter(filter());
    assertSummarises(runFlow(file, summariser, StepManager.CON_DATASET).getPrimaryPayload(), 2000);

    StreamToCoreset reporter = new StreamToCoreset();
    reporter.setFilter(filter());
    assertThat(runFlow(file, reporter, StepManager.CON_TEXT).<String>getPrimaryPayload())
        .containsPattern("Kept \\d+ of 2000 rows of r\nCost error: worst");

    Data trained = runFlow(file, new IncrementalClusterer(), StepManager.CON_BATCH_CLUSTERER);
    assertThat(centres(trained.getPrimaryPayload()))
        .containsExactly(new double[] {4.5, 1000}, within(0.01));
  }

  private static Data runFlow(Path file, Step step, String result) throws Exception {
    Loader loader = new Loader();
    loader.setLoader(arffLoader(file));
    Receiving end = new Receiving();
    Flow flow = new Flow();
    List<StepManagerImpl> steps = Stream.of(loader, step, end).map(StepManagerImpl::new).toList();
    steps.forEach(flow::addStep);
    assertThat(flow.connectSteps(steps.get(0), steps.get(1), StepManager.CON_INSTANCE)).isTrue();
    assertThat(flow.connectSteps(steps.get(1), steps.get(2), result)).isTrue();
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.run();
    runner.waitUntilFinished();
    return end.received.get(20, TimeUnit.SECONDS);
  }

  private static final class Receiving extends BaseStep {
    private static final long serialVersionUID = 1L;

    final transient CompletableFuture<Data> received = new CompletableFuture<>();

    @Override
    public void stepInit() {}

    @Override
    public List<String> getIncomingConnectionTypes() {
      return List.of(
          StepManager.CON_DATASET, StepManager.CON_TEXT, StepManager.CON_BATCH_CLUSTERER);
    }

    @Override
    public List<String> getOutgoingConnectionTypes() {
      return List.of();
    }

    @Override
    public void processIncoming(Data data) {
      received.complete(data);
      getStepManager().finished();
    }
  }

  private static ArffLoader arffLoader(Path file) throws IOException {
    ArffLoader loader = new ArffLoader();
    loader.setFile(file.toFile());
    return loader;
  }
}
