package org.upstate.catalog.schema;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Structure;

/** The structure table: one row for each member of each block. */
public final class StructureTable {
  public static final Field BLOCK =
      Field.name("block", "The block. The one that is nobody's member is the system.")
          .called("block name", "parent")
          .identifying();
  public static final Field TYPE =
      Field.name(
              "type",
              "How the block joins its members: `series` (the minimum), `parallel` (the sum), `max`"
                  + " (the best) or `k-of-n` (the k-th best). In a fault tree, the block has failed"
                  + " when any member has (`or-gate`), all have (`and-gate`), or k have"
                  + " (`vote-gate`). Each row of a `network` is a link, and the block delivers the"
                  + " maximum flow.")
          .called("block type", "arrangement", "configuration");
  public static final Field MEMBER =
      Field.name(
              "member",
              "A component or another block. One that is named in several blocks is one physical"
                  + " unit, which they share. Empty in a `network` means a link that never fails"
                  + " and has no limit.")
          .called("child", "element", "component");
  public static final Field COUNT =
      UnitFields.count(
              "How many independent copies of the member there are. Empty means 1, or a component's"
                  + " own count. Each copy of a block has its own of every part that is used only"
                  + " inside that block.")
          .otherwise(Absence.of("each member counts once", Absence.Evidence.NAME));
  public static final Field K =
      Field.number(
              "k",
              "How many members a `k-of-n` block needs, or how many failed ones fail a `vote-gate`."
                  + " One of its rows is enough.")
          .called("needed", "units needed", "required", "units required")
          .optional();
  public static final Field CREWS =
      Field.number(
              "crews",
              "How many units under the block can be in repair at once. One of its rows is enough."
                  + " Earlier rows are repaired first. Empty means a crew for each.")
          .called("repair crews", "number of crews", "repair teams", "repairmen", "repairers")
          .perhaps("crew", "technicians", "mechanics", "teams")
          .labelled("Repair crews")
          .otherwise(Absence.of("each unit has its own crew", Absence.Evidence.NAME))
          .added();
  public static final Field FROM =
      Field.name(
              "from",
              "In a `network`, the node at which the row's link starts. The network runs from the"
                  + " node `in` to the node `out`.")
          .labelled("Link from")
          .called("from node")
          .added();
  public static final Field TO =
      Field.name(
              "to",
              "In a `network`, the node at which the link ends. Empty means that the member is the"
                  + " node `from` itself, which can then fail.")
          .labelled("Link to")
          .called("to node")
          .added();
  public static final Field ONE_WAY =
      Field.name("one_way", "`yes` for a link that carries flow only from `from` to `to`.")
          .labelled("One-way link")
          .called("directed", "unidirectional")
          .perhaps("direction", "two way", "bidirectional", "both ways")
          .otherwise(Absence.of("every link is two-way", Absence.Evidence.NAME))
          .added();

  private StructureTable() {}

  public static Input input(String help) {
    return Input.of(
        "structure",
        help,
        BLOCK,
        TYPE,
        MEMBER,
        COUNT,
        K,
        FROM,
        TO,
        ONE_WAY,
        CREWS,
        StandbyRows.RUNNING,
        StandbyRows.DORMANCY,
        StandbyRows.START_FAILURE);
  }

  /** Reads a structure of plain blocks, and warns of components that it leaves out. */
  public static Structure read(Rows rows, Collection<String> knownComponents, Monitor monitor) {
    return Structure.from(structure(rows, knownComponents, component -> 1, monitor));
  }

  /**
   * Reads any structure, and warns of components that it leaves out. With no parameters at hand, a
   * formula of standby is read as NaN.
   *
   * @param copies how many units a component without a count here stands for
   */
  public static SystemStructure structure(
      Rows rows,
      Collection<String> knownComponents,
      ToIntFunction<String> copies,
      Monitor monitor) {
    return structure(rows, knownComponents, copies, Optional.empty(), monitor);
  }

  /** The same for the components of a model, whose parameters the formulas of standby may use. */
  public static SystemStructure structure(
      Rows rows, Model model, ToIntFunction<String> copies, Monitor monitor) {
    return structure(
        rows,
        model.components().stream().map(Component::name).toList(),
        copies,
        Optional.of(new FormulaReader(model.parameters())),
        monitor);
  }

  private static SystemStructure structure(
      Rows rows,
      Collection<String> knownComponents,
      ToIntFunction<String> copies,
      Optional<FormulaReader> formulas,
      Monitor monitor) {
    Map<String, BlockRows> blocks = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      monitor.checkCancelled();
      blocks
          .computeIfAbsent(
              rows.name(BLOCK, row), name -> new BlockRows(name, rows, copies, formulas))
          .add(row);
    }
    Set<String> unused = new LinkedHashSet<>(knownComponents);
    checkMembers(rows, blocks.keySet(), unused);
    SystemStructure structure;
    try {
      structure =
          SystemStructure.of(blocks.values().stream().map(block -> block.build(monitor)).toList());
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
    LinkRows.warn(structure, rows, monitor);
    structure.units().forEach(unused::remove);
    if (!unused.isEmpty()) {
      monitor.warn("The structure does not use these components: " + Names.list(unused) + ".");
    }
    return structure;
  }

  private static void checkMembers(Rows rows, Set<String> blocks, Set<String> components) {
    for (int row = 0; row < rows.size(); row++) {
      if (!rows.has(MEMBER, row)) {
        continue;
      }
      String member = rows.name(MEMBER, row);
      if (blocks.contains(member) && components.contains(member)) {
        throw rows.refusal(
            MEMBER,
            row,
            Names.quote(member) + " is both a component and a block. Rename the block.");
      }
      if (!blocks.contains(member) && !components.contains(member)) {
        List<String> known = Stream.concat(components.stream(), blocks.stream()).toList();
        throw rows.refusal(
            MEMBER,
            row,
            Names.quote(member)
                + " is neither a component nor a block."
                + Names.suggest(member, known));
      }
    }
  }
}
