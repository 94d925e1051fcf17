package org.coresets.weka.internal.stream;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.Column.Role;
import org.coresets.stream.FinishedSummary;
import org.coresets.stream.SummaryPlan;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import weka.core.Instances;

/**
 * The objective that a scheme's options ask for, with the columns and scaling that it sees.
 *
 * @param name its name in saved summaries
 * @param k the number of clusters or dimensions; 0 if the objective has none
 * @param labelled whether the class is the objective's label
 * @param sizing adds the scheme's size, epsilon and report to the plan of a stream
 */
public record SchemeObjective(
    String name,
    int k,
    boolean labelled,
    Function<Instances, List<ColumnKind>> kinds,
    Scaling scaling,
    Function<Features, Objective> objective,
    UnaryOperator<SummaryPlan> sizing) {

  /** An objective of this type, which takes its columns and scaling from the catalogue. */
  public static SchemeObjective of(
      ObjectiveType type, int k, boolean ownUnits, Function<Features, Objective> objective) {
    boolean labelled = type.target() != ObjectiveType.Target.NONE;
    Function<Instances, List<ColumnKind>> kinds;
    if (labelled) {
      kinds = Columns::predictors;
    } else if (type.count() == ObjectiveType.Count.DIMENSIONS) {
      kinds = header -> Columns.requireSome(Columns.predictors(header));
    } else {
      kinds =
          type.usesCategories()
              ? header -> Columns.requireSome(Columns.all(header))
              : Columns::amounts;
    }
    return new SchemeObjective(
        type.id(), k, labelled, kinds, type.scaling(ownUnits), objective, plan -> plan);
  }

  public SchemeObjective withKinds(Function<Instances, List<ColumnKind>> others) {
    return new SchemeObjective(name, k, labelled, others, scaling, objective, sizing);
  }

  public SchemeObjective withScaling(Scaling other) {
    return new SchemeObjective(name, k, labelled, kinds, other, objective, sizing);
  }

  public SchemeObjective withSizing(UnaryOperator<SummaryPlan> other) {
    return new SchemeObjective(name, k, labelled, kinds, scaling, objective, other);
  }

  /** Data in memory as points, under an encoding that is fitted on all of it. */
  public EncodedData encode(Instances data, Run run) {
    return EncodedData.of(data, InstanceRows.of(data), kinds.apply(data), scaling, !labelled, run);
  }

  /** The stream's columns for data of this format. */
  List<Column> columns(Instances header) {
    List<ColumnKind> parts = kinds.apply(header);
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < header.numAttributes(); c++) {
      Role role = parts.get(c) == ColumnKind.IGNORED ? Role.CARRIED : Role.FEATURE;
      Column column = InstanceTables.column(header.attribute(c));
      columns.add(
          column.type() == Column.Type.TEXT
              ? column
              : column.as(labelled && c == header.classIndex() ? Role.LABEL : role));
    }
    return columns;
  }

  /** A plan whose objective sees the header as it stands at each reduction. */
  SummaryPlan plan(List<Column> columns, Supplier<Instances> header) {
    return sizing.apply(
        SummaryPlan.of(
                columns, name, k, encoding -> objective.apply(new Features(header.get(), encoding)))
            .withScaling(scaling));
  }

  /** Streams the files into a summary for this objective. */
  public FinishedSummary summarize(StreamedFiles files, Run run) throws IOException {
    return files.summarize(() -> plan(files), run);
  }

  private SummaryPlan plan(StreamedFiles files) {
    Supplier<Instances> header = () -> InstanceTables.header(files.schema());
    SummaryPlan plan =
        plan(files.hasSummaries() ? files.savedColumns() : columns(header.get()), header);
    // Spark may have scaled in a way that no option of ours names.
    return files
        .savedScaling()
        .filter(saved -> labelled || (scaling == Scaling.RANGE && saved != Scaling.NONE))
        .map(plan::withScaling)
        .orElse(plan);
  }
}
