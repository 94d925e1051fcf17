package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({"ANSI_X3.4-1968, UTF-8", "US-ASCII, UTF-8", "UTF-8, UTF-8", "Cp1252, Cp1252"})
  void printsAccentsWhateverTheSystemsEncoding(String system, Charset written) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Terminal.beyondAscii(new PrintStream(bytes, true, Charset.forName(system)), system)
        .print("Zürich");

    assertThat(bytes.toString(written)).isEqualTo("Zürich");
  }
}
