package weka.core.converters;

import org.coresets.weka.internal.io.ReaderLoader;
import org.jspecify.annotations.NullMarked;

/**
 * Opens the formats that this package reads and Weka does not. Weka's own loaders keep theirs, such
 * as CSV and ARFF.
 */
@NullMarked
public final class TableLoader extends ReaderLoader {
  private static final long serialVersionUID = 1L;

  /** The description in the GUI. */
  public String globalInfo() {
    return "Reads Parquet, Excel, JSON Lines, NumPy, fvecs and LIBSVM files, saved summaries, and tables in"
        + " zip, tar, bz2, xz and zstd files. The content decides the format.";
  }

  @Override
  public String getFileDescription() {
    return "Parquet, Excel, JSON Lines, NumPy, archives";
  }

  @Override
  public String getFileExtension() {
    return ".parquet";
  }

  @Override
  public String[] getFileExtensions() {
    return new String[] {
      ".parquet",
      ".xlsx",
      ".jsonl",
      ".jsonl.gz",
      ".ndjson",
      ".npy",
      ".fvecs",
      ".svm",
      ".libsvm.gz",
      ".coreset",
      ".zip",
      ".tar",
      ".tar.gz",
      ".tgz",
      ".bz2",
      ".xz",
      ".zst"
    };
  }

  @Override
  public String getRevision() {
    return "1";
  }

  /** Prints a file as ARFF. */
  public static void main(String[] arguments) {
    runFileLoader(new TableLoader(), arguments);
  }
}
