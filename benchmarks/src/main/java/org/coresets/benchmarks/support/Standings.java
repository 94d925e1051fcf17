package org.coresets.benchmarks.support;

import java.util.List;

/** The rows of a table for one problem: each learner's time and cost, beside the first one's. */
public final class Standings {
  private final Table table;
  private final String name;
  private double unitCost;
  private double unitSeconds;

  /** With a unit cost of 0, costs are relative to the first learner's median. */
  public Standings(Table table, String name, double unitCost) {
    this.table = table;
    this.name = name;
    this.unitCost = unitCost;
  }

  public static Table newTable() {
    return new Table("data", "learner", "time", "time over the first", "cost (worst seed)");
  }

  /** Adds the medians of some runs, whose results are costs. Returns the seconds. */
  public double add(String learner, List<Measure.Timed<Double>> runs) {
    double seconds = Measure.median(runs.stream().mapToDouble(Measure.Timed::seconds).toArray());
    add(learner, seconds, runs.stream().mapToDouble(Measure.Timed::result).toArray());
    return seconds;
  }

  public void add(String learner, double seconds, double[] costs) {
    unitCost = unitCost == 0 ? Measure.median(costs) : unitCost;
    unitSeconds = unitSeconds == 0 ? seconds : unitSeconds;
    String worst =
        costs.length == 1 ? "" : " (" + Table.fixed(Measure.max(costs) / unitCost, 3) + ")";
    table.row(
        name,
        learner,
        Table.seconds(seconds),
        seconds < unitSeconds
            ? Table.fixed(seconds / unitSeconds, 2) + "x"
            : Table.times(seconds, unitSeconds),
        Table.fixed(Measure.median(costs) / unitCost, 3) + worst);
  }
}
