package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.hash.Hasher;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.MessageDigestHasher;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.LinearScalingTransformation;

/** What Tribuo expects of every trainer, and what all of ours promise about their input. */
abstract class TrainerContract<T extends Output<T>> {
  static final int ROWS = 3000;
  static final int SIZE = 200;

  /** A new trainer that keeps at most {@link #SIZE} examples. */
  abstract SummaryTrainer<T, ?, ?> trainer();

  /** New data of {@link #ROWS} examples with the features x0 and x1. */
  abstract MutableDataset<T> data();

  private final MutableDataset<T> data = data();

  private List<String> behaviour(Model<T> model) {
    return Data.behaviour(model, data);
  }

  @Test
  void eachCallDrawsAnewAndCanBeRepeated() {
    Trainer<T> trainer = trainer();
    List<String> first = behaviour(trainer.train(data));
    List<String> second = behaviour(trainer.train(data));
    assertThat(trainer.getInvocationCount()).isEqualTo(2);
    assertThat(second).isNotEqualTo(first);
    assertThat(behaviour(trainer().train(data, Map.of(), 1))).isEqualTo(second);
    trainer.setInvocationCount(0);
    assertThat(behaviour(trainer.train(data))).isEqualTo(first);
    assertThatIllegalArgumentException().isThrownBy(() -> trainer.setInvocationCount(-2));
  }

  @Test
  void aSavedModelsProvenanceRetrainsIt() {
    Trainer<T> trainer = trainer();
    trainer.train(data);
    Model<T> model = trainer.train(data, Map.of("note", new StringProvenance("note", "mine")));
    ModelProvenance provenance = Model.deserialize(model.serialize()).getProvenance();
    assertThat(provenance).isEqualTo(model.getProvenance());
    assertThat(provenance.getClassName()).isEqualTo(model.getClass().getName());
    assertThat(provenance.getDatasetProvenance()).isEqualTo(data.getProvenance());
    assertThat(Data.figure(model, "note")).isEqualTo("mine");
    assertThat((int) Data.figure(model, "coreset-size")).isBetween(SIZE / 2, SIZE);

    Trainer<T> rebuilt = Data.rebuild(provenance.getTrainerProvenance());
    Object count =
        provenance
            .getTrainerProvenance()
            .getInstanceValues()
            .get(TrainerProvenance.TRAIN_INVOCATION_COUNT)
            .getValue();
    assertThat(rebuilt).hasSameClassAs(trainer);
    assertThat(behaviour(rebuilt.train(data, Map.of(), (int) count))).isEqualTo(behaviour(model));
  }

  @Test
  @SuppressWarnings("unchecked")
  void modelsSurviveProtobufJavaSerialisationAndCopying() throws Exception {
    Model<T> model = trainer().train(data);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    for (Object other : List.of(read, Model.deserialize(model.serialize()), model.copy())) {
      assertThat(behaviour((Model<T>) other)).isEqualTo(behaviour(model));
    }
  }

  @Test
  void threadsThatShareAModelGetItsOwnAnswers() throws Exception {
    List<String> expected = behaviour(trainer().train(data));
    Model<T> shared = trainer().train(data);
    Callable<List<String>> asking = () -> behaviour(shared);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<List<String>> answers : pool.invokeAll(Collections.nCopies(24, asking))) {
        assertThat(answers.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void concurrentCallsGiveTheModelsOfConsecutiveOnes() throws Exception {
    Trainer<T> alone = trainer();
    List<List<String>> expected =
        IntStream.range(0, 4).mapToObj(i -> behaviour(alone.train(data))).toList();
    Trainer<T> shared = trainer();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    List<List<String>> actual = new ArrayList<>();
    Callable<Model<T>> call = () -> shared.train(data);
    try {
      for (Future<Model<T>> model : pool.invokeAll(Collections.nCopies(4, call))) {
        actual.add(behaviour(model.get()));
      }
    } finally {
      pool.shutdown();
    }
    assertThat(actual).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void threadsAndShufflingChangeNothingAndNoThreadIsLeft() {
    List<String> expected = behaviour(trainer().withThreads(1).train(data));
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    data.shuffle(true);
    assertThat(behaviour(trainer().withThreads(3).train(data))).isEqualTo(expected);
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Test
  void examplesAndWeightsAreLeftAlone() {
    data.getExample(1).setWeight(7);
    data.getExample(2).setWeight(0);
    List<String> before = Data.contents(data);
    trainer().train(data);
    assertThat(Data.contents(data)).isEqualTo(before);
  }

  @Test
  void anExampleOfWeightZeroIsAbsent() {
    MutableDataset<T> padded =
        Data.of(
            data.getOutputFactory(),
            ROWS + 1,
            i ->
                i > 0
                    ? data.getExample(i - 1)
                    : Data.example(data.getExample(0).getOutput(), 1e6, 1e6));
    padded.getExample(0).setWeight(0);
    assertThat(Data.contents(trainer().summarize(padded)))
        .isEqualTo(Data.contents(trainer().summarize(data)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aBadValueIsNamed(double value) {
    data.getExample(2500).set(new Feature("x1", value));
    data.getExample(2500).setMetadataValue(Example.NAME, "order-17");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer().train(data))
        .withMessageContaining("example 2500 ('order-17'), feature 'x1' is " + value);
  }

  @ParameterizedTest
  @ValueSource(floats = {-1, Float.NaN, Float.POSITIVE_INFINITY})
  void aBadWeightIsNamed(float weight) {
    data.getExample(41).setWeight(weight);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer().train(data))
        .withMessageContaining("weight of example 41");
  }

  @Test
  void emptyDataIsRefused() {
    data.forEach(example -> example.setWeight(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer().train(data))
        .withMessageContaining("weight above 0");
    data.clear();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trainer().train(data))
        .withMessageContaining("no examples");
  }

  @Test
  void badOptionsAreRefusedAtOnce() {
    assertThatIllegalArgumentException().isThrownBy(() -> trainer().withSize(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> trainer().withThreads(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> trainer().withEpsilon(1.5));
  }

  @Test
  void anInterruptStopsTraining() {
    Trainer<T> trainer = trainer();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> trainer.train(data)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aSavedModelDoesNotGrowWithTheData() {
    int few = trainer().withSize(50).train(data).serialize().getSerializedSize();
    // Data that is kept whole has no measured figures in its provenance.
    int all = trainer().withSize(ROWS - 1).train(data).serialize().getSerializedSize();
    assertThat(all).isCloseTo(few, within(100));
  }

  @Test
  void itWorksInsideTransformationAndHashing() {
    TransformationMap scaling = new TransformationMap(List.of(new LinearScalingTransformation()));
    Model<T> transformed = new TransformTrainer<>(trainer(), scaling).train(data);
    assertThat(transformed.predict(data)).hasSize(ROWS);

    Hasher hasher = new MessageDigestHasher("SHA1", "a long salt");
    Model<T> hashed = new HashingTrainer<>(trainer(), hasher).train(data);
    assertThat(hashed.getFeatureIDMap().keySet()).hasSize(2).doesNotContain("x0");
    assertThat(behaviour(hashed).stream().distinct()).hasSizeGreaterThan(1);
  }
}
