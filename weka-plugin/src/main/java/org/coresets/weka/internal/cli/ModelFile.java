package org.coresets.weka.internal.cli;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.write.SafeFile;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * A model as Weka's command line and Explorer save it: the scheme, then its training data's header.
 *
 * @param header null if the file holds the scheme alone
 */
record ModelFile<T>(T model, @Nullable Instances header) {
  static void requireWritable(String file) throws DataFileException {
    if (file.matches("(?i).*\\.(xml|koml)")) {
      throw new DataFileException(file, "models are saved in binary form; end the name in .model");
    } else if (!file.isEmpty()) {
      SafeFile.requireWritable(Path.of(file));
    }
  }

  static void save(String file, Object model, Instances data) throws DataFileException {
    SafeFile.write(
        Path.of(file),
        out -> {
          try (ObjectOutputStream objects = new ObjectOutputStream(out)) {
            objects.writeObject(model);
            objects.writeObject(data.stringFreeStructure());
          }
        });
  }

  static <T> ModelFile<T> load(String file, Class<T> type) throws DataFileException {
    boolean packed = file.toLowerCase(Locale.ROOT).endsWith(".gz");
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(Path.of(file)));
        ObjectInputStream objects =
            SerializationHelper.getObjectInputStream(packed ? new GZIPInputStream(raw) : raw)) {
      Object model = objects.readObject();
      if (!type.isInstance(model)) {
        throw new DataFileException(file, "it holds no " + type.getSimpleName());
      }
      Instances header = next(objects) instanceof Instances saved ? saved : null;
      // The Explorer saves a clusterer with the whole header, and then the columns it left out.
      if (header != null && next(objects) instanceof int[] ignored) {
        header.setClassIndex(-1);
        Arrays.sort(ignored);
        for (int i = ignored.length - 1; i >= 0; i--) {
          header.deleteAttributeAt(ignored[i]);
        }
      }
      return new ModelFile<>(type.cast(model), header);
    } catch (ObjectStreamException | EOFException | ClassNotFoundException e) {
      throw new DataFileException(
          file, "this is not a whole model file that Weka can open (" + e + ")");
    } catch (IOException e) {
      throw DataFileException.of(file, e);
    }
  }

  private static @Nullable Object next(ObjectInputStream objects)
      throws IOException, ClassNotFoundException {
    try {
      return objects.readObject();
    } catch (EOFException e) {
      return null;
    }
  }
}
