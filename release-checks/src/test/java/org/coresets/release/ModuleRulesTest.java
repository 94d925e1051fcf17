package org.coresets.release;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What may depend on what. Core and the Weka plug-in test the rules within them. */
class ModuleRulesTest {
  private static void usesOnlyCoresApiAnd(Library adapter, String... packages) {
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(packages)
                .or(resideInAnyPackage(Library.CORE.publicPackages()))
                .or(resideInAnyPackage("", "java..", "org.jspecify..")))
        .check(adapter.classes());
  }

  @Test
  void ioKnowsNoHost() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "weka..", "org.tribuo..", "org.apache.spark..", "org.coresets.internal..")
        .check(Library.IO.classes());
  }

  @Test
  void theTribuoAdapterUsesCoresApiAndTribuo() {
    usesOnlyCoresApiAnd(
        Library.TRIBUO,
        "org.coresets.tribuo..",
        "org.tribuo..",
        "com.oracle.labs.mlrg.olcut..",
        "com.google.protobuf");
  }

  @Test
  void theSparkAdapterUsesCoresApiAndSpark() {
    usesOnlyCoresApiAnd(
        Library.SPARK,
        "org.coresets.spark..",
        "org.coresets.io..",
        "org.apache.spark..",
        "scala..",
        "org.slf4j");
  }

  @ParameterizedTest
  @EnumSource(names = {"IO", "TRIBUO", "SPARK"})
  void anAdaptersPackagesHaveNoCycles(Library adapter) {
    slices().matching("org.(**)").should().beFreeOfCycles().check(adapter.classes());
  }

  @ParameterizedTest
  @EnumSource
  void nothingDependsOnTheBenchmarks(Library library) {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.coresets.benchmarks..")
        .check(library.classes());
    assertThat(library.pom()).content().doesNotContain("benchmarks</artifactId>");
  }
}
