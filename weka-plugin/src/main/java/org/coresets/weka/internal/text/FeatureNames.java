package org.coresets.weka.internal.text;

import org.coresets.weka.internal.rows.Features;
import weka.core.Attribute;

/** Names the features of an encoding for printed models. */
public final class FeatureNames {
  private FeatureNames() {}

  /** A feature's attribute, with the value that it indicates. */
  public static String of(Features features, int feature) {
    Attribute attribute = features.header().attribute(features.encoding().columnOf(feature));
    int value = features.encoding().valueOf(feature);
    return value < 0 || value >= attribute.numValues()
        ? attribute.name()
        : attribute.name() + "=" + attribute.value(value);
  }
}
