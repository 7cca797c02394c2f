package org.upstate.catalog.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Names;

/** The node that makes a structure from the groups in an asset register. */
final class GroupUnits {
  private enum Join {
    NEEDED,
    CAPACITY
  }

  /** Rows that back each other up. A row in no group is a group without a name. */
  private record Group(String name, List<Integer> rows) {}

  /** A count of NaN is a missing cell. */
  private record Member(String name, double count) {}

  private static final Field COMPONENT = UnitFields.component();
  private static final Field GROUP =
      Field.name("group", "Rows with the same name here back each other up. Empty: on its own.")
          .called("group name", "redundancy group", "subsystem", "stage")
          .perhaps("function", "duty", "system", "section", "train")
          .grouping()
          .otherwise(Absence.of("no row backs up another", Evidence.NAME));
  private static final Field NEEDED =
      Field.number(
              "needed",
              "How many units of the group must work. One of its rows is enough. Empty means all.")
          .holding(Quantity.AMOUNT)
          .called("units needed", "number needed", "required", "units required", "number required")
          .called("min required", "minimum required", "k")
          .optional();
  private static final Field COUNT =
      UnitFields.count("How many units the row stands for. Empty leaves it to the model.")
          .optional();
  private static final Input REGISTER =
      Input.of(
          "components",
          "The asset register that Two-State Components also reads.",
          COMPONENT,
          GROUP,
          NEEDED,
          COUNT);
  private static final Setting<Join> JOIN =
      Setting.oneOf(
              "join",
              "A group delivers",
              List.of(
                  Choice.of(
                      Join.NEEDED,
                      "While enough units work",
                      "The column `needed` says how many. Without capacities, a demand of 1 then"
                          + " means that the plant runs."),
                  Choice.of(
                      Join.CAPACITY,
                      "The sum of its capacities",
                      "The working units' capacities add up, and the demand decides how many are"
                          + " needed.")))
          .help("How the units of a group work together.");
  private static final List<Heading> STRUCTURE =
      List.of(
          Heading.text("block"),
          Heading.text("type"),
          Heading.text("member"),
          Heading.number("count"),
          Heading.number("k"));

  static final Node NODE =
      Node.declare(
              "group-units",
              "Group Units",
              "Makes a plant's structure from the groups in its asset register.")
          .description(
              """
              The plant needs every group, and every unit that is in no group. Within a group,
              the units back each other up, as three pumps of which two are needed. A row with a
              count stands for that many units. All units run, also those that are not needed.

              For groups within groups, shared units or a network, write the structure as a table.
              """)
          .inputs(REGISTER)
          .outputs(
              Output.table("structure", "The groups in series, as the block `plant`.", STRUCTURE))
          .settings(JOIN)
          .runs(GroupUnits::run);

  private final Run run;
  private final Rows rows;
  private final Set<String> taken = new HashSet<>();
  private final TableBuilder structure = new TableBuilder(STRUCTURE);
  private final List<String> withoutNeeded = new ArrayList<>();

  private GroupUnits(Run run) {
    this.run = run;
    rows = run.rows(REGISTER);
  }

  private static List<Result> run(Run run) {
    GroupUnits units = new GroupUnits(run);
    List<Member> members = units.groups().stream().map(units::block).toList();
    String plant = units.unused("plant");
    members.forEach(
        member -> units.structure.add(plant, "series", member.name(), member.count(), null));
    units.warn();
    return List.of(units.structure.build());
  }

  private List<Group> groups() {
    Map<Object, Group> groups = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      run.monitor().step(row, rows.size());
      if (!taken.add(rows.name(COMPONENT, row))) {
        throw rows.refusal(COMPONENT, row, "An earlier row has the same name.");
      }
      String name = rows.has(GROUP, row) ? rows.name(GROUP, row) : "";
      groups
          .computeIfAbsent(name.isEmpty() ? row : name, key -> new Group(name, new ArrayList<>()))
          .rows()
          .add(row);
    }
    return List.copyOf(groups.values());
  }

  /** Adds a group's rows, and gives what stands for it in the plant. */
  private Member block(Group group) {
    Member first = member(group.rows().get(0));
    boolean adds = run.get(JOIN) == Join.CAPACITY;
    int needed = adds ? 0 : needed(group);
    if (group.name().isEmpty() && !adds && needed == 0) {
      return first;
    }
    String block = unused(group.name().isEmpty() ? first.name() : group.name());
    if (!adds && needed == 0 && group.rows().size() > 1) {
      withoutNeeded.add(group.name());
    }
    String type = adds ? "parallel" : needed == 0 ? "series" : "k-of-n";
    for (int row : group.rows()) {
      Member member = member(row);
      structure.add(block, type, member.name(), member.count(), needed == 0 ? null : needed);
    }
    return new Member(block, Double.NaN);
  }

  private Member member(int row) {
    return new Member(
        rows.name(COMPONENT, row),
        rows.has(COUNT, row) ? rows.whole(COUNT, row, Integer.MAX_VALUE) : Double.NaN);
  }

  /** The number that the group's rows agree on, or 0 where none gives one. */
  private int needed(Group group) {
    int needed = 0;
    for (int row : group.rows()) {
      if (rows.has(NEEDED, row)) {
        int own = rows.whole(NEEDED, row, Integer.MAX_VALUE);
        if (needed != 0 && own != needed) {
          throw rows.refusal(
              NEEDED,
              row,
              "An earlier row of the group " + Names.quote(group.name()) + " has " + needed + ".");
        }
        needed = own;
      }
    }
    return needed;
  }

  /** A block may not be named as a unit or another block is. */
  private String unused(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += " (group)";
    }
    return name;
  }

  private void warn() {
    if (!withoutNeeded.isEmpty()) {
      run.monitor()
          .warn(
              rows.place()
                  + " does not say how many units are needed in "
                  + Names.list(withoutNeeded)
                  + ", so all of them are. Give the number in a column 'needed'.");
    }
    if (run.get(JOIN) == Join.CAPACITY && rows.has(NEEDED)) {
      run.monitor().warn(rows.place() + ": Capacities add up, so the numbers needed are not used.");
    }
    if (!rows.has(GROUP) && !rows.has(NEEDED) && rows.size() > 1) {
      run.monitor()
          .warn(
              rows.place()
                  + " has no column 'group', so the plant needs every row. If some back each other"
                  + " up, add the columns 'group' and 'needed'.");
    }
  }
}
