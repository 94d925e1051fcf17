package org.coresets.weka.saved;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coresets.weka.OwnClasses;

/** What Java's serialisation writes for an object. */
record SavedForm(Set<Class<?>> classes, List<Object> objects, int bytes) {
  static SavedForm of(Object model) throws IOException {
    Set<Class<?>> classes = new HashSet<>();
    List<Object> objects = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected void annotateClass(Class<?> type) {
            classes.add(type);
          }

          @Override
          protected Object replaceObject(Object object) {
            objects.add(object);
            return object;
          }
        }) {
      out.writeObject(model);
    }
    return new SavedForm(classes, objects, bytes.size());
  }

  /** The classes that a saved file names. */
  static Set<Class<?>> classesIn(Path file) throws IOException, ClassNotFoundException {
    Set<Class<?>> classes = new HashSet<>();
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(file))) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass saved)
              throws IOException, ClassNotFoundException {
            Class<?> type = super.resolveClass(saved);
            classes.add(type);
            return type;
          }
        }) {
      in.readObject();
    }
    return classes;
  }

  /** The classes of this module and of the core. */
  List<Class<?>> ownClasses() {
    return classes.stream()
        .filter(type -> type.getName().startsWith("org.coresets.") || OwnClasses.ALL.contain(type))
        .toList();
  }
}
