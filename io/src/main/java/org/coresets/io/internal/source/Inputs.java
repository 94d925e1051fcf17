package org.coresets.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.Limits;

/** The inputs that some names stand for: files, and the members of zip and tar archives. */
public final class Inputs {
  private static final int TAR_MAGIC_AT = 257;

  private Inputs() {}

  public static List<Input> of(List<String> names, Consumer<String> notes) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String name : FileNames.expand(names, notes)) {
      Input file = new Input(name);
      // A look at a pipe's first bytes would use them up.
      inputs.addAll(file.canReadAgain() ? unpacked(file, notes) : List.of(file));
    }
    return inputs;
  }

  private static List<Input> unpacked(Input file, Consumer<String> notes) throws IOException {
    String head;
    try (InputStream bytes = file.open()) {
      head = new String(bytes.readNBytes(TAR_MAGIC_AT + 8), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw DataFileException.of(file.name, e);
    }
    Map<String, Input> members;
    if (isTar(head)) {
      members = TarMembers.of(file);
    } else if (head.startsWith("PK\3\4") && file.isPlainFile()) {
      members = ZipMembers.of(file);
      if (members.containsKey("[Content_Types].xml") || members.containsKey("mimetype")) {
        return List.of(file); // An office document.
      }
    } else {
      return List.of(file);
    }
    return FileNames.tables(file.name, List.copyOf(members.keySet()), notes).stream()
        .map(members::get)
        .toList();
  }

  /** Whether these first bytes, read as Latin-1, are those of a tar archive. */
  public static boolean isTar(String head) {
    return head.startsWith("ustar\0", TAR_MAGIC_AT) || head.startsWith("ustar  \0", TAR_MAGIC_AT);
  }

  static void add(
      Map<String, Input> members, Input archive, String name, long size, Input.Opener opener)
      throws DataFileException {
    if (members.size() == Limits.ARCHIVED_FILES) {
      throw new DataFileException(
          archive.name, Limits.exceeded("the archive", Limits.ARCHIVED_FILES, "files"));
    }
    // As when unpacking, a later file replaces an earlier one of its name.
    members.remove(name);
    members.put(name, archive.member(name, size, opener));
  }
}
