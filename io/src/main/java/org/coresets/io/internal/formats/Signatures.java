package org.coresets.io.internal.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.coresets.io.internal.source.Archives;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Source;

/** Names the files that people try and that are not read, and says what to do with each. */
public final class Signatures {
  static final String NESTED_ARCHIVE =
      "this is an archive within a pipe or a packed file. Give the archive itself as a file";

  private static final String CONVERT = "Save its table as CSV or Parquet";
  private static final String UNPACK = "Unpack it first";
  private static final String NO_TABLE = "Give a table, such as CSV, ARFF or Parquet";

  private record Signature(Pattern start, String what, String advice) {
    Signature(String start, String what, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), what, advice);
    }
  }

  private static final List<Signature> KNOWN =
      List.of(
          new Signature(
              "\320\317\21\340",
              "an old Excel workbook (xls), or an encrypted one",
              "Save it as xlsx or CSV"),
          new Signature("\211HDF", "an HDF5 file", CONVERT),
          new Signature("CDF[\1\2\5]", "a NetCDF file", CONVERT),
          new Signature("ARROW1|FEA1", "an Arrow or Feather file", CONVERT),
          new Signature("ORC[\0-\37]", "an ORC file", CONVERT),
          new Signature("Obj\1", "an Avro file", CONVERT),
          new Signature("PARE[\0-\37]", "an encrypted Parquet file", "Save it without encryption"),
          new Signature("SQLite format 3\0", "an SQLite database", CONVERT),
          new Signature(".{8}DUCK[\0-\377]\0", "a DuckDB database", CONVERT),
          new Signature("\200[\2-\5]", "a Python pickle", CONVERT),
          new Signature("RD[XAB][23]\n|X\n\0\0", "an R data file", CONVERT),
          new Signature("\\$FL[23]@", "an SPSS file", CONVERT),
          new Signature("<stata_dta>", "a Stata file", CONVERT),
          new Signature("\0{12}\302\352\201", "a SAS file", CONVERT),
          new Signature("MATLAB \\d\\.\\d MAT", "a MATLAB file", CONVERT),
          new Signature("7z\274\257", "a 7z archive", UNPACK),
          new Signature("Rar!\32", "a RAR archive", UNPACK),
          new Signature("\4\"M\30", "compressed with LZ4", UNPACK),
          new Signature("\37\213|BZh[1-9]1AY|\3757zXZ|\\(\265/\375", "compressed twice", UNPACK),
          new Signature("PK\5\6", "an empty zip archive", NO_TABLE),
          new Signature("%PDF-", "a PDF document", NO_TABLE),
          new Signature("\211PNG|\377\330\377|GIF8[79]a", "a picture", NO_TABLE),
          new Signature(
              "\254\355\0\5", "a saved Java object, such as a model", "A model goes with -l"),
          new Signature(
              "(?i)\\s*<(!doctype html|html)", "a web page", "Download the data file itself"),
          new Signature("(\357\273\277)?\\s*<\\?xml", "an XML document", CONVERT),
          new Signature(
              "version https://git-lfs",
              "a pointer of Git LFS",
              "Fetch the file with git lfs pull"),
          new Signature(
              "\\s*\\[\\s*\\[",
              "JSON that is no list of objects",
              "Write one object for each row"));

  private Signatures() {}

  /** Throws if the source is of a known kind. */
  public static void refuseKnown(Source source) throws IOException {
    String head = new String(source.head(512), StandardCharsets.ISO_8859_1);
    if (Archives.isTar(head)) {
      throw new DataFileException(source.name(), NESTED_ARCHIVE);
    }
    for (Signature known : KNOWN) {
      if (known.start.matcher(head).lookingAt()) {
        throw new DataFileException(
            source.name(), "this seems to be " + known.what + ". " + known.advice);
      }
    }
  }
}
