package org.coresets.release;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words a type's API as lines, so that more freedom for the user is only ever another line. */
final class Signatures {
  static final String OPEN = "open to subtypes";
  static final String ABSTRACT = "abstract ";

  private final Class<?> type;
  private final Members members;

  Signatures(Class<?> type, Predicate<Class<?>> ours) {
    this.type = type;
    members = new Members(type, ours);
  }

  List<String> lines() {
    return Stream.of(
            Stream.of(kind()),
            members.isOpen() ? Stream.of(OPEN) : Stream.<String>empty(),
            members.supertypes().map(this::supertype),
            members.fields().map(this::field),
            members.constructors().map(this::constructor),
            members.methods().stream().map(this::method))
        .flatMap(lines -> lines)
        .toList();
  }

  private String kind() {
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    String components =
        type.isRecord()
            ? Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .collect(joining(", ", "(", ")"))
            : "";
    return access(type.getModifiers()) + kind + variables(type.getTypeParameters()) + components;
  }

  @SuppressWarnings({"rawtypes", "unchecked"}) // The parent is a supertype.
  private String supertype(Class<?> parent) {
    return "is a " + TypeToken.of(type).getSupertype((Class) parent);
  }

  private String field(Field field) {
    if (field.isEnumConstant()) {
      return "constant " + field.getName();
    }
    int modifiers = field.getModifiers();
    String line =
        Modifier.toString(modifiers & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL))
            + " "
            + name(field.getAnnotatedType())
            + " "
            + field.getName();
    // Compilers copy such a value into the user's classes.
    boolean inlined =
        Modifier.isStatic(modifiers)
            && Modifier.isFinal(modifiers)
            && (field.getType().isPrimitive() || field.getType() == String.class);
    return line.strip() + (inlined ? " = " + Settings.valueOf(field, null) : "");
  }

  private String constructor(Constructor<?> constructor) {
    String verb = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
    return access(constructor.getModifiers())
        + variables(constructor.getTypeParameters())
        + verb
        + parameters(constructor);
  }

  private String method(Method method) {
    int modifiers = method.getModifiers();
    String variables = variables(method.getTypeParameters());
    return (members.mustBeImplemented(method) ? ABSTRACT : "")
        + access(modifiers)
        + (Modifier.isStatic(modifiers) ? "static " : "")
        + (Modifier.isFinal(modifiers) && members.isOpen() ? "final " : "")
        + (variables.isEmpty() ? "" : variables + " ")
        + name(method.getAnnotatedReturnType())
        + " "
        + method.getName()
        + parameters(method);
  }

  private String parameters(Executable executable) {
    String list =
        Arrays.stream(executable.getAnnotatedParameterTypes())
            .map(this::name)
            .collect(joining(", "));
    String thrown =
        Arrays.stream(executable.getGenericExceptionTypes())
            .map(this::name)
            .sorted()
            .collect(joining(", "));
    return "("
        + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables).map(this::variable).collect(joining(", ", "<", ">"));
  }

  private String variable(TypeVariable<?> variable) {
    String bounds = Arrays.stream(variable.getBounds()).map(this::name).collect(joining(" & "));
    return variable.getName() + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
  }

  private static String access(int modifiers) {
    return Modifier.isProtected(modifiers) ? "protected " : "";
  }

  private String name(AnnotatedType used) {
    return (used.isAnnotationPresent(Nullable.class) ? "@Nullable " : "") + name(used.getType());
  }

  /** As the user of this type sees it, with a base class's type variables filled in. */
  private String name(Type used) {
    return TypeToken.of(type).resolveType(used).getType().getTypeName();
  }
}
