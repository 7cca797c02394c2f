package org.upstate.catalog.decision;

import java.util.List;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.engine.Names;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.model.Parameters;

/** The demands on the plant, which may be formulas, and how long each lasts. */
record Loads(List<Formula> demands, double[] durations) {
  static final Input INPUT =
      DemandTable.formulaInput(
          "A load curve. When it is connected, it replaces the Demand setting. A demand may be"
              + " arithmetic over the parameters, and a duration over crisp ones.");

  static Loads read(Run run, Parameters parameters) {
    FuzzyLoadCurve curve = DemandTable.read(run, INPUT, parameters);
    List<Formula> durations = curve.durations();
    int[] uncertain = parameters.uncertain(Formula.parametersOf(durations));
    if (uncertain.length > 0) {
      throw run.rows(INPUT)
          .refusal(
              "A duration uses the uncertain parameter "
                  + Names.quote(parameters.names().get(uncertain[0]))
                  + ". Make it crisp here, and check the design with Reliability Measures.");
    }
    double[] nominal = parameters.nominal();
    return new Loads(
        curve.demands(), durations.stream().mapToDouble(each -> each.value(nominal)).toArray());
  }
}
