package org.coresets.weka;

import java.util.List;
import weka.core.PluginManager;
import weka.core.Version;
import weka.core.WekaPackageManager;
import weka.gui.GenericObjectEditor;

/** Run inside a stock Weka: prints its version and the entries of its GUI's menus of schemes. */
public final class MenuListing {
  private MenuListing() {}

  public static void main(String[] arguments) {
    WekaPackageManager.loadPackages(false);
    GenericObjectEditor.determineClasses();
    System.out.println("Weka " + Version.VERSION);
    for (String menu :
        List.of(
            "weka.clusterers.Clusterer", "weka.filters.Filter", "weka.classifiers.Classifier")) {
      PluginManager.getPluginNamesOfTypeList(menu).forEach(System.out::println);
    }
    System.exit(0);
  }
}
