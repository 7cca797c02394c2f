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
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.allocation.Version;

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
      Field.number("availability", "The share of the time that one unit works, from 0 to 1.")
          .called("avail")
          .otherwise(NO_AVAILABILITY);
  static final Field MTTF =
      UnitFields.mttf(
              "For a row without `availability`: the mean time to failure, without repairs.")
          .otherwise(NO_AVAILABILITY)
          .added();
  static final Field MTTR = UnitFields.mttr("With `mttf`: the mean time to repair.").added();
  static final Field COST =
      Field.number("cost", "The cost of one unit.")
          .holding(Quantity.AMOUNT)
          .called("price", "unit cost", "unit price", "cost per unit", "purchase price", "capex");
  static final Field PERFORMANCE =
      UnitFields.performance("What one unit delivers while it works. Without the column, 1.")
          .otherwise(Absence.of("each unit delivers 1", Absence.Evidence.UNEXPLAINED_FIGURES));
  static final Field WEIGHT =
      Field.number(
              "weight",
              "What one unit takes of a second limited resource, such as weight, floor space or"
                  + " power.")
          .holding(Quantity.AMOUNT)
          .called("mass")
          .optional();
  static final Input INPUT =
      Input.of(
          "catalogue",
          "One row for each version that can be bought for a subsystem.",
          SUBSYSTEM,
          VERSION,
          AVAILABILITY,
          COST,
          PERFORMANCE,
          WEIGHT,
          MTTF,
          MTTR);

  /** A subsystem, and the versions on offer for it. */
  record Shelf(String subsystem, List<String> names, List<Version> versions) {}

  static Catalogue read(Rows rows) {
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
      shelf.versions.add(version(rows, row));
      try {
        Limit.SUBSYSTEMS.check(shelves.size());
        Limit.VERSIONS.check(shelf.names.size());
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place(row));
      }
    }
    return new Catalogue(List.copyOf(shelves.values()), rows.has(WEIGHT));
  }

  private static Version version(Rows rows, int row) {
    return new Version(
        availability(rows, row),
        rows.nonNegative(COST, row),
        rows.has(PERFORMANCE) ? rows.nonNegative(PERFORMANCE, row) : 1,
        rows.has(WEIGHT) ? rows.nonNegative(WEIGHT, row) : 0);
  }

  private static double availability(Rows rows, int row) {
    if (!rows.has(AVAILABILITY, row) && rows.has(MTTF)) {
      double up = rows.numberOrInfinity(MTTF, row);
      if (!(up > 0)) {
        throw rows.refusal(MTTF, row, "A mean time to failure must be above 0.");
      }
      return 1 / (1 + rows.nonNegative(MTTR, row) / up);
    }
    double availability = rows.nonNegative(AVAILABILITY, row);
    if (availability > 1) {
      throw rows.refusal(
          AVAILABILITY, row, Numbers.brief(availability) + " is above 1. Write 98% or 0.98.");
    }
    return availability;
  }
}
