package org.coresets.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PublicApiTest {
  private static final Pattern NAME = Pattern.compile("[\\w$]+(\\.[\\w$]+)+");
  private static final Set<String> OURS = Library.allClassNames();
  private static final Set<String> HIDDEN = hiddenClassNames();

  private static Set<String> hiddenClassNames() {
    Set<String> hidden = new HashSet<>(OURS);
    Arrays.stream(Library.values())
        .flatMap(library -> library.publicTypes().stream())
        .forEach(type -> hidden.remove(type.getName()));
    return hidden;
  }

  private static boolean namesAHiddenType(String line) {
    return NAME.matcher(line).results().map(MatchResult::group).anyMatch(HIDDEN::contains);
  }

  private static Api listing(Library library) {
    return Api.of(library.publicTypes(), type -> OURS.contains(type.getName()));
  }

  @ParameterizedTest
  @EnumSource
  void theApiIsAsRecorded(Library library) throws IOException {
    Api current = listing(library).where(line -> !namesAHiddenType(line));
    ApiRecord recorded = new ApiRecord(library.apiRecord());
    if (Boolean.getBoolean("api.record")) {
      recorded.extend(current);
    }
    recorded.check(current);
  }

  @ParameterizedTest
  @EnumSource
  void noMemberNamesAHiddenType(Library library) {
    Api members = listing(library).where(line -> !line.startsWith("is a "));
    assertThat(members.where(PublicApiTest::namesAHiddenType).text()).isEmpty();
  }
}
