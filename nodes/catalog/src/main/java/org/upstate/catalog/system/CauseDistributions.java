package org.upstate.catalog.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.internal.plant.OwnFailures;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.DistributionReader.Entry;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.parts.BetaFactor;
import org.upstate.engine.parts.CauseInsertion;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Distribution;
import org.upstate.engine.ugf.States;

/**
 * The common causes in a distribution table. A member whose {@link OwnFailures} and cause are there
 * too is composed from those two, which are independent. Any other component with a cause, such as
 * a block that was composed before, can be joined only to parts that do not have that cause.
 */
final class CauseDistributions {
  /** Between the causes of a composed block. */
  private static final String SEPARATOR = "; ";

  /** Relative. The error of a fixed-step solver is well below it. */
  private static final double AGREEMENT = 0.01;

  /** A structure of independent units, with the distributions of each and the causes within it. */
  record Independent(SystemStructure structure, List<List<Entry>> entries, CauseMarks marks) {}

  private final Rows rows;
  private final Map<String, List<Entry>> entries;
  private final Map<String, String> marks;

  /** The cause of each member that can be taken apart. */
  private final Map<String, String> separable = new HashMap<>();

  private final Set<String> components;

  CauseDistributions(Rows rows, Map<String, List<Entry>> entries) {
    this.rows = rows;
    this.entries = entries;
    marks =
        new HashMap<>(
            CauseMarks.read(rows, MeasureTable.COMPONENT, MeasureTable.DEFAULT_COMPONENT)
                .byComponent());
    components = new LinkedHashSet<>(entries.keySet());
    for (String name : entries.keySet()) {
      OwnFailures.named(name).ifPresent(this::add);
      if (name.equals(marks.get(name))) {
        components.remove(name);
      }
    }
  }

  private void add(OwnFailures own) {
    components.remove(own.name());
    components.remove(own.cause());
    marks.put(own.member(), own.cause());
    if (entries.containsKey(own.cause())) {
      separable.put(own.member(), own.cause());
    }
  }

  /** The names that a structure may use: not those of causes, or of members apart from them. */
  Set<String> components() {
    return components;
  }

  Independent insertInto(SystemStructure structure, Monitor monitor) {
    Set<String> causes = causesOf(structure);
    CauseMarks composed =
        new CauseMarks(
            causes.isEmpty() ? Map.of() : Map.of(structure.name(), String.join(SEPARATOR, causes)));
    Map<String, List<Entry>> byUnit = new HashMap<>(entries);
    SystemStructure whole = structure;
    if (structure.units().stream().anyMatch(separable::containsKey)) {
      for (String unit : structure.units()) {
        requireNoNegativeLevel(unit);
        String cause = separable.get(unit);
        if (cause != null) {
          byUnit.put(unit, apartFromCause(new OwnFailures(unit, cause)));
          byUnit.put(cause, entriesOf(cause).stream().map(CauseDistributions::unlimited).toList());
        }
      }
      CauseInsertion insertion = new CauseInsertion(structure, separable, monitor);
      insertion.anchors().forEach(anchor -> byUnit.put(anchor, List.of(anchor(anchor))));
      whole = insertion.structure();
    }
    return new Independent(
        whole,
        whole.units().stream().map(unit -> Objects.requireNonNull(byUnit.get(unit))).toList(),
        composed);
  }

  /** The causes that the system depends on, once it is known that each can be honoured. */
  private Set<String> causesOf(SystemStructure structure) {
    Map<String, List<String>> users = new LinkedHashMap<>();
    for (String unit : structure.units()) {
      String mark = marks.get(unit);
      for (String cause : mark == null ? new String[0] : mark.split(SEPARATOR, -1)) {
        users.computeIfAbsent(cause, name -> new ArrayList<>()).add(unit);
      }
    }
    Set<String> copied = users.isEmpty() ? Set.of() : copied(structure);
    users.forEach(
        (cause, units) -> {
          if (!separable.keySet().containsAll(units)
              && (units.size() > 1 || copied.contains(units.get(0)))) {
            throw rows.refusal(
                (units.size() > 1 ? "The components " : "The copies of ")
                    + Names.list(units)
                    + " share the common cause "
                    + Names.quote(cause)
                    + ", so they are not independent, and the table lacks the rows that part"
                    + " their own failures from it. Keep all rows of Steady State or Solve"
                    + " Kolmogorov ODE and compose the whole system in one step, or use Reliability"
                    + " Measures.");
          }
        });
    return users.keySet();
  }

  /** The names of the items with a count, and of all under them. */
  private static Set<String> copied(SystemStructure structure) {
    Set<String> copied = new HashSet<>();
    List<Assembly> blocks = structure.blocks();
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Item block = blocks.get(i);
      blocks.get(i).members().stream()
          .filter(member -> member.count() > 1 || copied.contains(block.name()))
          .forEach(member -> copied.add(member.item().name()));
    }
    return copied;
  }

  private void requireNoNegativeLevel(String unit) {
    if (entriesOf(unit).stream().anyMatch(entry -> entry.distribution().level(0) < 0)) {
      throw rows.refusal(
          Names.quote(unit) + " has a negative performance, which a common cause cannot go with.");
    }
  }

  /** The member's own failures. An edit of the member's rows alone would otherwise be lost. */
  private List<Entry> apartFromCause(OwnFailures own) {
    List<Entry> apart = entriesOf(own.name());
    Alignment three =
        new Alignment(List.of(entriesOf(own.member()), apart, entriesOf(own.cause())), rows);
    for (double time : three.times()) {
      List<Distribution> found = three.at(time, three.alphas(time).get(0));
      double ownDown = down(found.get(1));
      double either = ownDown + (1 - ownDown) * down(found.get(2));
      if (!Arrays.equals(found.get(0).levels(), found.get(1).levels())
          || !(Math.abs(down(found.get(0)) - either) <= AGREEMENT * either)) {
        throw rows.refusal(
            "The rows of "
                + Names.quote(own.member())
                + " no longer follow from those of "
                + Names.quote(own.name())
                + " and its common cause, as if some were edited. Change the components table"
                + " instead.");
      }
    }
    return apart;
  }

  private static double down(Distribution unit) {
    return unit.level(0) == 0 ? unit.probability(0).value() : Double.NaN;
  }

  private List<Entry> entriesOf(String name) {
    return Objects.requireNonNull(entries.get(name));
  }

  private static Entry unlimited(Entry cause) {
    States given = cause.states();
    double[] levels =
        Arrays.stream(given.performance()).map(x -> x > 0 ? BetaFactor.UNLIMITED : 0).toArray();
    States states = new States(levels, given.probability(), given.low(), given.high());
    return new Entry(cause.key(), cause.rows(), states, Distribution.of(states));
  }

  private static Entry anchor(String name) {
    double[] surely = {1};
    States states = new States(new double[] {BetaFactor.UNLIMITED}, surely, surely, surely);
    return new Entry(
        new DistributionWriter.Key(name, Double.NaN, 1),
        new int[1],
        states,
        Distribution.of(states));
  }
}
