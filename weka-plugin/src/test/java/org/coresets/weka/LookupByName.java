package org.coresets.weka;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Modifier;
import java.util.TreeSet;
import weka.core.EnumHelper;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.core.WekaPackageManager;
import weka.core.xml.XMLBasicSerialization;

/** Run inside a stock Weka: tries each scheme in the places where Weka finds classes by name. */
public final class LookupByName {
  private LookupByName() {}

  public static void main(String[] arguments) throws Exception {
    WekaPackageManager.loadPackages(false);
    var classes = WekaPackageClassLoaderManager.getWekaPackageClassLoaderManager();
    for (String name : new TreeSet<>(classes.getPackageJarFileClasses())) {
      if (!name.matches("weka\\.(classifiers|clusterers|filters)\\.[\\w.]+")) {
        continue;
      }
      Class<?> type = WekaPackageClassLoaderManager.forName(name);
      if (OptionHandler.class.isAssignableFrom(type)
          && (type.getModifiers() & (Modifier.PUBLIC | Modifier.ABSTRACT)) == Modifier.PUBLIC) {
        try {
          check((OptionHandler) type.getConstructor().newInstance());
          System.out.println("Passed: " + name);
        } catch (Exception e) {
          System.out.println("Failed: " + name + ": " + e);
        }
      }
    }
    System.exit(0);
  }

  private static void check(OptionHandler scheme) throws Exception {
    for (PropertyDescriptor property :
        Introspector.getBeanInfo(scheme.getClass()).getPropertyDescriptors()) {
      if (property.getWriteMethod() != null && property.getPropertyType().isEnum()) {
        // As the KnowledgeFlow sets a property from the environment.
        Object[] choices = property.getPropertyType().getEnumConstants();
        EnumHelper last = new EnumHelper((Enum<?>) choices[choices.length - 1]);
        Object found = EnumHelper.valueFromString(last.getEnumClass(), last.getSelectedEnumValue());
        property.getWriteMethod().invoke(scheme, found);
      }
    }
    XMLBasicSerialization xml = new XMLBasicSerialization();
    String read = Utils.toCommandLine(xml.read(xml.toXML(scheme).toString()));
    if (!read.equals(Utils.toCommandLine(scheme))) {
      throw new IllegalStateException(Utils.toCommandLine(scheme) + " came back as " + read);
    }
  }
}
