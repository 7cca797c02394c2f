package org.upstate.engine.ugf;

import java.util.List;
import java.util.Optional;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.DiagramCache;
import org.upstate.engine.structure.SystemStructure;

/** A reliability block diagram, solved by its universal generating function. */
record BlockDiagram(SystemStructure blocks, DiagramCache diagrams) implements StructureFunction {
  @Override
  public String name() {
    return blocks.name();
  }

  @Override
  public List<String> units() {
    return blocks.units();
  }

  @Override
  public double performance(double[] unitLevels) {
    return blocks.performance(unitLevels);
  }

  @Override
  public LevelPolynomial compile(List<double[]> levels, Monitor monitor) {
    return compile(levels, Double.POSITIVE_INFINITY, monitor);
  }

  @Override
  public LevelPolynomial compile(List<double[]> levels, double enough, Monitor monitor) {
    return Composition.of(blocks, levels, enough, diagrams, monitor);
  }

  @Override
  public Optional<SystemStructure> asBlocks() {
    return Optional.of(blocks);
  }
}
