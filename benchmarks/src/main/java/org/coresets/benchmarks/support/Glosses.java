package org.coresets.benchmarks.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.coresets.data.Rows;

/**
 * The 117,659 glosses of Princeton's WordNet 3.0 as sparse rows, from Debian's {@code wordnet-base}
 * or the folder in the property {@code wordnet}. Terms and weights are scikit-learn's defaults.
 *
 * @param terms each column's word, in alphabetical order
 * @param columns for each gloss, the columns of its words
 * @param occurrences for each gloss, how often it has each of those words
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Glosses(List<String> terms, int[][] columns, double[][] occurrences) {
  private static final Pattern WORD = Pattern.compile("\\w\\w+");

  /** The glosses, unless they are not installed, which is then reported. */
  public static Optional<Glosses> load() throws IOException {
    Path folder = Path.of(System.getProperty("wordnet", "/usr/share/wordnet"));
    if (!Files.exists(folder.resolve("data.noun"))) {
      Table.skip("WordNet's glosses", "install wordnet-base, or set -Dwordnet=FOLDER");
      return Optional.empty();
    }
    List<SortedMap<String, Integer>> texts = new ArrayList<>();
    for (String part : List.of("adj", "adv", "noun", "verb")) {
      Files.readAllLines(folder.resolve("data." + part), StandardCharsets.ISO_8859_1).stream()
          .filter(line -> !line.startsWith("  ") && line.contains("|"))
          .forEach(line -> texts.add(words(line.substring(line.indexOf('|')))));
    }
    List<String> terms =
        texts.stream().flatMap(text -> text.keySet().stream()).distinct().sorted().toList();
    Map<String, Integer> columnOf = new HashMap<>();
    terms.forEach(term -> columnOf.put(term, columnOf.size()));
    return Optional.of(
        new Glosses(
            terms,
            texts.stream()
                .map(
                    text ->
                        text.keySet().stream()
                            .mapToInt(term -> columnOf.getOrDefault(term, -1))
                            .toArray())
                .toArray(int[][]::new),
            texts.stream()
                .map(text -> text.values().stream().mapToDouble(count -> count).toArray())
                .toArray(double[][]::new)));
  }

  private static SortedMap<String, Integer> words(String text) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    WORD.matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .forEach(word -> counts.merge(word.group(), 1, Integer::sum));
    return counts;
  }

  public Rows counts() {
    return Rows.sparse(terms.size(), columns, occurrences);
  }

  /** Counts times 1 + ln((1 + glosses) / (1 + glosses with the word)), at unit length. */
  public Rows tfIdf() {
    int[] uses = new int[terms.size()];
    Arrays.stream(columns).flatMapToInt(Arrays::stream).forEach(column -> uses[column]++);
    double[][] values = new double[columns.length][];
    for (int i = 0; i < values.length; i++) {
      double[] row = occurrences[i].clone();
      for (int entry = 0; entry < row.length; entry++) {
        row[entry] *= 1 + Math.log((1.0 + values.length) / (1 + uses[columns[i][entry]]));
      }
      double length = Math.sqrt(Arrays.stream(row).map(value -> value * value).sum());
      values[i] = Arrays.stream(row).map(value -> value / length).toArray();
    }
    return Rows.sparse(terms.size(), columns, values);
  }
}
