package org.coresets.weka.internal.classification;

import java.util.Arrays;
import org.coresets.cvm.CoreVectorModel;
import org.coresets.cvm.CoreVectorSolver;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.encoding.Encoding;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Features;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Instance;
import weka.core.Utils;

/** A Core Vector Machine on instances. */
public final class KernelModel implements ClassModel {
  private static final long serialVersionUID = 1L;

  private final Features features;
  private final String kernelOptions;
  private final CoreVectorModel model;

  /** Trains with a copy of the kernel. An RBFKernel with gamma 0 gets its width from the data. */
  public KernelModel(
      TrainingPoints training, Kernel template, double cost, double tolerance, Run run)
      throws Exception {
    features = training.features();
    Rows points =
        new RowsView(training.points()) {
          @Override
          public void read(int row, Row into) {
            training.points().read(row, into.scratch());
            withUnitIndicators(into.scratch(), into);
          }
        };
    Kernel kernel = Kernel.makeCopy(template);
    if (kernel instanceof RBFKernel gaussian && gaussian.getGamma() == 0) {
      gaussian.setGamma(org.coresets.cvm.Kernel.gammaFor(points, run));
    }
    kernelOptions = Utils.toCommandLine(kernel);
    model =
        CoreVectorSolver.of(HostKernel.of(kernel))
            .withCost(cost)
            .withTolerance(tolerance)
            .fit(points, run);
  }

  /** SMO's indicators are 0 or 1, and a kernel is to mean here what it means there. */
  private Row withUnitIndicators(Row point, Row into) {
    Encoding encoding = features.encoding();
    into.startSparse(point.count());
    for (int entry = 0; entry < point.count(); entry++) {
      int feature = point.column(entry);
      double value = point.value(entry);
      into.add(feature, value != 0 && encoding.valueOf(feature) >= 0 ? Math.signum(value) : value);
    }
    return point.isSparse() ? into : into.wrap(into.toArray(point.count()));
  }

  public int coreVectors() {
    return model.coreVectors();
  }

  /** The kernel with its options, as the command line writes it. */
  public String kernelOptions() {
    return kernelOptions;
  }

  @Override
  public double[] distribution(Instance instance) {
    Row point = withUnitIndicators(features.of(instance), new Row());
    return Arrays.copyOf(model.votes(point), features.header().numClasses());
  }

  @Override
  public String toString() {
    return "Kernel: " + kernelOptions + "\nCore vectors: " + coreVectors() + "\n";
  }
}
