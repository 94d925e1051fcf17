package org.coresets.subset;

import java.io.Serializable;
import java.util.List;

/**
 * How much a row is wanted: the floor plus what some pilots make of it, up to the bound. A row of
 * score 0 is never drawn.
 */
record RowScore(Rule rule, List<Forest> pilots, double floor, double bound)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  static final RowScore EVEN = new RowScore(Rule.DOUBT, List.of(), 1, 1);

  /** A score from one pilot's votes. */
  enum Rule {
    /** The share of votes against the row's class. */
    DOUBT,
    /** Its square, which puts errors far ahead of doubts. */
    ERROR,
    /** 1, unless most votes agree on another class. */
    CREDIBLE,
    /** The distance of the mean vote from the row's number. */
    RESIDUAL;

    double of(double[] votes, double label) {
      return switch (this) {
        case DOUBT -> 1 - share(votes, label);
        case ERROR -> square(1 - share(votes, label));
        case CREDIBLE -> isOutvoted(votes, label) ? 0 : 1;
        case RESIDUAL -> Math.abs(mean(votes) - label);
      };
    }
  }

  static double mean(double[] votes) {
    double sum = 0;
    for (double vote : votes) {
      sum += vote;
    }
    return sum / votes.length;
  }

  private static double share(double[] votes, double label) {
    int count = 0;
    for (double vote : votes) {
      count += vote == label ? 1 : 0;
    }
    return (double) count / votes.length;
  }

  /** Finds the only class that can have a majority, as Boyer and Moore do. */
  private static boolean isOutvoted(double[] votes, double label) {
    double leader = label;
    int lead = 0;
    for (double vote : votes) {
      leader = lead == 0 ? vote : leader;
      lead += vote == leader ? 1 : -1;
    }
    return leader != label && share(votes, leader) > 0.5;
  }

  private static double square(double value) {
    return value * value;
  }

  /** Scratch space for one thread. */
  List<Forest.Poll> newPolls() {
    return pilots.stream().map(Forest::newPoll).toList();
  }

  /** The score of a row of the tile that the polls have taken. */
  double of(List<Forest.Poll> polls, int row, double label) {
    double score = floor;
    for (int i = 0; i < polls.size(); i++) {
      score += rule.of(polls.get(i).votes(row), label);
    }
    return Math.min(score, bound);
  }
}
