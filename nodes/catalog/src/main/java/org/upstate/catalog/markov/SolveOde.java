package org.upstate.catalog.markov;

import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.engine.bounds.Bounds;

/** The node Solve Kolmogorov ODE. */
final class SolveOde {
  private static final Setting<Bounds> BOUNDS =
      SolveOptions.bounds(Bounds.EXACT, Bounds.INTERVAL, Bounds.ENDPOINTS);

  static final Node NODE =
      Node.declare(
              "solve-ode",
              "Solve Kolmogorov ODE",
              "Gives the probability of each state of a Markov model over time.")
          .description(
              """
              Starting from the model's initial probabilities, the node solves Kolmogorov's differential equations
              for each component, at the times that you list. Pass the result to Evaluate Demand for the
              availability, or to Compose UGF for a system of the components.

              When rates are intervals or fuzzy numbers, every probability comes with a lower and an upper bound at
              each alpha level. `exact` bounds are reached by some parameters within their ranges. Each has its own
              search, so the lower bounds of the states do not add up to one. `interval` bounds enclose the true
              range, but are wider. `endpoints` bounds can be far too narrow, and draw a warning.

              A performance may be a formula over crisp parameters. For an uncertain one, use Reliability Measures.

              Very small probabilities keep their significant digits, and rates may differ by many orders of
              magnitude. When the solver cannot reach its accuracy, the node fails and says why.
              """)
          .inputs(ModelTable.INPUT)
          .outputs(DistributionJob.OUTPUT)
          .settings(SolveOptions.TIMES, DistributionJob.ROWS, SolveOptions.ALPHAS, BOUNDS)
          .settings(SolveOptions.METHOD)
          .runs(
              run ->
                  SolveOptions.solving(
                      run,
                      method ->
                          DistributionJob.run(
                              run, run.get(SolveOptions.TIMES), run.get(BOUNDS), method)));

  private SolveOde() {}
}
