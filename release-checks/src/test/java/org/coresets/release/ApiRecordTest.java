package org.coresets.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles two versions of a public type A, records the first, and checks the second. */
class ApiRecordTest {
  private static final String IMPORTS =
      "import com.oracle.labs.mlrg.olcut.config.*; import org.jspecify.annotations.*; import java.util.*;";

  @TempDir private Path folder;

  private Api compile(String source) throws Exception {
    Path classes = Files.createTempDirectory(folder, "version");
    Path file = Files.writeString(classes.resolve("A.java"), IMPORTS + "public " + source);
    String needed = jarOf(Config.class) + File.pathSeparator + jarOf(Nullable.class);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", needed, file.toString()))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return Api.of(List.of(loader.loadClass("A")), type -> loader.equals(type.getClassLoader()));
    }
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private ApiRecord recordOf(String source) throws Exception {
    ApiRecord recorded = new ApiRecord(folder.resolve("api.txt"));
    recorded.extend(compile(source));
    return recorded;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} } | class A {} | void f()
          class A { public void f() {} } | class A { protected void f() {} } | void f()
          class A { protected void f() {} } | class A { void f() {} } | protected void f()
          class A { public void f() {} } | class A { public final void f() {} } | void f()
          class A { public void f() {} } | class A { public static void f() {} } | void f()
          class A { public void f() {} } | class A { public void f() throws Exception {} } | void f()
          class A { public void f(int... x) {} } | class A { public void f(int[] x) {} } | f(int...)
          class A { public List<Long> x; } | class A { public List<Byte> x; } | List<Long> x
          class A { public String x; } | class A { public @Nullable String x; } | String x
          class A { public static final int X = 1; } | class A { public static final int X = 2; } | X = 1
          class A {} | final class A {} | open to subtypes
          class A {} | abstract class A {} | new()
          class A {} | class A { public A(int x) {} } | new()
          class A<T> {} | class A<T extends Number> {} | class<T>
          class A implements Cloneable {} | class A {} | is a Cloneable
          class A extends B {} class B { public void f() {} } | class A extends B {} class B {} | void f()
          enum A { X, Y } | enum A { X } | constant Y
          record A(int x, int y) {} | record A(int y, int x) {} | record(x, y)
          interface A {} | interface A { void f(); } | newly demanded: A: abstract void f()
          interface A {} | interface A extends Runnable {} | newly demanded: A: abstract void run()
          interface A { default void f() {} } | interface A { void f(); } | abstract void f()
          abstract class A {} | abstract class A { protected abstract void f(); } | abstract protected void f()
          class A implements Configurable { @Config int k = 2; } | class A implements Configurable { @Config int k = 3; } | property int k = 2
          class A implements Configurable { @Config int k; } | class A implements Configurable { @Config int n; } | property int k = 0
          class A implements Configurable {} | class A implements Configurable { @Config(mandatory = true) int k; } | required property int k
          """)
  void aBreakFailsAndCannotBeRecorded(String before, String after, String named) throws Exception {
    ApiRecord recorded = recordOf(before);
    String text = Files.readString(recorded.file());
    Api changed = compile(after);
    assertThatThrownBy(() -> recorded.check(changed)).hasMessageContainingAll("is broken", named);
    assertThatThrownBy(() -> recorded.extend(changed)).hasMessageContainingAll("is broken", named);
    assertThat(recorded.file()).hasContent(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A {} | class A { public void f() {} } | void f()
          final class A {} | class A {} | open to subtypes
          enum A { X } | enum A { X, Y } | constant Y
          interface A {} | interface A { default void f() {} } | void f()
          abstract class A { A() {} } | abstract class A { A() {} public abstract void f(); } | void f()
          class A implements Configurable {} | class A implements Configurable { @Config int k; } | property int k = 0
          """)
  void anAdditionFailsUntilItIsRecorded(String before, String after, String named)
      throws Exception {
    ApiRecord recorded = recordOf(before);
    Api grown = compile(after);
    assertThatThrownBy(() -> recorded.check(grown)).hasMessageContainingAll("-Dapi.record", named);
    recorded.extend(grown);
    recorded.check(grown);
    assertThat(recorded.file()).content().contains(named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { private int x; void f() {} } | class A {}
          final class A { protected void f() {} } | final class A {}
          class A { public void f(int x) {} } | class A { public synchronized void f(int y) {} }
          class A { public String toString() { return null; } } | class A {}
          class A extends B { public void f() {} } class B {} | class A extends B {} class B { public void f() {} }
          """)
  void whatNoUserSeesMayChange(String before, String after) throws Exception {
    assertThat(compile(after).text()).isEqualTo(compile(before).text());
  }

  @Test
  void aRemovedTypeIsABreakAndANewInterfaceIsNone() throws Exception {
    Api none = Api.parse("");
    Api one = compile("interface A { void f(); }");
    assertThat(none.breaksOf(one)).contains("removed or changed: A: interface");
    assertThat(one.breaksOf(none)).isEmpty();
  }

  @Test
  void aMissingRecordFails() {
    ApiRecord missing = new ApiRecord(folder.resolve("none.txt"));
    assertThatThrownBy(() -> missing.check(Api.parse("A\n  class\n")))
        .hasMessageContaining("A: class");
  }

  @Test
  void aHiddenBasesMembersAreListedAsTheUserSeesThem() throws Exception {
    Api api =
        compile(
            "final class A extends B<A> {} class B<S> { public S with(int x) { return null; } }");
    assertThat(api.text()).isEqualTo("A\n  class\n  is a B<A>\n  new()\n  A with(int)\n");
  }
}
