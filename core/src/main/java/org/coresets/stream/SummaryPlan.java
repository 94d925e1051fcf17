package org.coresets.stream;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Scaling;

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

  private final List<Column> columns;
  private final Purpose purpose;
  private final ObjectiveFactory factory;

  private SummaryPlan(List<Column> columns, Purpose purpose, ObjectiveFactory factory) {
    this.columns = new Layout(columns).columns();
    this.purpose = purpose;
    this.factory = Objects.requireNonNull(factory, "factory");
  }

  /** A plan for an objective of the catalogue, with unscaled columns and its default size. */
  public static SummaryPlan of(List<Column> columns, ObjectiveType type, int k) {
    boolean labelled = type.target() != ObjectiveType.Target.NONE;
    if (labelled && new Layout(columns).labelColumn() < 0) {
      throw new IllegalArgumentException("The objective " + type.id() + " needs a label column");
    }
    Objects.requireNonNull(type.create(k), "fails early on a bad k");
    return of(columns, type.id(), labelled ? 0 : k, encoding -> type.create(k));
  }

  /**
   * A plan for any objective whose summaries can be summarised again.
   *
   * @param objective its name in saved files, such as an {@link ObjectiveType#id()}
   * @param k its number of clusters, components or dimensions; 0 if it has none
   */
  public static SummaryPlan of(
      List<Column> columns, String objective, int k, ObjectiveFactory factory) {
    return new SummaryPlan(columns, new Purpose(objective, k, Scaling.NONE, 0), factory);
  }

  /** The plan that continues a summary whose objective is in the catalogue. */
  public static SummaryPlan of(Summary summary) {
    return of(summary.columns(), ObjectiveType.named(summary.objective()), summary.k())
        .withScaling(summary.scaling())
        .withSize(summary.purpose().size());
  }

  /** This plan for at most so many rows; 0 stands for the objective's default size. */
  public SummaryPlan withSize(int size) {
    return new SummaryPlan(columns, purpose.withSize(size), factory);
  }

  /** This plan with another scaling, which is fitted to all rows seen so far. */
  public SummaryPlan withScaling(Scaling scaling) {
    return new SummaryPlan(
        columns, new Purpose(purpose.objective(), purpose.k(), scaling, purpose.size()), factory);
  }

  List<Column> columns() {
    return columns;
  }

  Purpose purpose() {
    return purpose;
  }

  Objective objective(Encoding encoding) {
    return factory.create(encoding);
  }
}
