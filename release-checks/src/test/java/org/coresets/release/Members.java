package org.coresets.release;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds what a user of a type can reach: its own members, and those it inherits from our types. */
final class Members {
  private final Class<?> type;
  private final List<Class<?>> ancestors;
  private final Predicate<Class<?>> ours;

  Members(Class<?> type, Predicate<Class<?>> ours) {
    this.type = type;
    this.ours = ours;
    ancestors = new ArrayList<>(TypeToken.of(type).getTypes().rawTypes());
    // Nearest first, but a class's method wins over an interface's.
    ancestors.sort(Comparator.comparing(Class::isInterface));
  }

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && (outer == null || isVisible(outer));
  }

  /** Whether a user can extend or implement the type. */
  boolean isOpen() {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(c -> (c.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
  }

  /** Our supertypes, and the nearest of the host's, beyond which the host decides. */
  Stream<Class<?>> supertypes() {
    return ancestors.stream()
        .filter(ours)
        .<Class<?>>flatMap(
            own ->
                Stream.concat(
                    Stream.ofNullable(own.getSuperclass()), Arrays.stream(own.getInterfaces())))
        .filter(parent -> !Set.of(Object.class, Enum.class, Record.class).contains(parent))
        .distinct();
  }

  Stream<Constructor<?>> constructors() {
    return Arrays.stream(type.getDeclaredConstructors()).filter(this::isReachable);
  }

  Stream<Field> fields() {
    return ancestors.stream()
        .filter(ours)
        .flatMap(own -> Arrays.stream(own.getDeclaredFields()))
        .filter(this::isReachable);
  }

  /** Includes the host's methods where a user must implement them. */
  List<Method> methods() {
    Set<List<Object>> seen = new HashSet<>();
    Arrays.stream(Object.class.getMethods()).map(this::identity).forEach(seen::add);
    List<Method> methods = new ArrayList<>();
    for (Class<?> ancestor : ancestors) {
      for (Method method : ancestor.getDeclaredMethods()) {
        boolean inherited = !(ancestor.isInterface() && Modifier.isStatic(method.getModifiers()));
        if (isReachable(method)
            && (inherited || ancestor.equals(type))
            && seen.add(identity(method))
            && (ours.test(ancestor) || mustBeImplemented(method))) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  boolean mustBeImplemented(Method method) {
    return Modifier.isAbstract(method.getModifiers())
        && Modifier.isAbstract(type.getModifiers())
        && isOpen();
  }

  /** Equal for a method and its overrides. */
  private List<Object> identity(Method method) {
    return List.of(
        method.getName(),
        Arrays.stream(method.getGenericParameterTypes())
            .map(parameter -> TypeToken.of(type).resolveType(parameter).getRawType())
            .toList());
  }

  private boolean isReachable(Member member) {
    int modifiers = member.getModifiers();
    return !member.isSynthetic()
        && (Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && isOpen()));
  }
}
