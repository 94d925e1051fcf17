package org.coresets.weka.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.invoke.SerializedLambda;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/** What today's models put into a file: parameters, in a form that later releases can keep. */
class SavedFormTest {
  static List<Fixture> fixtures() throws IOException {
    return Fixture.all();
  }

  static Stream<Fixture> withoutCoreVectors() throws IOException {
    return fixtures().stream().filter(fixture -> !fixture.command().contains("CoreVectorMachine"));
  }

  @Test
  void savingAFilterLosesNoTextThatIsStillWanted() throws Exception {
    Instances data = Task.PASS.training(Task.GROUPS);
    ClusteringCoreset filter = new ClusteringCoreset();
    filter.setInputFormat(data);
    for (Instance row : data) {
      filter.input(row);
    }
    filter.batchFinished();

    assertThat(Filter.makeCopy(filter).output().stringValue(3)).isEqualTo(Task.PRIVATE + 0);

    Instances output = Filter.useFilter(new Instances(data, 0), filter);
    Filter emptied = Filter.makeCopy(filter);

    assertThat(output.get(2).stringValue(3)).isEqualTo(Task.PRIVATE + 2);
    assertThat(emptied.getOutputFormat().relationName()).isEqualTo(output.relationName());
    assertThat(Filter.useFilter(Task.PASS.probes(), emptied).get(1).stringValue(3))
        .isEqualTo("probe1");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void holdsNoTrainingRowOrText(Fixture fixture) throws Exception {
    SavedForm form = SavedForm.of(fixture.train(Task.ROWS));

    assertThat(form.objects().stream().filter(Instance.class::isInstance).limit(1)).isEmpty();
    assertThat(
            form.objects().stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .filter(text -> text.startsWith(Task.PRIVATE))
                .limit(1))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("withoutCoreVectors")
  void doesNotGrowWithTheRows(Fixture fixture) throws Exception {
    int bytes = SavedForm.of(fixture.train(Task.ROWS)).bytes();

    assertThat(SavedForm.of(fixture.train(4 * Task.ROWS)).bytes()).isLessThan(bytes * 5 / 4);
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void namesOnlyClassesWithAStableNameAndVersion(Fixture fixture) throws Exception {
    SavedForm form = SavedForm.of(fixture.train(Task.ROWS));

    assertThat(form.classes()).doesNotContain(SerializedLambda.class);
    assertThat(form.classes()).noneMatch(type -> type.getName().startsWith("org.ejml."));
    assertThat(form.ownClasses())
        .noneMatch(Class::isAnonymousClass)
        .noneMatch(type -> type.getName().startsWith("org.coresets.internal."))
        .allMatch(type -> type.isEnum() || type.isRecord() || declaresVersion(type));
  }

  private static boolean declaresVersion(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .anyMatch(field -> field.getName().equals("serialVersionUID"));
  }
}
