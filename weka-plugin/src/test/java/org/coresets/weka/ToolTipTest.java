package org.coresets.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ToolTipTest {
  /** A property sheet shows these texts only up to their first dot. */
  @Test
  void theFirstDotEndsASentence() throws ReflectiveOperationException {
    List<String> texts = new ArrayList<>();
    for (Class<?> type : OwnClasses.schemes()) {
      Object scheme = type.getConstructor().newInstance();
      for (Method method : type.getMethods()) {
        if (method.getName().matches(".*TipText|globalInfo")
            && OwnClasses.ALL.contain(method.getDeclaringClass())) {
          texts.add((String) method.invoke(scheme));
        }
      }
    }
    assertThat(texts).isNotEmpty().allMatch(text -> text.matches("(?s)[^.]+\\.(\\s.*)?"));
  }
}
