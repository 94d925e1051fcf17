package org.coresets.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built zip in a clean, stock Weka. */
class InstallationIT {
  private static final String LIBRARIES =
      "aalto-xml|aircompressor|commons-|ejml|fast|jackson-core|jspecify|jts-core|parquet|slf4j"
          + "|stax2-api|jfreechart|xz|zstd-jni";

  @TempDir Path home;

  @ParameterizedTest(name = "Weka {0}, other JDK: {1}")
  @CsvSource({"3.8.6, false", "3.8.7, false", "3.8.6, true", "3.8.7, true"})
  void installsListsTrainsSavesAndReloads(String version, boolean otherJdk) throws Exception {
    String jdk = otherJdk ? System.getenv("CORESETS_OTHER_JDK") : System.getProperty("java.home");
    assumeTrue(jdk != null, "CORESETS_OTHER_JDK names no second JDK");
    StockWeka weka = StockWeka.install(home, Path.of(jdk), version.equals("3.8.6"));

    String menus = weka.java("-Djava.awt.headless=true", MenuListing.class.getName()).output();
    // The jar of 3.8.7 gives its version as 3.8.8-SNAPSHOT.
    assertThat(menus.contains("Weka 3.8.6")).as(menus).isEqualTo(version.equals("3.8.6"));
    assertThat(menus.lines())
        .contains(
            "weka.clusterers.CoresetKMeans",
            "weka.filters.unsupervised.instance.ClusteringCoreset");

    String data = home.resolve("data.arff").toString();
    String model = home.resolve("kmeans.model").toString();
    Files.writeString(
        Path.of(data),
        "@relation r\n@attribute x numeric\n@data\n" + "1\n2\n".repeat(450) + "500\n".repeat(100));
    assertThat(
            weka.run(".CoresetKMeans", "-N", "2", "-size", "40", "-t", data, "-d", model).output())
        .contains("Rows in: 1000", "Rows kept: 40");

    StockWeka.Result reloaded = weka.run(".CoresetKMeans", "-l", model, "-T", data);
    assertThat(reloaded.exitCode()).isZero();
    assertThat(reloaded.output())
        .containsPattern("x +51 +(1\\.5 +500|500 +1\\.5)")
        .containsPattern("900 \\( *90%\\)")
        .containsPattern("100 \\( *10%\\)");

    Files.writeString(
        Path.of(data),
        """
        @relation r
        @attribute x numeric
        @attribute y numeric
        @attribute kind {v0,v1,v2}
        @attribute note string
        @data
        6,200,v0,a
        7,201,v0,b
        8,202,v0,c
        200,6,v1,d
        """);
    Path released = Path.of("src/test/resources/saved-models/k-means.model").toAbsolutePath();
    assertThat(weka.run(".CoresetKMeans", "-l", released.toString(), "-T", data).output())
        .contains("3 ( 75%)", "1 ( 25%)");
  }

  @Test
  void everySchemesChoicesAreFoundByNameAndSurviveXml() throws Exception {
    String output = StockWeka.install(home).java(LookupByName.class.getName()).output();
    assertThat(output).doesNotContain("Failed:");
    assertThat(output.lines().filter(line -> line.startsWith("Passed:"))).hasSizeGreaterThan(17);
  }

  @Test
  void wekaExplainsAJavaThatIsTooOld() throws Exception {
    StockWeka weka = StockWeka.install(home);
    assertThat(weka.java(OldJava.class.getName()).output())
        .containsPattern("'coresets' because JVM 11.0 is not > requested JVM 16");
  }

  static final class OldJava {
    private OldJava() {}

    public static void main(String[] arguments) {
      System.setProperty("java.specification.version", "11");
      weka.core.WekaPackageManager.loadPackages(true);
      System.exit(0);
    }
  }

  @Test
  void theZipHoldsOnlyTheLibrariesThatItNeeds() throws IOException {
    try (ZipFile zip = new ZipFile(System.getProperty("coresets.zip"))) {
      assertThat(zip.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".jar")))
          .allMatch(name -> name.matches("coresets.*|lib/(" + LIBRARIES + ").*"));
    }
  }

  @Test
  void everyLibraryIsListedWithALicenceWhoseTextIsThere() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("coresets.zip")));
        Stream<Path> files = Files.list(zip.getPath("lib"))) {
      Path lib = zip.getPath("lib");
      List<List<String>> index =
          Files.readAllLines(lib.resolve("THIRD-PARTY.txt")).stream()
              .filter(line -> line.matches("\\S+\\.jar  .*"))
              .map(line -> List.of(line.split(" +")))
              .toList();
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.endsWith(".jar"))
          .isNotEmpty()
          .hasSameElementsAs(index.stream().map(line -> line.get(0)).toList());
      for (List<String> line : index) {
        List<String> texts = line.subList(2, line.size());
        assertThat(texts.isEmpty()).as("%s names no text", line).isEqualTo(line.contains("0BSD"));
        try (FileSystem jar = FileSystems.newFileSystem(lib.resolve(line.get(0)))) {
          for (String text : texts) {
            Path file = text.startsWith("META-INF/") ? jar.getPath(text) : lib.resolve(text);
            assertThat(Files.size(file)).as("%s of %s", text, line.get(0)).isPositive();
          }
        }
      }
    }
  }

  @Test
  void theDescriptionHasTheBuildsVersion() throws IOException {
    assertThat(Files.readAllLines(Path.of("../Description.props")))
        .contains("Version=" + System.getProperty("coresets.version"));
  }
}
