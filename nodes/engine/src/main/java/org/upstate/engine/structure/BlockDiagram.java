package org.upstate.engine.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.upstate.engine.Monitor;
import org.upstate.engine.ugf.Block;
import org.upstate.engine.ugf.Composition;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.ugf.Member;
import org.upstate.engine.ugf.Part;
import org.upstate.engine.ugf.Structure;

/** A reliability block diagram, solved by its universal generating function. */
record BlockDiagram(Structure blocks) implements StructureFunction {
  @Override
  public String name() {
    return blocks.root().name();
  }

  @Override
  public List<String> units() {
    return blocks.components();
  }

  @Override
  public double performance(double[] unitLevels) {
    Map<Part, Double> known = new HashMap<>();
    int unit = 0;
    double level = 0;
    for (Part part : blocks.parts()) {
      level =
          part instanceof Block block
              ? block.performance(
                  block.members().stream()
                      .mapToDouble(member -> Objects.requireNonNull(known.get(member.part())))
                      .toArray(),
                  block.members().stream().mapToInt(Member::count).toArray())
              : unitLevels[unit++];
      known.put(part, level);
    }
    return level;
  }

  @Override
  public LevelPolynomial compile(List<double[]> levels, Monitor monitor) {
    return Composition.of(blocks, levels, monitor);
  }

  @Override
  public Optional<Structure> asBlocks() {
    return Optional.of(blocks);
  }
}
