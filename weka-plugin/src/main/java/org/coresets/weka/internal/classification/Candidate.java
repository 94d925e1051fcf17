package org.coresets.weka.internal.classification;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.CVParameterSelection;
import weka.classifiers.meta.MultiScheme;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * One of the classifiers that {@code -W} stands for. Weka's searches would cross-validate on the
 * subset, whose rows are far harder than the data's. So they are taken apart, and their candidates
 * are ranked on held-out rows.
 */
public record Candidate(Classifier classifier, String name) {
  private static final int MOST_CANDIDATES = 1000;

  /** Schemes that tune themselves on their training rows. */
  private static final Pattern SEARCHES =
      Pattern.compile(
          "\\.meta\\.(CVParameterSelection|MultiScheme|GridSearch|MultiSearch|ThresholdSelector"
              + "|IterativeClassifierOptimizer|AutoWEKAClassifier)\\b");

  /**
   * The classifier itself, or the candidates of a CVParameterSelection or MultiScheme, also within
   * each other.
   *
   * @param rows the number of rows that the bound {@code I} stands for
   */
  public static List<Candidate> of(Classifier classifier, Instances header, int rows)
      throws Exception {
    List<Candidate> candidates = new ArrayList<>();
    if (classifier instanceof MultiScheme choice) {
      for (Classifier member : choice.getClassifiers()) {
        List<Candidate> own = of(member, header, rows);
        candidates.addAll(own.size() > 1 ? own : List.of(spelled(own.get(0).classifier)));
      }
    } else if (classifier instanceof CVParameterSelection grid) {
      Classifier base = grid.getClassifier();
      candidates.add(new Candidate(base, base.getClass().getSimpleName()));
      for (Object parameter : grid.getCVParameters()) {
        candidates = varied(candidates, parameter.toString(), header, rows);
      }
    } else {
      candidates.add(new Candidate(classifier, classifier.getClass().getSimpleName()));
    }
    return candidates;
  }

  private static Candidate spelled(Classifier classifier) {
    String packagePrefix = classifier.getClass().getPackageName() + ".";
    return new Candidate(
        classifier, Utils.toCommandLine(classifier).substring(packagePrefix.length()));
  }

  /** The parameter is a flag, two bounds, a number of steps, and perhaps R for rounding. */
  private static List<Candidate> varied(
      List<Candidate> bases, String parameter, Instances header, int rows) throws Exception {
    String[] parts = parameter.split(" ", -1);
    double lower = Double.parseDouble(parts[1]);
    double upper =
        switch (parts[2]) {
          case "A" -> header.numAttributes();
          case "I" -> rows;
          default -> Double.parseDouble(parts[2]);
        };
    double steps = Double.parseDouble(parts[3]);
    if (!(steps >= 1 && steps * bases.size() <= MOST_CANDIDATES)) {
      throw new IllegalArgumentException(
          "Option -W: with -P \"%s\", the grid must still have from 1 to %d points"
              .formatted(parameter, MOST_CANDIDATES));
    }
    List<String> values =
        IntStream.range(0, (int) steps)
            .mapToDouble(step -> step == 0 ? lower : lower + (upper - lower) * step / (steps - 1))
            .map(value -> parts.length > 4 ? Math.rint(value) : value)
            .mapToObj(
                v -> new BigDecimal(v, new MathContext(12)).stripTrailingZeros().toPlainString())
            .distinct()
            .toList();
    List<Candidate> varied = new ArrayList<>();
    for (Candidate base : bases) {
      for (String value : values) {
        varied.add(base.with(parts[0], value));
      }
    }
    return varied;
  }

  private Candidate with(String flag, String value) throws Exception {
    String changed = name + " -" + flag + " " + value;
    Classifier copy = AbstractClassifier.makeCopy(classifier);
    if (!(copy instanceof OptionHandler handler)) {
      throw new IllegalArgumentException("Option -W: " + name + " has no options to search");
    }
    try {
      String[] others = handler.getOptions();
      Utils.getOption(flag, others);
      String[] options =
          Stream.concat(Stream.of("-" + flag, value), Stream.of(others)).toArray(String[]::new);
      handler.setOptions(options);
      Utils.checkForRemainingOptions(options);
    } catch (Exception e) {
      throw new IllegalArgumentException("Option -W: " + changed + ": " + e.getMessage(), e);
    }
    return new Candidate(copy, changed);
  }

  /** A line of warning if a search is left that could not be taken apart; else nothing. */
  public static String warning(List<Candidate> candidates) {
    return candidates.stream()
        .flatMap(candidate -> SEARCHES.matcher(Utils.toCommandLine(candidate.classifier)).results())
        .findFirst()
        .map(
            search ->
                "Warning: "
                    + search.group(1)
                    + " ranks its candidates on the subset, which does not represent the data. Put a"
                    + " CVParameterSelection or MultiScheme directly in -W: theirs are ranked on"
                    + " held-out rows.\n")
        .orElse("");
  }
}
