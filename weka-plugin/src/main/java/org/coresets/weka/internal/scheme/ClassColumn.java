package org.coresets.weka.internal.scheme;

import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;

/** Checks the class of a file. Weka's own test names neither the column nor a way out. */
public final class ClassColumn {
  private ClassColumn() {}

  /** Tests the kind alone, so the header need not have its nominal values yet. */
  public static void requireKind(Capabilities capabilities, Instances header) {
    if (header.classIndex() < 0) {
      return;
    }
    Attribute column = header.classAttribute();
    boolean takesCategories =
        capabilities.handles(Capability.NOMINAL_CLASS)
            || capabilities.handles(Capability.BINARY_CLASS);
    if (column.type() == Attribute.NUMERIC && !capabilities.handles(Capability.NUMERIC_CLASS)) {
      throw new IllegalArgumentException(
          "The class '%s' holds numbers, but this scheme needs categories. Choose another with -c, or give -nominal-columns for it."
              .formatted(column.name()));
    } else if (column.isNominal() && !takesCategories) {
      throw new IllegalArgumentException(
          "The class '%s' holds categories, but this scheme needs numbers. Choose another with -c."
              .formatted(column.name()));
    }
  }
}
