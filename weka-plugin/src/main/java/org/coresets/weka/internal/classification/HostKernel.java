package org.coresets.weka.internal.classification;

import java.util.List;
import org.coresets.data.Rows;
import org.coresets.weka.internal.rows.PointInstances;
import weka.classifiers.functions.supportVector.CachedKernel;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PrecomputedKernelMatrixKernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;

/** One of Weka's kernels as one of the core's. */
public final class HostKernel implements org.coresets.cvm.Kernel {
  private static final long serialVersionUID = 1L;

  private final Kernel template;

  private HostKernel(Kernel template) {
    this.template = template;
  }

  /**
   * The core's own Gaussian kernel in place of RBFKernel, which is slower, and others as they are.
   */
  public static org.coresets.cvm.Kernel of(Kernel kernel) throws Exception {
    if (kernel.getClass() == RBFKernel.class) {
      return org.coresets.cvm.Kernel.gaussian(((RBFKernel) kernel).getGamma());
    }
    if (!kernel.getCapabilities().handles(Capabilities.Capability.NUMERIC_ATTRIBUTES)
        || kernel instanceof PrecomputedKernelMatrixKernel) {
      throw new IllegalArgumentException(
          "Option -K: "
              + kernel.getClass().getName()
              + " is no kernel of numeric attributes. Use RBFKernel, PolyKernel, NormalizedPolyKernel or Puk");
    }
    Kernel copy = Kernel.makeCopy(kernel);
    if (copy instanceof CachedKernel cached) {
      cached.setCacheSize(-1);
    }
    return new HostKernel(copy);
  }

  @Override
  public Against against(Rows fixed) {
    Instances instances = PointInstances.of(fixed);
    // Kernels ask for a class, which they leave out.
    instances.insertAttributeAt(new Attribute("class", List.of("a", "b")), fixed.columns());
    instances.setClassIndex(fixed.columns());
    Kernel kernel = built(instances);
    return (row, into) -> {
      Instance instance = PointInstances.of(row, instances.numAttributes(), 1);
      instance.setDataset(instances);
      evaluate(kernel, instance, into);
    };
  }

  private Kernel built(Instances instances) {
    try {
      Kernel kernel = Kernel.makeCopy(template);
      instances.forEach(instance -> instance.setClassValue(0));
      kernel.buildKernel(instances);
      return kernel;
    } catch (Exception e) {
      throw failure(e);
    }
  }

  private void evaluate(Kernel kernel, Instance instance, double[] into) {
    // Weka's kernels make no promise about threads.
    synchronized (kernel) {
      try {
        for (int i = 0; i < instance.dataset().size(); i++) {
          into[i] = kernel.eval(-1, i, instance);
        }
      } catch (Exception e) {
        throw failure(e);
      }
    }
  }

  private IllegalArgumentException failure(Exception cause) {
    return new IllegalArgumentException(
        "Option -K " + template.getClass().getName() + ": " + cause.getMessage(), cause);
  }
}
