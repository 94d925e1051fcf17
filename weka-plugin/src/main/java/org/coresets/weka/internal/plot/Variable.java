package org.coresets.weka.internal.plot;

import java.util.function.Supplier;
import weka.core.Attribute;

/**
 * What rows can be placed or coloured by: a column, a principal component or their cluster.
 *
 * @param kept its value in each kept row that is drawn
 * @param backdrop its value in each row of the backdrop; empty if that is not known
 */
public record Variable(
    String name, Attribute attribute, Supplier<double[]> kept, Supplier<double[]> backdrop) {
  /** One that goes by its attribute's name. */
  public Variable(Attribute attribute, Supplier<double[]> kept, Supplier<double[]> backdrop) {
    this(attribute.name(), attribute, kept, backdrop);
  }

  @Override
  public String toString() {
    return name;
  }
}
