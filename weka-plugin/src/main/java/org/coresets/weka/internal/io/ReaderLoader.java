package org.coresets.weka.internal.io;

import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.BatchConverter;

/** A loader that hands its file to our reader, which must therefore never hand a file to it. */
public abstract class ReaderLoader extends AbstractFileLoader implements BatchConverter {
  private static final long serialVersionUID = 1L;

  private record Version(Path file, long size, FileTime modified) {}

  private record Kept(Version version, SoftReference<MemoryTable> table) {}

  private transient @Nullable Instances data;

  /** Weka resets a loader several times for one opening, and callers change the data they get. */
  private transient @Nullable Kept kept;

  @Override
  public void setSource(@Nullable File file) throws IOException {
    if (file == null) {
      throw new IOException("No file is given");
    }
    String name = file.getPath();
    try {
      name = (m_env == null ? Environment.getSystemWide() : m_env).substitute(name);
    } catch (Exception e) {
      // As in Weka's loaders, a name with an unknown variable is taken as it is.
    }
    data = null;
    setRetrieval(NONE);
    m_sourceFile = new File(name);
    m_File = file.getPath();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    data = null;
  }

  /** Reads the whole file, as only that shows all nominal values. */
  @Override
  public Instances getStructure() throws IOException {
    return getDataSet().stringFreeStructure();
  }

  @Override
  public Instances getDataSet() throws IOException {
    if (m_sourceFile == null) {
      throw new IOException("No source has been specified");
    } else if (data == null) {
      data = InstanceTables.instances(table(m_sourceFile));
    }
    return data;
  }

  /** Reads the file, unless it is as it was at the last reading. */
  private MemoryTable table(File file) throws IOException {
    Version version = versionOf(file);
    MemoryTable table = kept != null && kept.version.equals(version) ? kept.table.get() : null;
    if (table == null) {
      try (TableReader files = InstanceFiles.open(List.of(file.getPath()), ReadOptions.DETECT)) {
        table = files.load();
        files.notes().forEach(System.err::println);
      }
      kept = version == null ? null : new Kept(version, new SoftReference<>(table));
    }
    return table;
  }

  /** Null for a folder, a wildcard or a pipe, whose changes would not show. */
  private static @Nullable Version versionOf(File file) throws IOException {
    return file.isFile()
        ? new Version(file.toPath(), file.length(), Files.getLastModifiedTime(file.toPath()))
        : null;
  }

  @Override
  public Instance getNextInstance(Instances structure) throws IOException {
    throw new IOException("This loader reads whole data sets; use a dataSet connection");
  }
}
