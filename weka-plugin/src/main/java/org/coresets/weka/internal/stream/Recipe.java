package org.coresets.weka.internal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.Column.Role;
import org.coresets.stream.Summary;
import org.coresets.stream.SummaryPlan;
import org.coresets.weka.internal.rows.Features;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * How a scheme wants its rows summarised.
 *
 * @param labelled whether the class is the objective's label
 * @param size gives the size to stream at, from the objective's default
 */
public record Recipe(
    StreamPurpose purpose,
    boolean labelled,
    Function<Instances, List<ColumnKind>> kinds,
    Scaling scaling,
    Function<Features, Objective> objective,
    IntUnaryOperator size) {

  /** The summary's rows as points, whose weights sum to the stream's. */
  public static Rows points(Summary summary) {
    return withTotal(summary, Summary::points);
  }

  /** The summary's raw rows, whose weights sum to the stream's. */
  public static Rows rows(Summary summary) {
    return withTotal(summary, Summary::rows);
  }

  private static Rows withTotal(Summary summary, Function<Summary, Rows> view) {
    if (summary.size() == 0) {
      throw new IllegalArgumentException(
          "No row can be used: all %s have weight 0 or lack their class"
              .formatted(summary.rowsSeen()));
    }
    Rows points = view.apply(summary);
    double[] weights = IntStream.range(0, points.size()).mapToDouble(points::weight).toArray();
    double factor = summary.totalWeight() / Arrays.stream(weights).sum();
    // The unbiased samplers keep the total only on average. Others' weights stay as they are.
    return Math.abs(factor - 1) < 1e-12
        ? points
        : points.withWeights(Arrays.stream(weights).map(w -> w * factor).toArray());
  }

  /** The stream's columns for data of this format. */
  List<Column> columns(Instances header) {
    List<ColumnKind> parts = kinds.apply(header);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < header.numAttributes(); c++) {
      Role role = parts.get(c) == ColumnKind.IGNORED ? Role.CARRIED : Role.FEATURE;
      columns.add(
          column(header.attribute(c), labelled && c == header.classIndex() ? Role.LABEL : role));
    }
    return columns;
  }

  private static Column column(Attribute attribute, Role role) {
    if (attribute.isNominal()) {
      List<String> values =
          IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
      return Column.category(attribute.name(), values).as(role);
    } else if (attribute.isNumeric()) {
      return Column.date(attribute.name(), attribute.isDate() ? attribute.getDateFormat() : "")
          .as(role);
    }
    return Column.text(attribute.name());
  }

  /** A plan whose objective sees the header as it stands at each reduction. */
  SummaryPlan plan(List<Column> columns, Supplier<Instances> header) {
    return SummaryPlan.of(
            columns,
            purpose.objective(),
            purpose.k(),
            encoding -> objective.apply(new Features(header.get(), encoding)))
        .withScaling(scaling)
        .withSize(plannedSize(header.get()));
  }

  /** 0 leaves the size to the stream, whose default can then grow with the nominal values. */
  private int plannedSize(Instances header) {
    if (size.applyAsInt(1) == 1 && size.applyAsInt(2) == 2) {
      return 0;
    }
    // A default size depends on the number of features, which one row with the last values shows.
    Instances probe = header.stringFreeStructure();
    double[] cells = new double[header.numAttributes()];
    for (int c = 0; c < cells.length; c++) {
      cells[c] = header.attribute(c).isNominal() ? header.attribute(c).numValues() - 1 : 1;
      cells[c] = cells[c] < 0 ? Double.NaN : cells[c];
    }
    probe.add(new DenseInstance(1, cells));
    Features features = Features.fit(probe, kinds.apply(probe), scaling, Run.seeded(0).inline());
    return size.applyAsInt(objective.apply(features).defaultSize(features.of(probe)));
  }
}
