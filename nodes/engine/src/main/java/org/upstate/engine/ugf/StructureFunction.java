package org.upstate.engine.ugf;

import java.util.List;
import java.util.Optional;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.DiagramCache;
import org.upstate.engine.structure.SystemStructure;

/**
 * How the performance of a system follows from those of its independent units. It is monotone: a
 * better unit never makes the system worse. Any thread may call it.
 */
public interface StructureFunction {
  /** Blocks within blocks. */
  static StructureFunction of(SystemStructure blocks) {
    return new BlockDiagram(blocks, new DiagramCache());
  }

  String name();

  /** The names of its units, in the order that the other methods expect. */
  List<String> units();

  /** The system's performance while each unit, in all its copies, delivers the given level. */
  double performance(double[] unitLevels);

  /**
   * The system's probabilities for fixed levels. Levels that depend on parameters need a polynomial
   * for each point.
   *
   * @param levels for each unit, its performances in any order; they may repeat
   * @throws UpstateException if the system passes a {@link Limit}
   */
  LevelPolynomial compile(List<double[]> levels, Monitor monitor);

  /**
   * The same for a caller to whom all levels from {@code enough} on are alike. The result may give
   * any such level in place of another, which makes a large network far cheaper.
   */
  default LevelPolynomial compile(List<double[]> levels, double enough, Monitor monitor) {
    return compile(levels, monitor);
  }

  /** The same function as blocks, if it has that form. The joint chain needs it. */
  Optional<SystemStructure> asBlocks();
}
