package org.coresets.weka.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void alignsAccentsThatAreStoredApartFromTheirLetters() {
    TextTable table = new TextTable();
    table.addRow("Ko\u0308ln", 1, cell -> "1");
    table.addRule();
    table.addRow("Bonn", 1, cell -> "22");

    assertThat(table.toString()).isEqualTo("Ko\u0308ln   1\n========\nBonn  22\n");
  }
}
