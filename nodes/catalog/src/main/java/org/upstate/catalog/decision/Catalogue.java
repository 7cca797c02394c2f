package org.upstate.catalog.decision;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.allocation.FuzzyVersion;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Parameters;

/** The catalogue table: the versions on offer for each subsystem, in the order of the rows. */
record Catalogue(List<Shelf> shelves, boolean hasWeights) {
  private static final Absence NO_AVAILABILITY =
      Absence.of("nothing says how often a unit works", Absence.Evidence.REFUSED);

  static final Field SUBSYSTEM =
      Field.name(
              "subsystem",
              "The stage of the plant that the unit is for. The plant needs all of its subsystems.")
          .called("stage", "subsystem name")
          .grouping()
          .listing();
  static final Field VERSION =
      Field.name("version", "The make or model of the unit.").called("model", "option", "variant");
  static final Field AVAILABILITY =
      Field.formula("availability", "The share of the time that one unit works, from 0 to 1.")
          .called("avail")
          .otherwise(NO_AVAILABILITY);
  static final Field MTTF =
      UnitFields.mttf(
              "For a row without `availability`: the mean time to failure, without repairs.")
          .otherwise(NO_AVAILABILITY)
          .added();
  static final Field MTTR = UnitFields.mttr("With `mttf`: the mean time to repair.").added();
  static final Field COST =
      Field.formula("cost", "The cost of one unit.")
          .holding(Quantity.AMOUNT)
          .called("price", "unit cost", "unit price", "cost per unit", "purchase price", "capex");
  static final Field PERFORMANCE =
      UnitFields.withFormulas(
              UnitFields.performance(
                  "What one unit delivers while it works. Without the column, 1."))
          .otherwise(Absence.of("each unit delivers 1", Absence.Evidence.UNEXPLAINED_FIGURES));
  static final Field WEIGHT =
      Field.formula(
              "weight",
              "What one unit takes of a second limited resource, such as weight, floor space or"
                  + " power.")
          .holding(Quantity.AMOUNT)
          .called("mass")
          .optional();
  static final Input INPUT =
      Input.of(
          "catalogue",
          "One row for each version that can be bought for a subsystem. Each figure may be"
              + " arithmetic over the parameters.",
          SUBSYSTEM,
          VERSION,
          AVAILABILITY,
          COST,
          PERFORMANCE,
          WEIGHT,
          MTTF,
          MTTR);

  /** A subsystem, and the versions on offer for it. */
  record Shelf(String subsystem, List<String> names, List<FuzzyVersion> versions) {}

  static Catalogue read(Rows rows, Parameters parameters) {
    FormulaReader formulas = new FormulaReader(parameters);
    Map<String, Shelf> shelves = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      Shelf shelf =
          shelves.computeIfAbsent(
              rows.name(SUBSYSTEM, row),
              name -> new Shelf(name, new ArrayList<>(), new ArrayList<>()));
      String name = rows.name(VERSION, row);
      if (shelf.names.contains(name)) {
        throw rows.refusal(
            VERSION,
            row,
            "An earlier row already gives the subsystem "
                + Names.quote(shelf.subsystem)
                + " a version "
                + Names.quote(name)
                + ".");
      }
      shelf.names.add(name);
      shelf.versions.add(version(rows, row, formulas));
      try {
        Limit.SUBSYSTEMS.check(shelves.size());
        Limit.VERSIONS.check(shelf.names.size());
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place(row));
      }
    }
    return new Catalogue(List.copyOf(shelves.values()), rows.has(WEIGHT));
  }

  private static FuzzyVersion version(Rows rows, int row, FormulaReader formulas) {
    Formula cost = figure(rows, COST, row, formulas);
    Formula performance =
        rows.has(PERFORMANCE) ? figure(rows, PERFORMANCE, row, formulas) : Formula.constant(1);
    Formula weight = rows.has(WEIGHT) ? figure(rows, WEIGHT, row, formulas) : Formula.constant(0);
    if (!rows.has(AVAILABILITY, row) && rows.has(MTTF)) {
      if (rows.column(MTTF).number(row) <= 0) {
        throw rows.refusal(MTTF, row, "A mean time to failure must be above 0.");
      }
      return FuzzyVersion.repairable(
          formulas.readInverse(rows, MTTF, row),
          figure(rows, MTTR, row, formulas),
          cost,
          performance,
          weight);
    }
    return FuzzyVersion.of(
        formulas.readProbability(rows, AVAILABILITY, row, false), cost, performance, weight);
  }

  private static Formula figure(Rows rows, Field field, int row, FormulaReader formulas) {
    return Double.isNaN(rows.column(field).number(row))
        ? formulas.read(rows, field, row, field.name())
        : Formula.constant(rows.nonNegative(field, row));
  }
}
