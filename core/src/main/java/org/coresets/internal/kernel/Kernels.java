package org.coresets.internal.kernel;

import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.Optional;

/** Picks the kernel, once. */
public final class Kernels {
  private static final ScoreKernel BEST = choose();

  private Kernels() {}

  /** The Vector API kernel where it can run, else the plain one. */
  public static ScoreKernel best() {
    return BEST;
  }

  private static ScoreKernel choose() {
    Optional<Module> vectorApi = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectorApi.isEmpty()) {
      return plain("the JVM was started without --add-modules jdk.incubator.vector");
    }
    Kernels.class.getModule().addReads(vectorApi.get());
    try {
      return Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
          .asSubclass(ScoreKernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return plain(String.valueOf(Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  private static ScoreKernel plain(String reason) {
    System.getLogger("org.coresets").log(Level.DEBUG, "Using the plain kernel: {0}", reason);
    return new PlainKernel();
  }
}
