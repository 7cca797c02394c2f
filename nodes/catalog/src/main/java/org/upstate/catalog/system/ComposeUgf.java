package org.upstate.catalog.system;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.internal.plant.SharedCapacity;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.schema.DistributionReader;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.StructureTable;
import org.upstate.catalog.table.Result;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.Enclosure;

/** The Compose UGF node. */
final class ComposeUgf {
  private static final Input DISTRIBUTION =
      DistributionReader.input(
          "The performance distribution of each component, from a solver or typed in.");
  private static final Input STRUCTURE =
      StructureTable.input(
              "How the components form the system: one row for each member of each block.")
          .optional();

  private static final Setting<Enclosure> BOUNDS =
      Setting.oneOf(
              "bounds",
              "Bounds",
              List.of(
                  Choice.of(
                      Enclosure.TIGHT,
                      "Tight",
                      "Composes the worst and the best case of each component."),
                  Choice.of(
                      Enclosure.INTERVAL,
                      "Interval arithmetic",
                      "Multiplies and adds the `low` and `high` columns. Its bounds are wider.")))
          .group("Uncertainty")
          .help("How the components' bounds become those of the system.");
  private static final Setting<BlockType> TYPE =
      Setting.oneOf(
              "type",
              "Join all components as",
              List.of(
                  Choice.of(BlockType.SERIES, "Series", "The weakest component limits the system."),
                  Choice.of(BlockType.PARALLEL, "Parallel", "The components' performances add up."),
                  Choice.of(
                      BlockType.MAX,
                      "Best one",
                      "The system delivers what its best component does."),
                  Choice.of(
                      BlockType.K_OF_N,
                      "k out of n",
                      "The system delivers what at least k components do.")))
          .group("Without a structure table")
          .appliesWhen(Condition.unconnected("structure"))
          .help("How the system's performance follows from those of the components.");
  private static final Setting<Integer> K =
      Setting.integer("k", "Components needed (k)", 1, 1, Integer.MAX_VALUE)
          .group("Without a structure table")
          .appliesWhen(Condition.all(TYPE.condition(), Condition.is(TYPE, BlockType.K_OF_N)))
          .help("How many of the components must deliver a performance for the system to do so.");

  static final Node NODE =
      Node.declare(
              "compose-ugf",
              "Compose UGF",
              "Works out the performance distribution of a system from those of its components.")
          .description(
              """
              Joins independent components by the universal generating function (UGF), at every
              time and alpha of the input. A `series` block delivers the least of its members, a
              `parallel` block their sum, a `max` block the best, and a `k-of-n` block the k-th
              best. Blocks may hold other blocks. The block that is nobody's member is the system,
              and gives the result its name.

              A fault tree has the types `or-gate`, `and-gate` and `vote-gate`: failed when any, all
              or `k` members have failed. In a `network`, each row is a link `from` one node `to`
              another, and the block delivers the maximum flow from the node `in` to the node `out`.

              A component or block that is named in several blocks is one physical unit. It is
              handled exactly, so you can model a shared power supply, or a bridge as the `max` of
              its paths. Each unit that is shared across the same blocks multiplies the work.

              A `count` makes independent copies of a member. Each copy of a block has its own of
              every part that is used only inside that block, so a `count` of 3 on a bridge gives
              three bridges. A part that is also named outside the block is one unit for all the
              copies.

              A common cause is honoured if you keep all rows of the solver's table. Units that share
              `crews` or stand by have no separate distributions, so such a structure is refused:
              give it to Reliability Measures.

              Both kinds of bounds enclose the true range, provided that the input's bounds do.
              `tight` composes the worst and the best case of each component. `interval` multiplies
              and adds the `low` and `high` columns; it forgets that probabilities sum to one, so it
              is wider, and is clipped at 1 with a warning.

              A fuzzy parameter that several components use is treated here as if each had its own.
              The bounds still enclose the true range, but can be wider. Reliability Measures and
              Optimize with PSO keep such a parameter shared.

              A crisp component holds at every alpha of the others, and a long-run component at
              every time. Otherwise all components need the same times and alphas. To type a
              distribution in, give `component`, `performance` and `probability`, with `low` and
              `high` if you wish. Bounds typed without an alpha hold at every alpha.
              """)
          .inputs(DISTRIBUTION, STRUCTURE)
          .outputs(
              DistributionWriter.output(
                      "One row for each performance level of the system, at each time and alpha."
                          + " Levels whose probability is always 0 are left out.")
                  .carrying(CauseMarks.COLUMN))
          .settings(BOUNDS, TYPE, K)
          .advice(ComposeUgf::unusedK)
          .runs(ComposeUgf::run);

  private ComposeUgf() {}

  private static List<Result> run(Run run) {
    Rows rows = run.rows(DISTRIBUTION);
    Map<String, List<DistributionReader.Entry>> components =
        DistributionReader.byComponent(DistributionReader.read(rows, run.monitor().part(0, 5)));
    CauseDistributions causes = new CauseDistributions(rows, components);
    if (causes.components().isEmpty()) {
      return List.of(new DistributionWriter().build());
    }
    SystemStructure structure = structure(run, causes.components());
    structure.requireOwnCrews("Compose UGF");
    SharedCapacity.check(
        structure,
        name ->
            components.getOrDefault(name, List.of()).stream()
                .flatMapToDouble(entry -> Arrays.stream(entry.distribution().levels()))
                .max()
                .orElse(0),
        Double.POSITIVE_INFINITY,
        run.monitor());
    CauseDistributions.Independent whole = causes.insertInto(structure, run.monitor());
    Alignment aligned = new Alignment(whole.entries(), rows);
    return List.of(
        whole
            .marks()
            .appendTo(
                SystemTable.compose(
                    whole.structure(), aligned, run.get(BOUNDS), run.monitor().part(1, 2))));
  }

  private static SystemStructure structure(Run run, Set<String> components) {
    Copies copies =
        Copies.read(run.rows(DISTRIBUTION), MeasureTable.COMPONENT, MeasureTable.DEFAULT_COMPONENT);
    if (run.isConnected(STRUCTURE)) {
      return StructureTable.structure(run.rows(STRUCTURE), components, copies::of, run.monitor());
    }
    return SystemStructure.of(
        Assembly.of(
            MeasureTable.DEFAULT_COMPONENT,
            run.get(TYPE).rule(),
            run.settings().applies(K) ? run.get(K) : 0,
            components.stream().map(name -> new Slot(new Leaf(name), copies.of(name))).toList()));
  }

  private static List<String> unusedK(Settings settings) {
    if (settings.applies(K) || settings.stored(K).equals(K.initial())) {
      return List.of();
    }
    return List.of(
        "The setting k is "
            + settings.stored(K)
            + ", but nothing uses it. "
            + (settings.applies(TYPE)
                ? "Set type to k-of-n, or k back to 1."
                : "Give k in the structure table, and set this one back to 1."));
  }
}
