package org.coresets.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The jar for spark-submit. */
class JarIT {
  @Test
  void itHoldsItsLicenceAndNothingThatCouldClashWithSpark() throws IOException {
    try (JarFile jar = new JarFile(System.getProperty("coresets.jar"))) {
      List<String> files =
          jar.stream().map(JarEntry::getName).filter(name -> !name.endsWith("/")).toList();
      assertThat(files)
          .contains("META-INF/LICENSE", "META-INF/NOTICE", "org/ejml/data/DMatrixRMaj.class")
          .allMatch(
              name -> name.matches("(META-INF|org/coresets|org/ejml|pabeles|org/jspecify)/.*"))
          .noneMatch(name -> name.endsWith("module-info.class"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("org.coresets.spark");
    }
  }
}
