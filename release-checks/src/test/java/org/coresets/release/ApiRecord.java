package org.coresets.release;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The file that holds an API as it was promised. It can only grow. */
record ApiRecord(Path file) {
  /** Fails on any difference. */
  void check(Api current) throws IOException {
    Api recorded = read();
    refuseBreaks(current, recorded);
    refuse(
        current.additionsTo(recorded),
        "lacks these lines. If they are to be public for ever, run the test with -Dapi.record");
  }

  /** Writes the additions down, unless something breaks. */
  void extend(Api current) throws IOException {
    refuseBreaks(current, read());
    Files.writeString(file, current.text());
  }

  private Api read() throws IOException {
    return Api.parse(Files.exists(file) ? Files.readString(file) : "");
  }

  private void refuseBreaks(Api current, Api recorded) {
    refuse(current.breaksOf(recorded), "is broken; see docs/compatibility.md");
  }

  private void refuse(List<String> lines, String complaint) {
    if (!lines.isEmpty()) {
      fail("The API in " + file + " " + complaint + ":\n" + String.join("\n", lines));
    }
  }
}
