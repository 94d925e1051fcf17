package org.coresets.weka.internal.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.stream.Column;
import org.coresets.stream.Column.Role;
import org.coresets.stream.SummaryPlan;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * How a scheme wants its rows summarised.
 *
 * @param name the objective in saved summaries: its name in the core's catalogue, so that summaries
 *     from Spark merge with ours
 * @param k the number of clusters or dimensions; 0 if the objective has none
 * @param labelled whether the class is the objective's label
 * @param size as in {@link SummaryPlan#withSize}
 * @param epsilon as in {@link SummaryPlan#withEpsilon}
 */
public record Recipe(
    String name,
    int k,
    boolean labelled,
    Function<Instances, List<ColumnKind>> kinds,
    Scaling scaling,
    Function<Features, Objective> objective,
    int size,
    double epsilon) {

  /** A recipe for an objective without a label. */
  public static Recipe of(
      String name,
      int k,
      Function<Instances, List<ColumnKind>> kinds,
      Scaling scaling,
      Function<Features, Objective> objective) {
    return new Recipe(name, k, false, kinds, scaling, objective, 0, 0);
  }

  /** A recipe for an objective that predicts the class from the other columns. */
  public static Recipe supervised(
      String name, Scaling scaling, Function<Features, Objective> objective) {
    return new Recipe(name, 0, true, Columns::predictors, scaling, objective, 0, 0);
  }

  public Recipe withSize(int size, double epsilon) {
    return new Recipe(name, k, labelled, kinds, scaling, objective, size, epsilon);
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
            columns, name, k, encoding -> objective.apply(new Features(header.get(), encoding)))
        .withScaling(scaling)
        .withSize(size)
        .withEpsilon(epsilon);
  }
}
