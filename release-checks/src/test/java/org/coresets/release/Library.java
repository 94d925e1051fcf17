package org.coresets.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The modules that users depend on, and the packages of each that are public. */
enum Library {
  CORE("core"),
  IO("io"),
  WEKA("weka-plugin"),
  TRIBUO("tribuo-adapter"),
  SPARK("spark-adapter");

  private final String folder;

  Library(String folder) {
    this.folder = folder;
  }

  /** Our classes are in {@code org.coresets}, but for the schemes, which share Weka's packages. */
  static Set<String> allClassNames() {
    return Arrays.stream(values())
        .flatMap(library -> library.classes().stream())
        .map(JavaClass::getName)
        .collect(Collectors.toSet());
  }

  Path classFolder() {
    return Path.of("..", folder, "target", "classes");
  }

  Path pom() {
    return Path.of("..", folder, "pom.xml");
  }

  Path apiRecord() {
    return Path.of("api", name().toLowerCase(Locale.ROOT) + ".txt");
  }

  JavaClasses classes() {
    return new ClassFileImporter().importPath(classFolder());
  }

  /** In ArchUnit's notation. */
  String[] publicPackages() {
    return switch (this) {
      case CORE ->
          ModuleFinder.of(classFolder())
              .find("org.coresets")
              .orElseThrow()
              .descriptor()
              .exports()
              .stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .toArray(String[]::new);
      case IO -> new String[] {"org.coresets.io"};
      case WEKA -> new String[] {"weka..", "org.coresets.weka"};
      case TRIBUO -> new String[] {"org.coresets.tribuo"};
      case SPARK -> new String[] {"org.coresets.spark"};
    };
  }

  List<Class<?>> publicTypes() {
    return classes().that(JavaClass.Predicates.resideInAnyPackage(publicPackages())).stream()
        .<Class<?>>map(JavaClass::reflect)
        .filter(Members::isVisible)
        .toList();
  }
}
