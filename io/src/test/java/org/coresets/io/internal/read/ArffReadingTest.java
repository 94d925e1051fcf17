package org.coresets.io.internal.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffReadingTest extends ReaderFixture {
  private static final String HEADER =
      """
      % a comment
      @RELATION 'my data'
      @attribute x numeric
      @attribute 'the kind' {a,'b c','?',O}
      @attribute day date yyyy-MM-dd
      @data
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,a                | but found 2
          1,a,?,4            | but found more
          one,a,?            | 'one' is not a number
          1,z,?              | 'z' is not among the values
          1,a,2024-13-01     | not a date of the form yyyy-MM-dd
          1,'a,?             | never closes
          1,a,?,{-1}         | the weight '-1'
          1,a,?,{NaN}        | the weight 'NaN'
          1,a,?,{2           | one number in braces
          {0 1               | no closing brace
          {3 1}              | an index from 0 to 2
          {0,1}              | an index from 0 to 2
          {0                 | no value
          {1 a,0 1}          | must ascend
          """)
  void namesTheLineAndTheCause(String row, String cause) {
    refused("a.arff", HEADER + rows(30_000, i -> i + ",a,?") + row + "\n1,a,?\n")
        .hasMessageContainingAll("line 30007:", cause);
  }

  @Test
  void namesTheLineOfABrokenHeader() {
    refused("a.arff", HEADER.replace("numeric", "number")).hasMessageContaining("line 3:");
    refused("a.arff", HEADER.replace("@data\n", "") + "1,a,?\n").hasMessageContaining("line 6:");
  }
}
