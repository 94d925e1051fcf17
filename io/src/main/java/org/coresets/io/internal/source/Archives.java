package org.coresets.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Explaining;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.Limits;

/** Tells zip and tar archives from other files, and lists their members. */
public final class Archives {
  private static final int TAR_MAGIC_AT = 257;

  private Archives() {}

  /** The members that can hold a table, or the file itself if it is no archive. */
  static List<Input> unpacked(Input file, Consumer<String> notes) throws IOException {
    if (!file.canReadAgain()) {
      return List.of(file); // A look at a pipe's first bytes would use them up.
    }
    String head;
    try (InputStream bytes = file.open()) {
      head = new String(bytes.readNBytes(TAR_MAGIC_AT + 8), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw DataFileException.of(file.name, e);
    }
    Map<String, Input> members;
    if (isTar(head)) {
      try {
        members = TarMembers.of(file);
      } catch (LinkageError e) {
        throw Explaining.unlinked(file.name, e);
      }
    } else if (head.startsWith("PK\3\4") && file.isPlainFile()) {
      members = ZipMembers.of(file);
      if (isOfficeDocument(members::containsKey)) {
        return List.of(file);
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

  /** Whether a zip with such entries is a document of Microsoft Office or OpenDocument. */
  public static boolean isOfficeDocument(Predicate<String> hasEntry) {
    return hasEntry.test("[Content_Types].xml") || hasEntry.test("mimetype");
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
