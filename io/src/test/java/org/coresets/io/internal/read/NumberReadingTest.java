package org.coresets.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReadingTest extends ReaderFixture {
  private static final String ARFF = "@relation r\n@attribute a real\n@attribute b real\n@data\n";

  /** Decimals of 1 to 20 digits, which is on both sides of what a double holds exactly. */
  private static List<String> spellings() {
    List<String> cells =
        new ArrayList<>(List.of("0.5", "-0", "-0.0", ".5", "-.25", "7.", "+3", "007"));
    SplittableRandom random = new SplittableRandom(1);
    while (cells.size() < 40_000) {
      String digits =
          random
              .ints(random.nextInt(1, 21), 0, 10)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining());
      StringBuilder cell = new StringBuilder(digits);
      int point = random.nextInt(digits.length());
      cells.add((random.nextBoolean() ? "-" : "") + (point > 0 ? cell.insert(point, '.') : cell));
    }
    return cells;
  }

  @ParameterizedTest
  @ValueSource(strings = {"data.csv", "data.arff"})
  void everyDecimalIsTheNearestDouble(String name) throws Exception {
    List<String> cells = spellings();
    String body = rows(cells.size(), i -> cells.get(i) + "," + cells.get(i));
    Loaded data = load(file(name, (name.endsWith("csv") ? "a,b\n" : ARFF) + body));
    double[] expected = cells.stream().mapToDouble(Double::parseDouble).toArray();
    assertThat(data.numbers(0)).isEqualTo(expected);
    assertThat(data.numbers(1)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", ".", "1.2.3", "1-2", "--1", "12x"})
  void whatOnlyStartsLikeANumberIsNamed(String cell) {
    String body = rows(3000, i -> i + "," + (i == 2500 ? cell : "1.5"));
    refused("data.csv", "a,b\n" + body).hasMessageContainingAll("line 2502", cell);
    refused("data.arff", ARFF + body).hasMessageContainingAll("line 2505", cell);
  }

  @Test
  void aShortRowDoesNotBorrowFromTheNext() {
    String body = rows(3000, i -> i == 2500 || i == 2501 ? "1" : "1,2");
    refused("data.csv", "a,b\n" + body).hasMessageContainingAll("line 2502", "expected 2 cells");
  }

  @Test
  void accountantsNegativesAreNumbersIfTheyHaveDecimals() throws Exception {
    Loaded data = csv("a;b;c\n(0.7);1.234,50-;1\n2.5;3,25;2\n(1,200.25);0,5-;3\n");
    assertThat(data.numbers(0)).containsExactly(-0.7, 2.5, -1200.25);
    assertThat(data.numbers(1)).containsExactly(-1234.5, 3.25, -0.5);
    refused("data.arff", ARFF + "1,(0.7)\n").hasMessageContaining("not a number");

    csv("x;pair;grade;note\n" + "1;(1,2);2-;(1)\n2;(3,4);3-;(2)\n".repeat(5));
    assertThat(notes).contains("Used as categories: pair, grade, note");
  }
}
