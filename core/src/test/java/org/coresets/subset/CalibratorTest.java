package org.coresets.subset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;

class CalibratorTest {
  /** The chance of class 1 is the first cell; the learner squares its odds and multiplies them. */
  private static SubsetFit<?> fitDistorted(double factor) {
    SplittableRandom random = new SplittableRandom(3);
    Rows rows =
        Problems.labelled(Problems.square(30_000, 1), p -> random.nextDouble() < p[0] ? 1 : 0);
    Problems.Learner learner =
        new Problems.Learner("distorted", kept -> p -> distorted(p[0], factor));
    return SubsetGrower.forClasses(Problems.PLANE)
        .withSize(4000)
        .fit(Passes.over(rows), List.of(learner), Problems.RUN);
  }

  private static double[] distorted(double chance, double factor) {
    double odds = factor * Math.pow(chance / (1 - chance), 2);
    return new double[] {1 / (1 + odds), odds / (1 + odds)};
  }

  @Test
  void recoversTheTrueChancesAndTheBestDecision() {
    SubsetFit<?> fit = fitDistorted(20);
    Calibrator saved = Calibrator.of(fit.calibrator().parameters());

    for (double chance : new double[] {0.05, 0.3, 0.5, 0.9}) {
      assertThat(saved.apply(distorted(chance, 20))[1]).isCloseTo(chance, within(0.04));
    }
    assertThat(fit.chosen().error()).isCloseTo(0.25, within(0.03));
  }

  @Test
  void keepsTheLearnersChoiceUnlessItMayOverrule() {
    // A power of 1 and these shifts turn the answer into 2 : 9 : 8 : 1.
    double[] answer = {0.4, 0.3, 0.2, 0.1};
    double[] parameters = {1e-300, 1, 0, Math.log(5), Math.log(30), Math.log(40), Math.log(10)};
    Calibrator calibrator = Calibrator.of(parameters);

    assertThat(calibrator.overruling().apply(answer))
        .containsExactly(new double[] {0.1, 0.45, 0.4, 0.05}, within(1e-9));
    double[] levelled = calibrator.apply(answer);
    assertThat(levelled)
        .containsExactly(new double[] {0.95 / 3, 0.95 / 3, 0.95 / 3, 0.05}, within(1e-6));
    assertThat(Calibrator.greatest(levelled)).isZero();
    assertThat(calibrator.apply(new double[4])).containsOnly(0);
  }

  @Test
  void refusesParametersOfAnotherKind() {
    assertThatIllegalArgumentException().isThrownBy(() -> Calibrator.of(new double[] {1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Calibrator.of(new double[] {0.1, Double.NaN, 0, 0}));
  }
}
