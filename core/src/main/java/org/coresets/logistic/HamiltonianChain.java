package org.coresets.logistic;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * One chain of Hamiltonian Monte Carlo, in a {@link Laplace} approximation's white coordinates. A
 * standard Gaussian forgets its start in a quarter of an orbit, so paths take about that time. The
 * step is tuned during a warm-up, and then left alone. Not thread-safe.
 */
final class HamiltonianChain {
  private static final int WARM_UP = 100;
  private static final double WANTED_ACCEPTANCE = 0.8;
  private static final int MOST_LEAPS = 32;
  private static final double QUARTER_ORBIT = Math.PI / 2;

  /** An error in the energy that no smooth stretch of the posterior explains. */
  private static final double DIVERGED = 1000;

  private final LogPosterior posterior;
  private final Laplace laplace;
  private final SplittableRandom random;
  private final Run run;
  private State state;
  private double step;
  private int divergences;

  private final class State {
    final double[] white;
    final double energy;
    final double[] gradient;

    State(double[] white) {
      this.white = white;
      Slope slope = posterior.slope(laplace.point(white), run);
      energy = slope.value;
      gradient = laplace.whiten(slope.gradient[0]);
    }
  }

  HamiltonianChain(LogPosterior posterior, Laplace laplace, Run run) {
    this.posterior = posterior;
    this.laplace = laplace;
    this.run = run;
    random = run.random();
    state = start();
    step = Math.pow(posterior.parameters() + 1, -0.25);
    for (int move = 0; move < WARM_UP; move++) {
      step *= Math.exp((move() - WANTED_ACCEPTANCE) * 2 / Math.sqrt(move + 4));
      step = Math.max(QUARTER_ORBIT / MOST_LEAPS, Math.min(step, QUARTER_ORBIT));
    }
    divergences = 0;
  }

  /** A draw from the approximation, pulled towards the mode while the posterior rules it out. */
  private State start() {
    double[] white = gaussians();
    double most = new State(new double[white.length]).energy + 2.0 * white.length + 10;
    State start = new State(white);
    while (!(start.energy <= most)) {
      start = new State(Vectors.times(start.white, 0.5));
    }
    return start;
  }

  private double[] gaussians() {
    return DoubleStream.generate(random::nextGaussian).limit(posterior.parameters()).toArray();
  }

  /** The next draw. */
  double[] next() {
    move();
    return laplace.point(state.white);
  }

  /** The paths since the warm-up that hit a wall of the posterior. */
  int divergences() {
    return divergences;
  }

  /** Proposes the end of one path, and returns the chance that it had of being accepted. */
  private double move() {
    // Varied, so that no path keeps returning to its start.
    double time = QUARTER_ORBIT * random.nextDouble(0.6, 1.3);
    int leaps = Math.max(1, (int) (time / step + random.nextDouble()));
    double[] momentum = gaussians();
    double before = state.energy + Vectors.dot(momentum, momentum) / 2;
    double error = 0;
    State end = state;
    for (int leap = 0; leap < leaps; leap++) {
      Vectors.addTo(momentum, end.gradient, -step / 2);
      end = new State(Parallel.add(Vectors.times(momentum, step), end.white));
      Vectors.addTo(momentum, end.gradient, -step / 2);
      error = end.energy + Vectors.dot(momentum, momentum) / 2 - before;
      if (!(error < DIVERGED)) {
        divergences++;
        return 0;
      }
    }
    double chance = Math.min(1, Math.exp(-error));
    if (random.nextDouble() < chance) {
      state = end;
    }
    return chance;
  }
}
