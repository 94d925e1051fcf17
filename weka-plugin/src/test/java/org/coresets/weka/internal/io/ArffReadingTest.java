package org.coresets.weka.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.SparseInstance;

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
  private static final String ROWS =
      """
      1.5,a,2024-01-02
      % another comment
      -2e-9 , 'b c' , "2024-03-04" , {0.25} % and one more

      ?\t'?'\t?
      {0 7, 1 O}, {3}
      {}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void agreesWithWekasOwnReader(String end) throws Exception {
    Instances expected = new Instances(new StringReader(HEADER + ROWS));
    Instances data = load(file("data", "\ufeff" + (HEADER + ROWS).replace("\n", end)));
    assertThat(data.equalHeadersMsg(expected)).isNull();
    assertThat(data.relationName()).isEqualTo("my data");
    assertThat(data).hasSize(5);
    for (int i = 0; i < 5; i++) {
      assertThat(data.get(i).toDoubleArray()).containsExactly(expected.get(i).toDoubleArray());
      assertThat(data.get(i).weight()).isEqualTo(expected.get(i).weight());
      assertThat(data.get(i) instanceof SparseInstance).isEqualTo(i >= 3);
    }
  }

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
    refused("a.arff", HEADER.replace("@data\n", "") + ROWS).hasMessageContaining("line 6:");
  }

  @Test
  void leavesOtherFormatsToWeka() throws Exception {
    Instances data = load(file("a.libsvm", "1 1:0.5 3:2\n-1 2:4\n"));
    assertThat(data.get(0).toDoubleArray()).containsExactly(0.5, 0, 2, 1);
    assertThat(data.get(1).toDoubleArray()).containsExactly(0, 4, 0, -1);
    assertThat(data.get(1)).isInstanceOf(SparseInstance.class);
  }
}
