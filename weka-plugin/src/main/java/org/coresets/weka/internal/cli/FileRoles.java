package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coresets.io.internal.read.SummaryFiles;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Input;

/**
 * The files that one command reads and writes. No output may be another of them, under any name.
 */
final class FileRoles {
  private record Use(String option, Path file, boolean written, boolean savesSummary) {}

  private final List<Use> uses = new ArrayList<>();

  void read(String option, String name) throws IOException {
    // The shell may have connected standard input to a file.
    add(
        new Use(
            option,
            Path.of(name.equals(Input.STANDARD_INPUT) ? "/dev/stdin" : name),
            false,
            false));
  }

  /** A summary may replace a summary that it was merged from. */
  void write(String option, String name, boolean savesSummary) throws IOException {
    if (!name.isEmpty() && !name.equals("-")) {
      add(new Use(option, Path.of(name), true, savesSummary));
    }
  }

  private void add(Use use) throws IOException {
    for (Use other : uses) {
      Use output = use.written ? use : other;
      Use victim = use.written ? other : use;
      if (output.written && isSameFile(output.file, victim.file) && !isUpdate(output, victim)) {
        throw new DataFileException(
            output.file.toString(),
            "-%s would overwrite the file that -%s %s. Give it another name"
                .formatted(output.option, victim.option, victim.written ? "writes" : "reads"));
      }
    }
    uses.add(use);
  }

  private static boolean isUpdate(Use output, Use victim) throws IOException {
    return output.savesSummary
        && victim.option.equals("i")
        && SummaryFiles.read(victim.file.toString()) != null;
  }

  private static boolean isSameFile(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      // A device such as /dev/null holds nothing to lose.
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    }
    return located(one).equals(located(other));
  }

  /** Where a file that need not exist would be, with the links on the way to it resolved. */
  private static Path located(Path file) throws IOException {
    Path whole = file.toAbsolutePath();
    Path folder = whole.getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(whole.getFileName())
        : whole;
  }
}
