package org.coresets.weka.internal.scheme;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a scheme answers for its model, which it may not have yet. */
public final class Models {
  private static final String NONE = "No model built yet";

  private Models() {}

  /** Returns the model, or says that there is none yet. */
  public static <M> M built(@Nullable M model) {
    if (model == null) {
      throw new IllegalStateException(NONE);
    }
    return model;
  }

  /** The scheme's name as a title, and then the text for its model. */
  public static <M> String print(Scheme scheme, @Nullable M model, Function<M, String> text) {
    String name = scheme.getClass().getSimpleName();
    String title = name + "\n" + "=".repeat(name.length()) + "\n\n";
    return title + (model == null ? NONE + "." : warnings(scheme) + text.apply(model));
  }

  private static String warnings(Scheme scheme) {
    String warnings =
        scheme instanceof ClustererScheme clusterer
            ? clusterer.warnings
            : scheme instanceof ClassifierScheme classifier ? classifier.warnings : null;
    return warnings == null || warnings.isEmpty() ? "" : warnings + "\n";
  }

  /** Weka's own schemes ignore the case of a measure's name. */
  public static double measure(Map<String, Double> measures, String name) {
    for (Map.Entry<String, Double> measure : measures.entrySet()) {
      if (measure.getKey().equalsIgnoreCase(name)) {
        return measure.getValue();
      }
    }
    throw new IllegalArgumentException(
        "There is no measure '" + name + "'; choose one of " + measures.keySet());
  }
}
