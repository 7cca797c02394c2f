package org.upstate.catalog.markov;

import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.measure.Method;

/** The node Steady State. */
final class SteadyState {
  private static final Setting<Bounds> BOUNDS = SolveOptions.bounds(Bounds.EXACT, Bounds.ENDPOINTS);

  static final Node NODE =
      Node.declare(
              "steady-state",
              "Steady State",
              "Gives the long-run probability of each state of a Markov model.")
          .description(
              """
              The long-run probability of a state is the share of time spent in it once the start is forgotten. Pass
              the result to Evaluate Demand for the long-run availability, or to Compose UGF for a system of the
              components. The `time` column is missing, which stands for the long run.

              A model may have states that are never left, such as scrapped. The result then weighs each possible
              ending by the chance of reaching it from the initial state.

              When rates are intervals or fuzzy numbers, every probability comes with a lower and an upper bound at
              each alpha level. `exact` bounds are reached by some parameters within their ranges. `endpoints` bounds
              can be far too narrow, and draw a warning.

              A performance may be a formula over crisp parameters. For an uncertain one, use Reliability Measures.

              Very small probabilities keep their significant digits. When the solver cannot reach its accuracy, the
              node fails and says why.
              """)
          .inputs(ModelTable.INPUT)
          .outputs(DistributionJob.OUTPUT)
          .settings(DistributionJob.ROWS, SolveOptions.ALPHAS, BOUNDS)
          .runs(run -> DistributionJob.run(run, new double[0], run.get(BOUNDS), Method.AUTO));

  private SteadyState() {}
}
