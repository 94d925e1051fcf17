package org.coresets;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE = new ClassFileImporter().importPath("target/classes");

  private static final String[] FRAMEWORK = {
    "org.coresets",
    "org.coresets.data",
    "org.coresets.encoding",
    "org.coresets.internal..",
    "org.coresets.quality",
    "org.coresets.run"
  };

  @Test
  void theCoreKnowsNoHost() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "", "org.coresets..", "java..", "jdk.incubator.vector", "org.ejml..", "org.jspecify..")
        .check(CORE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theFrameworkKnowsNoLearningProblem() {
    noClasses()
        .that()
        .resideInAnyPackage(FRAMEWORK)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.coresets..").and(resideOutsideOfPackages(FRAMEWORK)))
        .check(CORE);
  }
}
