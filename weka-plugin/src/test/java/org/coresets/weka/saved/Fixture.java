package org.coresets.weka.saved;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.clusterers.DensityBasedClusterer;
import weka.clusterers.UpdateableClusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.filters.Filter;

/** A line of {@code cases.txt}: a model that a release saved, and the answers that it gave. */
record Fixture(String name, Task task, String command) {
  static final Path FOLDER = Path.of("src/test/resources/saved-models");

  static List<Fixture> all() throws IOException {
    return Files.readAllLines(FOLDER.resolve("cases.txt")).stream()
        .filter(line -> !line.startsWith("#") && !line.isBlank())
        .map(line -> line.split(" +", 3))
        .map(words -> new Fixture(words[0], Task.valueOf(words[1]), words[2]))
        .toList();
  }

  Path modelFile() {
    return FOLDER.resolve(name + ".model");
  }

  private Path answerFile() {
    return FOLDER.resolve(name + ".txt");
  }

  Object load() throws Exception {
    return SerializationHelper.read(modelFile().toString());
  }

  /** The scheme with its options, untrained. */
  OptionHandler create() throws Exception {
    String[] words = Utils.splitOptions(command);
    OptionHandler scheme =
        Class.forName(words[0]).asSubclass(OptionHandler.class).getConstructor().newInstance();
    scheme.setOptions(Arrays.copyOfRange(words, 1, words.length));
    return scheme;
  }

  /** Trains the scheme with today's code. */
  Object train(int rows) throws Exception {
    Object scheme = create();
    Instances data = task.training(rows);
    if (scheme instanceof Filter filter) {
      filter.setInputFormat(data);
      Filter.useFilter(data, filter);
    } else if (scheme instanceof Classifier classifier) {
      classifier.buildClassifier(data);
    } else if (task == Task.CLUSTER_LATER) {
      ((Clusterer) scheme).buildClusterer(new Instances(data, 0));
      for (Instance row : data) {
        ((UpdateableClusterer) scheme).updateClusterer(row);
      }
    } else {
      ((Clusterer) scheme).buildClusterer(data);
    }
    return scheme;
  }

  /** For each probe: probabilities and any log density, a prediction, or the numeric output. */
  double[][] answers(Object model) throws Exception {
    Instances rows =
        model instanceof Filter filter ? Filter.useFilter(task.probes(), filter) : task.probes();
    double[][] answers = new double[rows.size()][];
    for (int i = 0; i < answers.length; i++) {
      answers[i] = answer(model, rows.get(i));
    }
    return answers;
  }

  static double[] answer(Object model, Instance row) throws Exception {
    if (model instanceof Classifier classifier) {
      row.setClassMissing();
      return classifier.distributionForInstance(row);
    } else if (model instanceof DensityBasedClusterer density) {
      return DoubleStream.concat(
              Arrays.stream(density.distributionForInstance(row)),
              DoubleStream.of(density.logDensityForInstance(row)))
          .toArray();
    } else if (model instanceof Clusterer clusterer) {
      return clusterer.distributionForInstance(row);
    }
    return IntStream.range(0, row.numAttributes())
        .filter(c -> row.attribute(c).isNumeric())
        .mapToDouble(row::value)
        .toArray();
  }

  /** A model that was saved unfitted has no answers of its own: a later solver gives them. */
  boolean hasRecordedAnswers() {
    return task != Task.CLUSTER_LATER;
  }

  double[][] recordedAnswers() throws IOException {
    return Files.readAllLines(answerFile()).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** Writes the files, and fails if one exists. */
  void add() throws Exception {
    Object model = train(Task.ROWS);
    try (OutputStream out = Files.newOutputStream(modelFile(), StandardOpenOption.CREATE_NEW)) {
      SerializationHelper.write(out, model);
    }
    if (hasRecordedAnswers()) {
      List<String> lines = new ArrayList<>();
      for (double[] answer : answers(model)) {
        lines.add(
            Arrays.stream(answer).mapToObj(Double::toString).collect(Collectors.joining(" ")));
      }
      Files.write(answerFile(), lines, StandardOpenOption.CREATE_NEW);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
