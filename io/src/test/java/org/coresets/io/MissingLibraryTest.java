package org.coresets.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coresets.io.Samples.archive;
import static org.coresets.io.Samples.packed;
import static org.coresets.io.Samples.resource;
import static org.coresets.io.Samples.text;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A class path that lacks a format's library gets the blame, and the file does not. */
class MissingLibraryTest {
  @TempDir Path folder;

  static Stream<Arguments> files() throws IOException {
    byte[] table = text("x,y\n1,2\n");
    byte[] tar = archive("tar", Map.of("a.csv", table));
    return Stream.of(
        Arguments.of("commons-lang3", "lang3", tar),
        Arguments.of("commons-compress", "compress", tar),
        Arguments.of("commons-compress", "compress", packed("bzip2", table)),
        Arguments.of("commons-compress", "compress", resource("covered.xlsx")),
        Arguments.of("xz", "tukaani", packed("xz", table)),
        Arguments.of("zstd-jni", "luben", resource("zstd.parquet")),
        Arguments.of("jackson-core", "jackson", text("{\"x\": 1}\n{\"x\": 2}\n")));
  }

  @ParameterizedTest(name = "without {0}")
  @MethodSource("files")
  void theErrorNamesTheFileAndTheClass(String jar, String inClassName, byte[] bytes)
      throws Exception {
    Path file = Files.write(folder.resolve("data"), bytes);
    try (URLClassLoader loader = without(jar)) {
      Class<?> type = loader.loadClass(DataFiles.class.getName());
      Object files = type.getMethod("of", Path[].class).invoke(null, (Object) new Path[] {file});
      assertThatThrownBy(() -> type.getMethod("read").invoke(files))
          .cause()
          .isInstanceOf(IOException.class)
          .hasMessageContainingAll(
              file.toString(), "a library for this format is missing", inClassName);
    }
  }

  private static URLClassLoader without(String jar) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!new File(entry).getName().startsWith(jar + "-")) {
        urls.add(new File(entry).toURI().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
