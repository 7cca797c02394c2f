package org.upstate.catalog.markov;

import java.util.List;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.engine.model.Parameters;

/** The node Two-State Components. */
final class TwoStateComponents {
  static final Node NODE =
      Node.declare(
              "two-state-components",
              "Two-State Components",
              "Makes a Markov model of units that are either up or down.")
          .description(
              """
              Each row becomes a component with the states `up` and `down`. It starts up, delivers its
              performance while it is up, and nothing while it is down. Each has its own repair crew,
              unless a structure gives its block `crews`.

              Give each unit a failure rate or a mean time to failure, and a repair rate or a mean time to repair.
              A table with neither repair column describes units that are never repaired. A row may instead give
              its `availability` or `unavailability`, which then holds at every time.

              A unit that ages has a `failure_law`, such as `weibull`, with a shape and a scale. A repair may have a law too.
              With a `test_interval`, a failure stays in the state `hidden` until the next proof test.

              Units with the same `cause` can fail together. Each keeps 1 - `beta` of its failure rate. The
              cause strikes all of them and their copies at `beta` of that rate, and is repaired as one of them is.

              Rates, times and performances may be numbers, or arithmetic over the parameters as in Build Markov Model.
              A header or a cell may state its unit, as in `MTTR (h)` or `0.05/yr`.
              """)
          .inputs(RegisterTable.INPUT, BuildMarkovModel.PARAMETERS)
          .outputs(ModelTable.OUTPUT)
          .choosesTimeUnit()
          .runs(TwoStateComponents::run);

  private TwoStateComponents() {}

  private static List<Result> run(Run run) {
    Parameters parameters = BuildMarkovModel.parameters(run);
    RegisterTable register =
        new RegisterTable(run.rows(RegisterTable.INPUT), parameters, run.monitor());
    Table model = ModelTable.write(register.model(), run.monitor());
    return List.of(register.copies().appendTo(model));
  }
}
