package org.coresets.stream;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.PilotPass;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.internal.check.Require;
import org.coresets.quality.Measurement;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What a streamed summary is of and for: its columns, objective, scaling and size. Immutable. It is
 * serialisable only so that it can be sent to workers; to keep a result, save the {@link Summary}.
 */
public final class SummaryPlan implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Makes the objective for the points of an encoding. It is asked again as the columns grow. */
  @FunctionalInterface
  public interface ObjectiveFactory extends Serializable {
    /** The objective for rows that were encoded in this way. */
    Objective create(Encoding encoding);
  }

  /** Reads all of the data once, into a new {@link StreamSummary} or several that merge. */
  @FunctionalInterface
  public interface Pass<E extends Exception> {
    /** The summary of all rows under this plan. Every pass must give a category the same index. */
    Summary over(SummaryPlan plan, Run run) throws E;
  }

  /** Starts the tally of one part of the data. */
  interface Tallies extends Serializable {
    Tally start(Run run);
  }

  /**
   * What sets one pass apart from a plain stream.
   *
   * @param encoding that under which a pilot was fitted; null to follow the stream's statistics
   * @param room the rows to keep, in multiples of the size; 0 in a pass that only measures
   */
  private record PassRole(@Nullable Encoding encoding, @Nullable Tallies tallies, int room)
      implements Serializable {
    private static final long serialVersionUID = 1L;
    static final PassRole PLAIN = new PassRole(null, null, 1);
  }

  private final List<Column> columns;
  private final SummarySettings settings;
  private final ObjectiveFactory factory;
  private final double epsilon;
  private final Measurement measurement;
  private final PassRole role;

  private SummaryPlan(
      List<Column> columns,
      SummarySettings settings,
      ObjectiveFactory factory,
      double epsilon,
      Measurement measurement,
      PassRole role) {
    this.columns = new ColumnLayout(columns).columns();
    this.settings = settings;
    this.factory = Objects.requireNonNull(factory, "factory");
    this.epsilon = epsilon;
    this.measurement = Objects.requireNonNull(measurement, "measurement");
    this.role = role;
  }

  /**
   * A plan for an objective of the catalogue, at its default size. Objectives with a label, whose
   * models do not depend on units, see standardised columns; the others see them unscaled.
   */
  public static SummaryPlan of(List<Column> columns, ObjectiveType type, int k) {
    boolean labelled = type.target() != ObjectiveType.Target.NONE;
    if (labelled && new ColumnLayout(columns).labelColumn() < 0) {
      throw new IllegalArgumentException("The objective " + type.id() + " needs a label column");
    }
    Objects.requireNonNull(type.create(k), "fails early on a bad k");
    return of(columns, type.id(), labelled ? 0 : k, encoding -> type.create(k))
        .withScaling(type.scaling(true));
  }

  /**
   * A plan for any objective whose summaries can be summarised again.
   *
   * @param objective its name in saved files, such as an {@link ObjectiveType#id()}
   * @param k its number of clusters, components or dimensions; 0 if it has none
   */
  public static SummaryPlan of(
      List<Column> columns, String objective, int k, ObjectiveFactory factory) {
    return new SummaryPlan(
        columns,
        new SummarySettings(objective, k, Scaling.NONE, 0),
        factory,
        0,
        Measurement.NONE,
        PassRole.PLAIN);
  }

  /** The plan that continues a summary whose objective is in the catalogue. */
  public static SummaryPlan of(Summary summary) {
    return of(summary.columns(), ObjectiveType.named(summary.objective()), summary.k())
        .withScaling(summary.scaling())
        .withSize(summary.settings().size());
  }

  /** This plan for at most so many rows; 0 stands for the objective's default size. */
  public SummaryPlan withSize(int size) {
    return new SummaryPlan(columns, settings.withSize(size), factory, epsilon, measurement, role);
  }

  /**
   * This plan with a size that follows from a measured error; 0 turns this off. Its streams then
   * hold a larger summary, which is shrunk when they finish. A size is the limit. Without one, the
   * limit is the default size times 0.04 / epsilon, but from 1 to 16 times the default size.
   */
  public SummaryPlan withEpsilon(double epsilon) {
    if (epsilon != 0) {
      Require.fraction(epsilon, "Epsilon");
    }
    return new SummaryPlan(columns, settings, factory, epsilon, measurement, role);
  }

  /**
   * This plan with a report, which never changes the summary. {@link #summarize} measures against
   * all rows in one more pass; with an epsilon, only for {@code FULL}. A {@link StreamSummary}
   * measures against a summary of four times the size, which it keeps beside its own.
   */
  public SummaryPlan withMeasurement(Measurement measurement) {
    return new SummaryPlan(columns, settings, factory, epsilon, measurement, role);
  }

  /**
   * Summarises data that can be read again, from start to finish: the passes that the objective
   * gains from, the size for an epsilon, and the report. For data that passes once, use {@link
   * StreamSummary#finish}.
   */
  public <E extends Exception> FinishedSummary summarize(Pass<E> pass, Run run) throws E {
    return Finish.ofPasses(this, pass, run);
  }

  double epsilon() {
    return epsilon;
  }

  Measurement measurement() {
    return measurement;
  }

  /** Whether a report is wanted that no search for an epsilon gives. */
  boolean needsStandIn() {
    return measurement != Measurement.NONE && epsilon == 0;
  }

  /** The plan of the larger summary that a stream is measured against. */
  SummaryPlan standIn() {
    return inRole(new PassRole(null, null, Finish.STAND_IN_RATIO));
  }

  SummaryPlan tallying(Tallies tallies, boolean keepsRows) {
    return inRole(new PassRole(null, tallies, keepsRows ? 1 : 0));
  }

  private SummaryPlan inRole(PassRole newRole) {
    return new SummaryPlan(columns, settings, factory, epsilon, Measurement.NONE, newRole);
  }

  @Nullable Tally startTally(Run run) {
    return role.tallies == null ? null : role.tallies.start(run);
  }

  boolean keepsRows() {
    return role.room > 0;
  }

  /**
   * One step of {@link #summarize}: draws as many rows as the {@linkplain #withEpsilon epsilon}
   * takes. The error is measured against the given summary, which adds its own; a {@link
   * SummaryAudit} measures against all rows.
   *
   * @param large a summary of all rows under this plan, with at least one row
   * @throws IllegalArgumentException if the objective has no cost per row
   * @throws IllegalStateException if this plan has no epsilon
   */
  public MeasuredSummary shrink(Summary large, Run run) {
    if (epsilon == 0) {
      throw new IllegalStateException("This plan has no epsilon to shrink a summary to");
    }
    return Finish.shrink(large, this, run);
  }

  /** This plan with another scaling, which is fitted to all rows seen so far. */
  public SummaryPlan withScaling(Scaling scaling) {
    return new SummaryPlan(
        columns,
        new SummarySettings(settings.objective(), settings.k(), scaling, settings.size()),
        factory,
        epsilon,
        measurement,
        PassRole.PLAIN);
  }

  /**
   * One step of {@link #summarize}: the plan for the first pass. Hand its summary to {@link
   * #refine}, as it may be no more than a pilot's sample.
   */
  public SummaryPlan firstPass() {
    ObjectiveFactory whole = factory;
    ObjectiveFactory ofPass =
        encoding -> {
          Objective objective = whole.create(encoding);
          return objective.firstPass().map(Objective.class::cast).orElse(objective);
        };
    return new SummaryPlan(columns, settings, ofPass, epsilon, Measurement.NONE, PassRole.PLAIN);
  }

  /**
   * One step of {@link #summarize}: makes the {@linkplain Objective#firstPass() passes} that the
   * objective gains from. Data no larger than the size needs none.
   *
   * @param first the summary of all rows under {@link #firstPass()}
   */
  public <E extends Exception> Summary refine(Summary first, Run run, Pass<E> pass) throws E {
    if (first.size() == 0) {
      return first;
    }
    Encoding encoding = first.encoding();
    Objective objective = objective(encoding);
    int size = size(objective, first.points());
    if (first.size() <= size && first.size() == first.measured().rowCount()) {
      return first;
    }
    Summary summary = first;
    Optional<PilotPass> pilot = objective.firstPass();
    for (int round = 1; pilot.isPresent(); round++) {
      Run step = run.step(-round);
      pilot = pilot.get().next(encoding.apply(summary.rows()), size, step);
      if (pilot.isPresent()) {
        PilotPass next = pilot.get();
        SummaryPlan rated =
            new SummaryPlan(
                columns,
                settings.withSize(size),
                same -> next,
                0,
                Measurement.NONE,
                new PassRole(encoding, null, 1));
        summary = pass.over(rated, step.step(-1));
      }
    }
    return summary;
  }

  /** The rows that a stream's summary keeps. */
  int size(Objective objective, Rows points) {
    boolean given = settings.size() > 0;
    int size = given ? settings.size() : objective.defaultSize(points);
    return epsilon > 0
        ? Finish.standInSize(size, given, epsilon)
        : (int) Math.min(Integer.MAX_VALUE, (long) role.room * size);
  }

  boolean canMeasure(Summary summary) {
    return summary.size() > 0 && objective(summary.encoding()) instanceof MeasurableObjective;
  }

  MeasurableObjective measurable(Encoding encoding) {
    if (objective(encoding) instanceof MeasurableObjective measurable) {
      return measurable;
    }
    throw new IllegalArgumentException(
        "The cost of "
            + settings.objective()
            + " is no sum over rows, so its error cannot be measured");
  }

  Encoding encoding(ColumnLayout layout, Profile profile, RowBuffer held) {
    return role.encoding != null
        ? role.encoding
        : layout.encoding(profile, settings.scaling(), held);
  }

  List<Column> columns() {
    return columns;
  }

  SummarySettings settings() {
    return settings;
  }

  Objective objective(Encoding encoding) {
    return factory.create(encoding);
  }
}
