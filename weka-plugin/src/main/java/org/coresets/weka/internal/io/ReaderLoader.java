package org.coresets.weka.internal.io;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.coresets.io.internal.read.TableReader;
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

  private transient @Nullable Instances data;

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
      try (TableReader files =
          InstanceFiles.open(List.of(m_sourceFile.getPath()), ReadOptions.DETECT)) {
        data = InstanceFiles.load(files);
        files.notes().forEach(System.err::println);
      }
    }
    return data;
  }

  @Override
  public Instance getNextInstance(Instances structure) throws IOException {
    throw new IOException("This loader reads whole data sets; use a dataSet connection");
  }
}
