package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Saved models name these classes and fields for ever, so none may change unnoticed. */
class SerialFormTest {
  private static final List<Class<?>> SERIALISABLE =
      new ClassFileImporter()
          .importPath("target/classes").stream()
              .filter(type -> type.isAssignableTo(Serializable.class))
              .filter(type -> !type.isInterface() && !type.isAssignableTo(Enum.class))
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  private static String form(Class<?> type) {
    return Arrays.stream(ObjectStreamClass.lookup(type).getFields())
        .map(field -> field.getName() + " " + describe(field.getType()))
        .sorted()
        .collect(Collectors.joining(", ", type.getName() + ": ", ""))
        .strip();
  }

  private static String describe(Class<?> type) {
    return type.getTypeName().replace("org.coresets.", "").replaceAll("java\\.\\w+\\.", "");
  }

  private static List<String> listed(String file) throws IOException {
    try (InputStream input = SerialFormTest.class.getResourceAsStream(file)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  @Test
  void everySerialisableClassIsListedWithItsFields() throws IOException {
    List<String> all = new ArrayList<>(listed("saved-forms.txt"));
    all.addAll(listed("sent-forms.txt"));
    assertThat(SERIALISABLE.stream().map(SerialFormTest::form))
        .containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void everySerialisableClassDeclaresVersionOne() {
    assertThat(SERIALISABLE)
        .isNotEmpty()
        .allMatch(type -> ObjectStreamClass.lookup(type).getSerialVersionUID() == 1);
  }

  @Test
  void savedClassesNameNoInternalOrPassingClass() throws IOException {
    List<String> passing =
        listed("sent-forms.txt").stream()
            .map(line -> line.substring("org.coresets.".length(), line.indexOf(':')))
            .toList();
    assertThat(listed("saved-forms.txt"))
        .noneMatch(line -> line.contains("internal.") || passing.stream().anyMatch(line::contains));
  }
}
