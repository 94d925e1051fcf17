package org.coresets.weka;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import org.coresets.weka.internal.scheme.Scheme;

/** This module's classes, without those of Weka that share their packages. */
public final class OwnClasses {
  public static final JavaClasses ALL =
      new ClassFileImporter()
          .importUrl(Scheme.class.getProtectionDomain().getCodeSource().getLocation());

  private OwnClasses() {}

  /** Every clusterer, classifier and filter, by name. */
  public static List<Class<?>> schemes() {
    return concrete(Scheme.class);
  }

  /** The classes of a type that can have instances, by name. */
  public static List<Class<?>> concrete(Class<?> type) {
    return ALL.stream()
        .<Class<?>>map(JavaClass::reflect)
        .filter(own -> type.isAssignableFrom(own) && !Modifier.isAbstract(own.getModifiers()))
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }
}
