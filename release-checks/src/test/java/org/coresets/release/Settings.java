package org.coresets.release;

import com.google.common.reflect.TypeToken;
import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.Configurable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;

/** Words the settings that files hold by name: Tribuo's properties and Spark's Params. */
final class Settings {
  static final String REQUIRED = "required ";

  private Settings() {}

  static List<String> lines(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return List.of();
    }
    if (Configurable.class.isAssignableFrom(type)) {
      Object defaults = create(type);
      return TypeToken.of(type).getTypes().rawTypes().stream()
          .flatMap(ancestor -> Arrays.stream(ancestor.getDeclaredFields()))
          .filter(field -> field.isAnnotationPresent(Config.class))
          .map(field -> property(field, defaults))
          .toList();
    }
    if (Params.class.isAssignableFrom(type)) {
      Params defaults = (Params) create(type);
      return Arrays.stream(defaults.params()).map(param -> param(param, defaults)).toList();
    }
    return List.of();
  }

  private static String property(Field field, Object defaults) {
    String property = "property " + field.getType().getTypeName() + " " + field.getName();
    return field.getAnnotation(Config.class).mandatory()
        ? REQUIRED + property
        : property + " = " + valueOf(field, defaults);
  }

  private static String param(Param<?> param, Params defaults) {
    return defaults.hasDefault(param)
        ? "param " + param.name() + " = " + show(defaults.getOrDefault(param))
        : REQUIRED + "param " + param.name();
  }

  static String valueOf(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return show(field.get(owner));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field, e);
    }
  }

  private static String show(Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.toString(numbers);
    }
    return value instanceof String text
        ? '"' + text.replace("\n", "\\n") + '"'
        : String.valueOf(value);
  }

  private static Object create(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make a " + type.getName() + " with its defaults", e);
    }
  }
}
