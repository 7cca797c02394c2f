package org.upstate.catalog.decision;

import java.util.ArrayList;
import java.util.List;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Parameters;

/** The demands on the plant, which may be formulas, and how long each lasts. */
record Loads(List<Formula> demands, double[] durations) {
  private static final Field DEMAND = Catalogue.withFormulas(DemandTable.LOAD);
  static final Input INPUT =
      Input.of(
              "demand",
              "A load curve. When it is connected, it replaces the Demand setting. A demand may be"
                  + " arithmetic over the parameters.",
              DEMAND,
              DemandTable.DURATION)
          .optional();

  static Loads read(Run run, Parameters parameters) {
    if (!run.isConnected(INPUT)) {
      return new Loads(List.of(Formula.constant(run.get(DemandTable.DEMAND))), new double[] {1});
    }
    Rows rows = run.rows(INPUT);
    FormulaReader formulas = new FormulaReader(parameters);
    List<Formula> demands = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      demands.add(
          Double.isNaN(rows.column(DEMAND).number(row))
              ? formulas.read(rows, DEMAND, row, "demand")
              : Formula.constant(rows.number(DEMAND, row)));
    }
    return new Loads(demands, DemandTable.durations(rows, run.monitor()));
  }
}
