package org.coresets.io.internal.source;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Schema;

/** Turns folders and wildcards into the files that they stand for, in the order of their names. */
final class FileNames {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  /** Such as .DS_Store, __MACOSX and Spark's _SUCCESS. */
  private static final Pattern HIDDEN = Pattern.compile("(?s)(.*/)?(\\.[^./].*|_[^/]*/.*|_[^./]*)");

  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?is)(.*/)?(readme|licen[cs]e|copying|notice|changelog)(\\.(txt|md|rst))?"
              + "|.*\\.(md|rst|pdf|html?|docx?|rtf|png|jpe?g|gif|svg|names|model|crc|py|ipynb|r|sh|ya?ml)");

  private FileNames() {}

  /** Other names stay as they are, whether or not there is such a file. */
  static List<String> expand(List<String> names, Consumer<String> notes) throws DataFileException {
    List<String> files = new ArrayList<>();
    for (String name : names) {
      try {
        File file = new File(name);
        if (file.isDirectory()) {
          files.addAll(inFolder(file.toPath(), notes));
        } else if (!file.exists() && WILDCARD.matcher(name).find()) {
          files.addAll(matching(name, notes));
        } else {
          files.add(name);
        }
      } catch (IOException e) {
        throw DataFileException.of(name, e);
      } catch (UncheckedIOException e) {
        throw DataFileException.of(name, Objects.requireNonNull(e.getCause()));
      } catch (IllegalArgumentException e) {
        throw new DataFileException(name, "no such file, and no valid wildcard");
      }
    }
    return files;
  }

  private static List<String> inFolder(Path folder, Consumer<String> notes) throws IOException {
    List<String> inside =
        walk(folder, Integer.MAX_VALUE).stream()
            .filter(name -> Files.isRegularFile(folder.resolve(name)))
            .toList();
    return tables(folder.toString(), inside, notes).stream()
        .map(name -> folder.resolve(name).toString())
        .toList();
  }

  private static List<String> matching(String wildcard, Consumer<String> notes) throws IOException {
    String slashed = wildcard.replace(File.separatorChar, '/');
    Matcher first = WILDCARD.matcher(slashed);
    int split = first.find() ? slashed.lastIndexOf('/', first.start()) + 1 : 0;
    Path folder = Path.of(slashed.substring(0, split));
    String pattern = slashed.substring(split);
    PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + pattern);
    List<String> files = new ArrayList<>();
    for (String name :
        walk(folder, pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length)) {
      if (matcher.matches(Path.of(name)) && !HIDDEN.matcher(name).matches()) {
        Path match = folder.resolve(name);
        if (!Files.isDirectory(match)) {
          files.add(match.toString());
        } else if (!pattern.contains("**")) {
          files.addAll(inFolder(match, notes));
        }
      }
    }
    if (files.isEmpty()) {
      throw new DataFileException(wildcard, "no file matches");
    }
    return files;
  }

  /** What lies below a folder, by its name within it. */
  private static List<String> walk(Path folder, int depth) throws IOException {
    try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return all.skip(1)
          .map(path -> folder.relativize(path).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  /** Those of a folder's or an archive's files that can hold a table. Documents get a note. */
  static List<String> tables(String container, List<String> names, Consumer<String> notes)
      throws DataFileException {
    Map<Boolean, List<String>> isDocument =
        names.stream()
            .filter(name -> !HIDDEN.matcher(name).matches())
            .collect(Collectors.partitioningBy(DOCUMENT.asMatchPredicate()));
    List<String> tables = Objects.requireNonNull(isDocument.get(false));
    List<String> documents = Objects.requireNonNull(isDocument.get(true));
    if (tables.isEmpty()) {
      throw new DataFileException(
          container,
          "there is no data file in it"
              + (documents.isEmpty() ? "" : ", only " + Schema.listed(documents)));
    } else if (!documents.isEmpty()) {
      notes.accept(container + ": skipped what is no table: " + Schema.listed(documents));
    }
    return tables;
  }
}
