package org.upstate.catalog.study;

import java.util.List;
import java.util.OptionalDouble;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.api.Importances;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.importance.CutSet;
import org.upstate.engine.importance.CutSetSolver;
import org.upstate.engine.importance.CutSets;
import org.upstate.engine.unit.When;

/** The node Minimal Cut Sets. */
final class MinimalCutSets {
  private static final Setting<Integer> MAX_SETS =
      Setting.integer("max_sets", "Most sets to list", 1_000, 1, CutSetSolver.MOST_LISTED)
          .group("List")
          .help("The list ends after so many sets. All sets are counted, listed or not.");
  private static final Setting<Integer> MAX_ORDER =
      Setting.integer("max_order", "Most units in a listed set", 0, 0, Integer.MAX_VALUE)
          .group("List")
          .help(
              "1 lists only the single points of failure, and 2 adds the pairs. 0 lists sets of any"
                  + " size.");
  private static final Setting<OptionalDouble> TIME =
      Setting.optionalNumber("time", "Time")
          .within(NumberRange.from(0))
          .unit("time units")
          .group("Probability")
          .help(
              "When the probabilities are taken. Leave it empty for the long run. For units that"
                  + " are never repaired, give the mission time.");
  private static final Setting<Double> ALPHA =
      Setting.number("alpha", "Alpha level", 0)
          .within(NumberRange.from(0).to(1))
          .group("Probability")
          .help(
              "The membership level of `low` and `high`: 0 takes each parameter's whole range, 1"
                  + " only its most plausible values.");
  private static final Setting<Double> DEMAND =
      Setting.number("demand", "Demand", 1)
          .unit("performance units")
          .group("Demand")
          .help(DemandTable.DEMAND.look().help());

  private static final List<Heading> CUTS =
      List.of(
          Heading.number("cut"),
          Heading.number("order"),
          Heading.text("member"),
          Heading.number("probability"),
          Heading.number("low"),
          Heading.number("high"),
          Heading.number("share"),
          Heading.text("component"),
          Heading.number("performance"));
  private static final List<Heading> ORDERS =
      List.of(Heading.number("order"), Heading.number("count"));

  static final Node NODE =
      Node.declare(
              "cut-sets",
              "Minimal Cut Sets",
              "Lists the smallest groups of units that bring the system down, the most probable"
                  + " first.")
          .description(
              """
              A minimal cut set is a group of units whose failures together make the system miss its demand, and from
              which none can be left out. Its order is the number of its units, so a set of order 1 is a single point of
              failure. The structure may be a block diagram, a fault tree or a network.

              A set's `probability` is that all its units are down at once, and `share` is that over the system's
              unavailability. Several sets can be down together, so the shares can add up to more than 1. Of equally
              probable sets, the shorter comes first, and then the names decide.

              A unit with several levels is in a set while it delivers at most the `performance` shown. The copies of a
              unit with a count are members of their own, such as `pump #2`. So is a common cause. Units that share repair
              crews or stand by depend on each other, so their block counts as one unit, with a warning.
              """)
          .inputs(ModelTable.INPUT, ImportanceMeasures.STRUCTURE)
          .outputs(
              Output.table("cuts", "One row for each member of each listed set.", CUTS),
              Output.table(
                  "orders",
                  "How many minimal cut sets there are of each order, listed or not.",
                  ORDERS))
          .settings(MAX_SETS, MAX_ORDER, DEMAND, TIME, ALPHA)
          .runs(MinimalCutSets::run);

  private MinimalCutSets() {}

  private static List<Result> run(Run run) {
    if (ImportanceMeasures.hasNoRows(run)) {
      return List.of(new TableBuilder(CUTS).build(), orders(List.of()));
    }
    CutSets found =
        Importances.of(ImportanceMeasures.analysis(run).withAlphas(run.get(ALPHA)))
            .cutSets(
                When.of(run.get(TIME).stream().toArray()),
                run.get(MAX_ORDER) == 0 ? Integer.MAX_VALUE : run.get(MAX_ORDER),
                run.get(MAX_SETS));
    if (found.counts().isEmpty()) {
      run.monitor().warn("There is no cut set: the system meets the demand with all units down.");
    }
    return List.of(cuts(found), orders(found.counts()));
  }

  private static Table cuts(CutSets found) {
    TableBuilder table = new TableBuilder(CUTS);
    int number = 0;
    for (CutSet set : found.listed()) {
      number++;
      Estimate probability = set.probability();
      for (CutSet.Member member : set.members()) {
        table.add(
            number,
            set.members().size(),
            member.name(),
            probability.value(),
            probability.low(),
            probability.high(),
            Math.min(1, probability.value() / found.unavailability()),
            member.unit(),
            member.performance());
      }
    }
    return table.build();
  }

  private static Table orders(List<Double> counts) {
    TableBuilder table = new TableBuilder(ORDERS);
    for (int order = 0; order < counts.size(); order++) {
      if (counts.get(order) > 0) {
        table.add(order, counts.get(order));
      }
    }
    return table.build();
  }
}
