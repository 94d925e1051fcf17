package org.coresets.io.internal.source;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Input;

/**
 * The files that some names stand for, as a list of their names. Folders are walked and archives
 * listed once, so all readers that get this list see the same files, whatever is written beside
 * them meanwhile. An instance serves one thread.
 */
public final class Inputs extends AbstractList<String> {
  private record Contents(List<Input> tables, List<String> notes) {}

  private final List<String> files;
  private final List<String> notes;
  private final Map<String, Contents> contents;

  private Inputs(List<String> files, List<String> notes, Map<String, Contents> contents) {
    this.files = files;
    this.notes = notes;
    this.contents = contents;
  }

  /** Expands folders and wildcards, unless the list is of this class already. */
  public static Inputs of(List<String> names) throws DataFileException {
    if (names instanceof Inputs expanded) {
      return expanded;
    }
    List<String> notes = new ArrayList<>();
    List<String> files = FileNames.expand(names, notes::add);
    return new Inputs(files, List.copyOf(notes), new HashMap<>());
  }

  @Override
  public String get(int index) {
    return files.get(index);
  }

  @Override
  public int size() {
    return files.size();
  }

  /** What was skipped in folders. */
  public List<String> notes() {
    return notes;
  }

  /** The other files, with the same notes. */
  public Inputs without(Set<String> some) {
    return new Inputs(
        files.stream().filter(file -> !some.contains(file)).toList(), notes, contents);
  }

  /** Fails now if a file that is to be read later does not exist. */
  public void requirePresent() throws DataFileException {
    for (String file : files) {
      Input unused = new Input(file);
    }
  }

  /** False if one of them is standard input or a pipe. */
  public boolean canReadAgain() throws DataFileException {
    for (String file : files) {
      if (!new Input(file).canReadAgain()) {
        return false;
      }
    }
    return true;
  }

  /** The files, with each archive's members in its place. What was skipped gets a note. */
  public List<Input> tables(Consumer<String> skipped) throws IOException {
    notes.forEach(skipped);
    List<Input> tables = new ArrayList<>();
    for (String file : files) {
      Contents known = contentsOf(file);
      known.notes.forEach(skipped);
      tables.addAll(known.tables);
    }
    return tables;
  }

  private Contents contentsOf(String file) throws IOException {
    Contents known = contents.get(file);
    if (known == null) {
      List<String> skipped = new ArrayList<>();
      known = new Contents(Archives.unpacked(new Input(file), skipped::add), skipped);
      contents.put(file, known);
    } else if (known.tables.get(0).path == null) {
      // Members are found by their places in the archive as it was listed.
      known.tables.get(0).requireUnchanged();
    }
    return known;
  }
}
