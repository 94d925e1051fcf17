package org.coresets.io.internal.table;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file is missing, broken or ambiguous. The message is complete and meant for the user. */
public class DataFileException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN_CHARACTERS = 60;

  public DataFileException(String file, String cause) {
    super(oneLine(file + ": " + cause));
  }

  public DataFileException(String file, long line, String cause) {
    super(oneLine(file + ", line " + line + ": " + cause));
  }

  /** A message may carry a file's text, which a terminal must not obey. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Puts a failure of the file system into plain words. */
  public static DataFileException of(String file, IOException failure) {
    if (failure instanceof DataFileException plain) {
      return plain;
    }
    String cause = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    }
    DataFileException plain = new DataFileException(file, cause);
    plain.initCause(failure);
    return plain;
  }

  /** Quotes a file's text for a message: short, and with nothing that a terminal would obey. */
  public static String quote(String text) {
    String shown =
        text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    return "'" + oneLine(shown) + "'";
  }
}
