package org.upstate.engine.internal.importance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.ugf.DemandDiagram;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.parts.BetaFactor;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * A system against its demands as one decision diagram, with a variable for each physical unit.
 * Branch 0 is a unit's worst level. The terminal i meets i demands, and its weight is the share of
 * the time in which the demand is missed.
 */
public final class FailureDiagram {
  private final DecisionDiagram diagram;
  private final List<Behaviour> units;
  private final List<double[]> levels;
  private final UnitKinds kinds;
  private final double[] shares;
  private final double[] missed;
  private final int[] unitOf;
  private final int[] offsets;
  private final int[] copyOf;
  private final int[] copies;
  private final int[] firstVariable;

  /**
   * Compiles the system of a gauge.
   *
   * @throws UpstateException if the diagram passes its limit
   */
  public FailureDiagram(Gauge gauge, Monitor monitor) {
    units = gauge.system().units();
    List<double[]> given =
        units.stream()
            .map(unit -> unit.levels().stream().mapToDouble(f -> f.value(new double[0])).toArray())
            .toList();
    levels = given.stream().map(Levels::distinct).toList();
    kinds = new UnitKinds(units, given);
    shares = gauge.demand().shares();
    missed = Sums.from(shares);
    double total = missed[0];
    Arrays.setAll(missed, met -> missed[met] / total);
    SystemStructure blocks = blocks(gauge);
    blocks.requireOwnCrews("A study of single units");
    DemandDiagram compiled = DemandDiagram.of(blocks, given, gauge.demand().demands(), monitor);
    diagram = compiled.diagram();
    unitOf = new int[diagram.variables()];
    offsets = new int[unitOf.length];
    copyOf = new int[unitOf.length];
    copies = new int[units.size()];
    firstVariable = new int[units.size()];
    for (int variable = 0; variable < unitOf.length; variable++) {
      int unit = compiled.unit(variable);
      unitOf[variable] = unit;
      offsets[variable] = kinds.offset(kinds.kindOf(unit));
      copyOf[variable] = ++copies[unit];
      firstVariable[unit] = copies[unit] == 1 ? variable : firstVariable[unit];
    }
  }

  private static SystemStructure blocks(Gauge gauge) {
    return gauge
        .system()
        .structure()
        .asBlocks()
        .orElseThrow(
            () ->
                new UpstateException(
                    "Importances and cut sets need a structure of blocks, which "
                        + Names.quote(gauge.system().name())
                        + " is not."));
  }

  public List<Behaviour> units() {
    return units;
  }

  /** The units that stand for something in the plant, in the order of their variables. */
  public int[] reported() {
    return IntStream.of(unitOf)
        .distinct()
        .filter(unit -> !BetaFactor.isAnchor(units.get(unit)))
        .toArray();
  }

  /** The unavailability, for probabilities as {@link UnitKinds} lays them out. */
  public double unavailability(double[] probabilities) {
    return PinnedDiagram.of(this, diagram, missed, PinnedDiagram.FREE, 0).value(probabilities);
  }

  /** Warns of units that are never repaired, of which the long run tells nothing. */
  public void warnOfLastingFailures(When when, double[] probabilities, Monitor monitor) {
    List<String> down =
        IntStream.range(0, units.size())
            .filter(unit -> levels.get(unit).length > 1 && units.get(unit).size() > 0)
            .filter(unit -> probabilities[kinds.offset(kinds.kindOf(unit))] == 1)
            .mapToObj(unit -> units.get(unit).name())
            .sorted()
            .toList();
    if (when instanceof When.LongRun && !down.isEmpty()) {
      monitor.warn(
          "In the long run, these units are always down, since they are never repaired: "
              + Names.list(down)
              + ". Give the mission time, or their repair times.");
    }
  }

  public UnitKinds kinds() {
    return kinds;
  }

  /** A unit's distinct levels, rising. The array must not be changed. */
  public double[] levels(int unit) {
    return levels.get(unit);
  }

  /** How many physical units a unit stands for. */
  public int copies(int unit) {
    return copies[unit];
  }

  /** For each kind, how many physical units it has. */
  int[] copiesByKind() {
    int[] counts = new int[kinds.count()];
    Arrays.stream(unitOf).forEach(unit -> counts[kinds.kindOf(unit)]++);
    return counts;
  }

  /** The variable of a unit's first copy. All its copies are alike. */
  public int variableOf(int unit) {
    return firstVariable[unit];
  }

  public int variables() {
    return unitOf.length;
  }

  public int unit(int variable) {
    return unitOf[variable];
  }

  /** Which of its unit's copies the variable is, from 1. */
  public int copy(int variable) {
    return copyOf[variable];
  }

  /** Where the probabilities of a variable's branches begin. */
  public int offset(int variable) {
    return offsets[variable];
  }

  /** The number of branches. */
  public int size() {
    return diagram.branches();
  }

  /** For each demand, its share of the time. The array must not be changed. */
  double[] shares() {
    return shares;
  }

  /** For each terminal, the share of the time that it misses. The array must not be changed. */
  double[] missed() {
    return missed;
  }

  DecisionDiagram diagram() {
    return diagram;
  }
}
