package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({"ANSI_X3.4-1968, UTF-8", "US-ASCII, UTF-8", "UTF-8, UTF-8", "Cp1252, Cp1252"})
  void printsAccentsWhateverTheSystemsEncoding(String system, Charset written) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    new PrintStream(bytes, true, Terminal.charset(system)).print("Zürich");

    assertThat(bytes.toString(written)).isEqualTo("Zürich");
  }

  private static StandardOutput failingWith(String message) {
    return new StandardOutput(
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(message);
          }
        });
  }

  @Test
  void aClosedPipeIsNoError() {
    StandardOutput output = failingWith("Broken pipe");
    PrintStream printer = new PrintStream(output, true, StandardCharsets.UTF_8);
    printer.println("more than head wants");
    assertThat(printer.checkError()).isFalse();
    assertThat(output.isAbandoned()).isTrue();
  }
}
