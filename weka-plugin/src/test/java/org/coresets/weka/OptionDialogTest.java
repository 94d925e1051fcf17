package org.coresets.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.core.OptionMetadata;

/** Weka's dialogs take their order, groups and labels from annotations alone. */
class OptionDialogTest {
  private static final Pattern AUTOMATIC =
      Pattern.compile("(?:^|[;.] )(0|-1) (?:chooses|takes|uses|scales)");

  static List<Class<?>> schemes() {
    return OwnClasses.schemes();
  }

  private static List<PropertyDescriptor> options(Class<?> scheme) throws Exception {
    return Arrays.stream(Introspector.getBeanInfo(scheme).getPropertyDescriptors())
        .filter(property -> property.getWriteMethod() != null && property.getReadMethod() != null)
        .filter(property -> !property.getName().equals("options"))
        .filter(property -> OwnClasses.ALL.contain(property.getReadMethod().getDeclaringClass()))
        .toList();
  }

  private static OptionMetadata metadata(PropertyDescriptor option) {
    return option.getReadMethod().getAnnotation(OptionMetadata.class);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void everyOptionHasAPlaceAndAgreesWithItsHelp(Class<?> type) throws Exception {
    Object scheme = type.getConstructor().newInstance();
    for (PropertyDescriptor option : options(type)) {
      String help = (String) type.getMethod(option.getName() + "TipText").invoke(scheme);
      OptionMetadata shown = metadata(option);
      assertThat(shown).as("@OptionMetadata on " + option.getReadMethod()).isNotNull();
      assertThat(help).startsWith(shown.description() + ".");
      assertThat(shown.displayName()).startsWith(option.getName());
      Matcher automatic = AUTOMATIC.matcher(help);
      if (automatic.find()) {
        assertThat(shown.displayName()).endsWith("(" + automatic.group(1) + " = automatic)");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void theSizeComesEarlyAndTheThreadsAreTuckedAway(Class<?> type) throws Exception {
    List<String> rows =
        options(type).stream()
            .filter(option -> metadata(option).category().isEmpty())
            .sorted(Comparator.comparingInt(option -> metadata(option).displayOrder()))
            .map(PropertyDescriptor::getName)
            .toList();

    assertThat(rows.indexOf("size")).isLessThanOrEqualTo(2);
    assertThat(rows).isNotEmpty().doesNotContain("numExecutionSlots", "ballSlack");
  }
}
