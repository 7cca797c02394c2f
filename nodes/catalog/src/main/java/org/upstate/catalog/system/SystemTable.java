package org.upstate.catalog.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Distribution;
import org.upstate.engine.ugf.Enclosure;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.ugf.StructureFunction;

/** Composes aligned components at each time and alpha, and writes the system's rows. */
final class SystemTable {
  private final StructureFunction structure;
  private final Alignment components;
  private final Enclosure enclosure;
  private final DistributionWriter writer = new DistributionWriter();
  private long rows;

  private SystemTable(SystemStructure structure, Alignment components, Enclosure enclosure) {
    this.structure = StructureFunction.of(structure);
    this.components = components;
    this.enclosure = enclosure;
  }

  static Table compose(
      SystemStructure structure, Alignment components, Enclosure enclosure, Monitor monitor) {
    // Neighbouring times with the same levels, which is all but after degradation, compile once.
    List<List<DistributionWriter.Key>> batches = new ArrayList<>();
    List<double[]> previous = List.of();
    for (double time : components.times()) {
      monitor.checkCancelled();
      List<double[]> levels = components.levels(time);
      if (!Arrays.deepEquals(levels.toArray(), previous.toArray())) {
        batches.add(new ArrayList<>());
      }
      previous = levels;
      for (double alpha : components.alphas(time)) {
        batches
            .get(batches.size() - 1)
            .add(new DistributionWriter.Key(structure.name(), time, alpha));
      }
    }
    SystemTable table = new SystemTable(structure, components, enclosure);
    for (int i = 0; i < batches.size(); i++) {
      table.add(batches.get(i), monitor.part(i, batches.size()));
    }
    return table.writer.build();
  }

  private void add(List<DistributionWriter.Key> keys, Monitor monitor) {
    List<double[]> levels = components.levels(keys.get(0).time());
    LevelPolynomial composition = structure.compile(levels, monitor);
    int size = composition.levels().length;
    Limit.checkOutput(rows + (double) size * keys.size());
    Monitor composing = monitor.part(0, 2);
    AtomicInteger done = new AtomicInteger();
    List<Distribution> results =
        Parallel.map(
            keys.size(),
            i -> {
              composing.step(done.getAndIncrement(), keys.size());
              List<Distribution> parts = components.at(keys.get(i).time(), keys.get(i).alpha());
              return enclosure.compose(composition, levels, parts, monitor);
            });
    for (int i = keys.size() - 2; i >= 0; i--) {
      monitor.checkCancelled();
      if (Double.compare(keys.get(i).time(), keys.get(i + 1).time()) == 0) {
        results.set(i, Nesting.widen(results.get(i), results.get(i + 1), monitor));
      }
    }
    BitSet possible = new BitSet(size);
    for (Distribution result : results) {
      IntStream.range(0, size).filter(i -> result.probability(i).high() > 0).forEach(possible::set);
    }
    for (int i = 0; i < keys.size(); i++) {
      write(keys.get(i), results.get(i), possible, monitor.part(1, 2).part(i, keys.size()));
    }
  }

  private void write(
      DistributionWriter.Key key, Distribution result, BitSet possible, Monitor monitor) {
    boolean clipped = false;
    for (int i = possible.nextSetBit(0); i >= 0; i = possible.nextSetBit(i + 1)) {
      if (rows++ % 4096 == 0) {
        monitor.step(i, result.size());
      }
      clipped |= result.isClipped(i);
      writer.add(
          key,
          null,
          result.level(i),
          result.probability(i),
          result.atLeast(i).range(),
          result.below(i).range());
    }
    if (clipped) {
      monitor.warn(
          "Interval arithmetic gave upper bounds above 1, and they were clipped to 1. The bounds"
              + " 'tight' are narrower and do not have this fault.");
    }
  }
}
