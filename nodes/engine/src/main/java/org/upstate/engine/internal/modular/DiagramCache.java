package org.upstate.engine.internal.modular;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.LevelArithmetic;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.OverBudget;

/**
 * The diagrams of one structure's modules, kept while fuzzy or degrading levels change. A module
 * without sums depends only on how its inputs' levels rank, so it is built once for each ranking.
 * Any thread may use it.
 */
public final class DiagramCache {
  /** Past so many branches, it starts afresh. */
  private static final long MOST_KEPT = 8_000_000;

  /** What a key costs, in branches for each of its numbers. */
  private static final int KEY_COST = 8;

  private record Key(int module, List<DoubleBuffer> levels, List<Double> enough) {}

  /** Threads that want the same diagram wait for the first. */
  private final class Entry {
    private final Key key;
    private @Nullable ModuleDiagram built;

    Entry(Key key) {
      this.key = key;
    }

    synchronized ModuleDiagram get(Supplier<ModuleDiagram> build) {
      ModuleDiagram known = built;
      if (known == null) {
        known = build.get();
        built = known;
        account(this, known.diagram().branches());
      }
      return known;
    }
  }

  private final Map<Key, Entry> entries = new HashMap<>();
  private long kept;

  /**
   * As {@link ModuleDiagram#of}, for a module of the structure's own {@link BlockGraph}.
   *
   * @throws OverBudget past so many branches
   */
  public ModuleDiagram of(ModuleGraph module, long budget, Monitor monitor) {
    List<Double> enough = module.enoughOfSums();
    if (!enough.isEmpty()) {
      return entry(module, enough).get(() -> ModuleDiagram.of(module, null, budget, monitor));
    }
    double[] all =
        LevelArithmetic.distinct(
            module.levels().stream().flatMapToDouble(Arrays::stream).toArray());
    ModuleGraph ranked = module.withLevels(level -> LevelArithmetic.indexOf(all, level));
    ModuleDiagram built =
        entry(ranked, enough).get(() -> ModuleDiagram.of(ranked, null, budget, monitor));
    DecisionDiagram diagram = built.diagram();
    double[] own = Arrays.stream(diagram.levels()).map(rank -> all[(int) rank]).toArray();
    return new ModuleDiagram(diagram.withLevels(own, own), built.inputs());
  }

  private synchronized Entry entry(ModuleGraph module, List<Double> enough) {
    List<DoubleBuffer> levels = module.levels().stream().map(DoubleBuffer::wrap).toList();
    Key key = new Key(module.root().index, levels, enough);
    Entry entry = entries.get(key);
    if (entry == null) {
      entry = new Entry(key);
      entries.put(key, entry);
      account(entry, KEY_COST * levels.stream().mapToLong(own -> 2L + own.capacity()).sum());
    }
    return entry;
  }

  private synchronized void account(Entry entry, long branches) {
    kept += branches;
    if (kept > MOST_KEPT) {
      entries.clear();
      entries.put(entry.key, entry);
      kept = Math.min(branches, MOST_KEPT / 2);
    }
  }
}
