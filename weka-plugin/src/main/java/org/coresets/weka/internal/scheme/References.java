package org.coresets.weka.internal.scheme;

import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;

/** Literature for the schemes' help texts. */
public final class References {
  private References() {}

  /** A scheme's description for the GUI, followed by its literature. */
  public static String after(String description, Scheme scheme) {
    return description + "\n\nFor more information see:\n\n" + scheme.getTechnicalInformation();
  }

  /** The survey that the package implements. */
  public static TechnicalInformation practicalCoresets() {
    return of(
        "Olivier Bachem and Mario Lucic and Andreas Krause",
        "Practical Coreset Constructions for Machine Learning",
        2017,
        "arXiv:1703.06476");
  }

  /** A reference with the place where it was published. */
  public static TechnicalInformation of(String authors, String title, int year, String place) {
    TechnicalInformation reference = new TechnicalInformation(TechnicalInformation.Type.MISC);
    reference.setValue(Field.AUTHOR, authors);
    reference.setValue(Field.TITLE, title);
    reference.setValue(Field.YEAR, Integer.toString(year));
    reference.setValue(Field.HOWPUBLISHED, place);
    return reference;
  }
}
