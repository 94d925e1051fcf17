package org.coresets.weka;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.weka.internal.stream.StreamStep;
import org.junit.jupiter.api.Test;
import weka.core.CommandlineRunnable;

class ArchitectureTest {
  private static final String INTERNAL = "org.coresets.weka.internal.";

  /** A package may use those of the layers before its own. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("io", "rows", "options"),
          Set.of("text", "stream"),
          Set.of("profile"),
          Set.of("scheme"),
          Set.of("plot"),
          Set.of("clustering", "mixture", "classification", "linear", "cli"),
          Set.of("weka"),
          Set.of("explorer"));

  /** The public package holds plain enums, and so lies below all others. */
  private static int layer(JavaClass type) {
    String name = type.getPackageName();
    if (name.equals("org.coresets.weka")) {
      return -1;
    }
    String part = name.startsWith("weka.") ? "weka" : name.substring(INTERNAL.length());
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(part))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Give the package " + name + " a layer"));
  }

  private static boolean isAllowed(Dependency use) {
    JavaClass from = use.getOriginClass();
    JavaClass to = use.getTargetClass().getBaseComponentType();
    return !OwnClasses.ALL.contain(to.getName())
        || from.getPackageName().equals(to.getPackageName())
        || layer(to) < layer(from)
        || (from.getPackageName().startsWith("weka.") && to.getPackageName().startsWith("weka."));
  }

  @Test
  void packagesUseOnlyLowerLayers() {
    assertThat(
            OwnClasses.ALL.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .isNotEmpty()
        .allMatch(ArchitectureTest::isAllowed);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("(**)").should().beFreeOfCycles().check(OwnClasses.ALL);
  }

  @Test
  void usesNeitherTheCoresInternalsNorAnotherHost() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.coresets.internal..",
            "org.coresets.tribuo..",
            "org.coresets.spark..",
            "org.tribuo..",
            "org.apache.spark..")
        .check(OwnClasses.ALL);
  }

  @Test
  void onlyTheTabAndItsPicturesDraw() {
    noClasses()
        .that()
        .resideOutsideOfPackages(INTERNAL + "explorer", INTERNAL + "plot")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "org.jfree..")
        .check(OwnClasses.ALL);
  }

  @Test
  void onlyTheExplorersTabNeedsADisplay() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "explorer")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..")
        .check(OwnClasses.ALL);
  }

  /** Their protected methods, which take internal types, are thus out of a user's reach. */
  @Test
  void noUserCanExtendAScheme() {
    assertThat(OwnClasses.concrete(CommandlineRunnable.class))
        .containsAll(OwnClasses.schemes())
        .allMatch(scheme -> scheme.isSealed() || Modifier.isFinal(scheme.getModifiers()));
    assertThat(OwnClasses.concrete(StreamStep.class))
        .isNotEmpty()
        .allMatch(step -> Modifier.isFinal(step.getModifiers()));
  }

  @Test
  void noPublicMethodOfASchemeNamesAnInternalType() {
    assertThat(OwnClasses.schemes().stream().flatMap(scheme -> Arrays.stream(scheme.getMethods())))
        .isNotEmpty()
        .noneMatch(method -> types(method).contains(".internal."));
  }

  private static String types(Method method) {
    return method.getGenericReturnType() + Arrays.toString(method.getGenericParameterTypes());
  }

  /** Weka's own {@code run} would read files with Weka's loaders, and exit with 0 on a failure. */
  @Test
  void everySchemeRunsOurCommandLine() throws NoSuchMethodException {
    for (Class<?> scheme : OwnClasses.schemes()) {
      assertThat(scheme.getMethod("run", Object.class, String[].class).getDeclaringClass())
          .isIn(OwnClasses.schemes());
      assertThat(scheme.getMethod("main", String[].class).getDeclaringClass()).isEqualTo(scheme);
    }
  }
}
