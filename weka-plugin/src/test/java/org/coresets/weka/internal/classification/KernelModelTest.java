package org.coresets.weka.internal.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.weka.internal.classification.ClassData.percentCorrect;
import static org.coresets.weka.internal.classification.ClassData.trained;

import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.functions.CoreVectorMachine;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class KernelModelTest {
  private static final String KERNELS = "weka.classifiers.functions.supportVector.";
  private static final Instances TRAINING = ClassData.mixed(600, 3, 1);
  private static final Instances TEST = ClassData.mixed(1500, 3, 2);

  @ParameterizedTest
  @ValueSource(strings = {"RBFKernel -G 2", "PolyKernel -E 2 -L", "Puk"})
  void isAsAccurateAsSmoWithTheSameKernel(String kernel) throws Exception {
    String options = "-K \"" + KERNELS + kernel + "\"";
    Classifier saved =
        AbstractClassifier.makeCopy(trained(new CoreVectorMachine(), options, TRAINING));
    assertThat(percentCorrect(saved, TEST))
        .isGreaterThan(percentCorrect(trained(new SMO(), options, TRAINING), TEST) - 1.5);
  }

  @Test
  void theDefaultWidthComesFromTheScaledData() throws Exception {
    Instances data =
        ClassData.empty(
            new Attribute("x"),
            new Attribute("colour", List.of("r", "g", "b", "y")),
            new Attribute("class", List.of("a", "b")));
    for (int i = 0; i < 4; i++) {
      data.add(new DenseInstance(1, new double[] {i % 2 * 80, i, i % 2}));
    }
    // The variances are 1/4 for x and 3/16 for each indicator.
    CoreVectorMachine model = trained(new CoreVectorMachine(), "", data);
    assertThat(model.fittedKernel()).contains("-G 1.0");
    assertThat(((RBFKernel) model.getKernel()).getGamma()).isZero();
    assertThat(percentCorrect(model, data)).isEqualTo(100);
  }

  @Test
  void ourGaussianKernelIsWekas() throws Exception {
    RBFKernel kernel = new RBFKernel();
    RBFKernel unrecognised = new Disguised();
    Rows fixed = Rows.of(new double[][] {{1, 2}, {0, -7}});
    double[][] values = new double[2][2];
    HostKernel.of(kernel).against(fixed).evaluate(new Row().wrap(new double[] {3, 1}), values[0]);
    HostKernel.of(unrecognised)
        .against(fixed)
        .evaluate(new Row().wrap(new double[] {3, 1}), values[1]);
    assertThat(values[0]).containsExactly(values[1], within(1e-9));
    assertThat(values[0][0]).isCloseTo(Math.exp(-0.05), within(1e-9));
  }

  private static final class Disguised extends RBFKernel {
    private static final long serialVersionUID = 1L;
  }

  @ParameterizedTest
  @CsvSource({
    "-C 0, Option -C",
    "-L 1, Option -L",
    "-K NoSuchKernel, Option -K",
    "-K " + KERNELS + "StringKernel, no kernel of numeric"
  })
  void badOptionsAreNamed(String options, String message) {
    assertThatThrownBy(() -> trained(new CoreVectorMachine(), options, TRAINING))
        .hasMessageContaining(message);
  }
}
