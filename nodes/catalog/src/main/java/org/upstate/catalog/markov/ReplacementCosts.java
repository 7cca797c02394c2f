package org.upstate.catalog.markov;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.formula.Formula;

/** What replacing a unit costs: from its own row, or from a table of costs. */
final class ReplacementCosts {
  private static final Field PLANNED =
      Field.formula("planned_cost", "What it costs to replace the unit before it fails.")
          .holding(Quantity.AMOUNT)
          .called("planned replacement cost", "preventive cost", "preventive replacement cost")
          .called("pm cost", "cost pm", "scheduled cost");
  private static final Field FAILURE =
      Field.formula(
              "failure_cost",
              "All that a failure costs: the replacement, the damage and the lost production.")
          .holding(Quantity.AMOUNT)
          .called("cost of failure", "unplanned cost", "unplanned replacement cost")
          .called("corrective cost", "cm cost", "cost cm", "breakdown cost");
  private static final Field COMPONENT =
      Field.name("component", "The unit or class. Without it, the one row holds for all units.")
          .called("class", "equipment class", "asset class", "part", "asset", "equipment", "item")
          .called("name", "component name")
          .identifying()
          .optional();

  static final Field OWN_PLANNED = PLANNED.optional();
  static final Field OWN_FAILURE = FAILURE.optional();
  static final Input INPUT =
      Input.of(
              "costs",
              "The costs of units whose own rows have none, such as those from Fit Lifetimes.",
              COMPONENT,
              PLANNED,
              FAILURE)
          .optional();

  /** The two costs of one unit. */
  record Pair(Formula planned, Formula failure) {}

  /** No unit has this name. */
  private static final String ALL = "";

  private final FormulaReader formulas;
  private final Map<String, Pair> listed = new LinkedHashMap<>();

  ReplacementCosts(Run run, FormulaReader formulas) {
    this.formulas = formulas;
    if (!run.isConnected(INPUT)) {
      return;
    }
    Rows rows = run.rows(INPUT);
    for (int row = 0; row < rows.size(); row++) {
      run.monitor().checkCancelled();
      String name = rows.name(COMPONENT, row, ALL);
      if (listed.put(name, read(rows, row, PLANNED, FAILURE)) != null) {
        throw rows.refusal(
            row,
            rows.has(COMPONENT)
                ? Names.quote(name) + " stands in an earlier row too."
                : "Several rows need a column 'component' that says whose costs they are.");
      }
    }
  }

  /** The costs of the unit in a row of the components. */
  Pair of(String name, Rows rows, int row) {
    Optional<Pair> given = Optional.ofNullable(listed.getOrDefault(name, listed.get(ALL)));
    if (rows.has(OWN_PLANNED, row) || rows.has(OWN_FAILURE, row)) {
      if (listed.containsKey(name)) {
        throw rows.refusal(
            row, Names.quote(name) + " has costs here and in the table 'costs'. Give them once.");
      }
      return read(rows, row, OWN_PLANNED, OWN_FAILURE);
    }
    return given.orElseThrow(
        () ->
            rows.refusal(
                row,
                Names.quote(name)
                    + " has no 'planned_cost' and 'failure_cost'. Give them in this table, or"
                    + " under exactly that name in a table at the port 'costs'."));
  }

  void warnOfUnused(Set<String> units, Monitor monitor) {
    var unused =
        listed.keySet().stream()
            .filter(name -> !name.equals(ALL) && !units.contains(name))
            .toList();
    if (!unused.isEmpty()) {
      monitor.warn("The costs of " + Names.list(unused) + " belong to no unit, and are not used.");
    }
  }

  private Pair read(Rows rows, int row, Field planned, Field failure) {
    return new Pair(read(rows, row, planned), read(rows, row, failure));
  }

  private Formula read(Rows rows, int row, Field cost) {
    if (!rows.has(cost, row)) {
      throw rows.refusal(
          row, Names.quote(cost.name()) + " is missing. A unit needs both of its costs.");
    }
    return formulas.readPositive(rows, cost, row, "cost");
  }
}
