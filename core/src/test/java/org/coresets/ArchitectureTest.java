package org.coresets;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE = new ClassFileImporter().importPath("target/classes");

  private static final String[] FRAMEWORK = {
    "org.coresets",
    "org.coresets.data",
    "org.coresets.encoding",
    "org.coresets.internal..",
    "org.coresets.quality",
    "org.coresets.run",
    "org.coresets.stream"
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
            resideInAnyPackage("org.coresets..")
                .and(resideOutsideOfPackages(FRAMEWORK))
                .and(resideOutsideOfPackages("org.coresets.catalog")))
        .check(CORE);
  }

  @Test
  void onlyAStreamsPlanLooksUpObjectives() {
    noClasses()
        .that()
        .resideInAnyPackage(FRAMEWORK)
        .and()
        .doNotHaveSimpleName("SummaryPlan")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.coresets.catalog")
        .check(CORE);
  }

  @Test
  void noExportedSignatureNamesAHiddenType() {
    List<JavaClass> exported = CORE.stream().filter(ArchitectureTest::isExported).toList();
    assertThat(exported).isNotEmpty();
    for (JavaClass type : exported) {
      Stream<JavaClass> inherited =
          Stream.concat(type.getAllRawInterfaces().stream(), type.getAllRawSuperclasses().stream());
      Stream<JavaClass> ofMembers =
          type.getMembers().stream()
              .filter(ArchitectureTest::isVisible)
              .flatMap(member -> member.getAllInvolvedRawTypes().stream());
      assertThat(Stream.concat(inherited, ofMembers))
          .as(type.getName())
          .allMatch(
              used -> isExported(used) || used.isPrimitive() || used.getName().startsWith("java."));
    }
  }

  private static boolean isExported(JavaClass type) {
    return type.getName().startsWith("org.coresets.")
        && !type.getPackageName().contains(".internal")
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }

  private static boolean isVisible(HasModifiers declared) {
    return declared.getModifiers().contains(JavaModifier.PUBLIC)
        || declared.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
