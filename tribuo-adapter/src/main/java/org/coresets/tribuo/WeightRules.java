package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.tribuo.Trainer;

/**
 * What Tribuo 4.3's trainers do with example weights. Their {@code WeightedExamples} marker cannot
 * be trusted either way. Trainers are known by name and read through their provenance, so that
 * their modules need not be on the class path.
 */
final class WeightRules {
  private static final String USE_ANOTHER =
      "Wrap one that honours weights, such as LinearSGDTrainer, or use CoresetLearnerTrainer, which"
          + " needs none and also serves trees";

  private static final Set<String> READ_AS_REPEATS =
      Set.of(
          "KMeansTrainer", "AbstractCARTTrainer", "MultinomialNaiveBayesTrainer", "XGBoostTrainer");

  private static final Set<String> TREES = Set.of("AbstractCARTTrainer", "XGBoostTrainer");
  private static final Set<String> IGNORING =
      Set.of(
          "LibLinearTrainer",
          "LibSVMTrainer",
          "ElasticNetCDTrainer",
          "KNNTrainer",
          "HdbscanTrainer",
          "DummyClassifierTrainer",
          "DummyRegressionTrainer");

  private static final Set<String> IGNORING_OPTIMISERS = Set.of("Adam", "AdaDelta");

  private static final Set<String> WEIGHING_OPTIMISERS =
      Set.of("AdaGrad", "AdaGradRDA", "SGD", "Pegasos", "RMSProp");

  private final ClassLoader loader;
  private final WeightScale vouched;

  private WeightRules(ClassLoader loader, WeightScale vouched) {
    this.loader = loader;
    this.vouched = vouched;
  }

  /**
   * The scale to give the trainer: the one vouched for, or else the one it is known to need.
   *
   * @throws IllegalArgumentException if it is known to mishandle weights, or is not known at all
   */
  static WeightScale scaleFor(Trainer<?> trainer, WeightScale vouched) {
    WeightRules rules = new WeightRules(trainer.getClass().getClassLoader(), vouched);
    WeightScale needed = rules.needs(trainer.getClass(), trainer.getProvenance());
    return vouched == WeightScale.AUTOMATIC ? needed : vouched;
  }

  /** Whether the trainer is known to honour weights. */
  static boolean honoursWeights(Trainer<?> trainer) {
    try {
      scaleFor(trainer, WeightScale.AUTOMATIC);
      return true;
    } catch (IllegalArgumentException refusal) {
      return false;
    }
  }

  /** Whether the trainer, or one inside it, builds decision trees. */
  static boolean growsTrees(Trainer<?> trainer) {
    WeightRules rules = new WeightRules(trainer.getClass().getClassLoader(), WeightScale.AUTOMATIC);
    return rules.growsTrees(trainer.getProvenance());
  }

  private boolean growsTrees(ConfiguredObjectProvenance trainer) {
    return !Collections.disjoint(families(classOf(trainer)), TREES)
        || (trainer.getConfiguredParameters().get("innerTrainer")
                instanceof ConfiguredObjectProvenance inner
            && growsTrees(inner));
  }

  private WeightScale needs(Class<?> trainer, ConfiguredObjectProvenance options) {
    if (SummaryTrainer.class.isAssignableFrom(trainer) || trainer == CoresetLearnerTrainer.class) {
      return WeightScale.TOTAL;
    }
    for (String family : families(trainer)) {
      if (READ_AS_REPEATS.contains(family)) {
        return WeightScale.TOTAL;
      }
      if (IGNORING.contains(family)) {
        throw refusal(trainer, "it ignores example weights", USE_ANOTHER);
      }
      switch (family) {
        case "AbstractSGDTrainer" -> {
          if (!isSetTo(options, "minibatchSize", 1)) {
            throw refusal(
                trainer, "a minibatch averages its examples' weights", "Set minibatchSize to 1");
          }
          checkOptimiser(trainer, part(options, "optimiser"));
          return WeightScale.MEAN_ONE;
        }
        case "KernelSVMTrainer" -> {
          return WeightScale.MEAN_ONE;
        }
        case "BaggingTrainer", "HashingTrainer" -> {
          ConfiguredObjectProvenance inner = part(options, "innerTrainer");
          return needs(classOf(inner), inner);
        }
        case "SLMTrainer" -> {
          if (!isSetTo(options, "normalize", false)) {
            throw refusal(
                trainer,
                "it normalises the features after weighing them, which gives a wrong fit",
                "Use new SLMTrainer(false)");
          }
          return WeightScale.TOTAL;
        }
        case "AdaBoostTrainer" ->
            throw refusal(trainer, "it overwrites example weights with its own", USE_ANOTHER);
        case "TransformTrainer" ->
            throw refusal(
                trainer,
                "transformations ignore example weights",
                "Put the TransformTrainer outside, around the CoresetTrainer");
        default -> {}
      }
    }
    return unknown(trainer, "it");
  }

  private void checkOptimiser(Class<?> trainer, ConfiguredObjectProvenance optimiser) {
    Class<?> type = classOf(optimiser);
    List<String> families = families(type);
    String name = "its optimiser " + type.getSimpleName();
    if (families.contains("ParameterAveraging")) {
      checkOptimiser(trainer, part(optimiser, "optimiser"));
    } else if (!Collections.disjoint(families, IGNORING_OPTIMISERS)) {
      throw refusal(trainer, name + " ignores example weights", "Use AdaGrad, RMSProp or SGD");
    } else if (Collections.disjoint(families, WEIGHING_OPTIMISERS)) {
      unknown(trainer, name);
    }
  }

  private WeightScale unknown(Class<?> trainer, String subject) {
    if (vouched == WeightScale.AUTOMATIC) {
      throw refusal(
          trainer,
          subject + " is not known to honour example weights",
          "If it does, vouch for it: pass WeightScale.TOTAL or MEAN_ONE to the constructor, or set"
              + " the property weightScale");
    }
    return vouched;
  }

  /** The simple names of Tribuo's classes among a class and its ancestors, nearest first. */
  private static List<String> families(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .filter(ancestor -> ancestor.getName().startsWith("org.tribuo."))
        .map(Class::getSimpleName)
        .toList();
  }

  private Class<?> classOf(ConfiguredObjectProvenance provenance) {
    try {
      return Class.forName(provenance.getClassName(), false, loader);
    } catch (ClassNotFoundException e) {
      // Tribuo's loader cannot always see the user's classes, and those are unknown anyway.
      return Object.class;
    }
  }

  private static ConfiguredObjectProvenance part(ConfiguredObjectProvenance options, String name) {
    return (ConfiguredObjectProvenance)
        Objects.requireNonNull(options.getConfiguredParameters().get(name), name);
  }

  private static boolean isSetTo(ConfiguredObjectProvenance options, String name, Object value) {
    return options.getConfiguredParameters().get(name) instanceof PrimitiveProvenance<?> option
        && value.equals(option.getValue());
  }

  private static IllegalArgumentException refusal(Class<?> trainer, String reason, String remedy) {
    return new IllegalArgumentException(
        "%s cannot learn from a coreset: %s. %s.".formatted(trainer.getName(), reason, remedy));
  }
}
