package org.upstate.catalog.plot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.upstate.engine.Monitor;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;

/** Opens the blocks of a structure from the top down, for as long as the text stays legible. */
final class Folding {
  /** More members of one block never fit, and more open blocks take long to try. */
  private static final int MOST_MEMBERS = 1000;

  private static final int MOST_TRIES = 400;

  private final StructureSymbols symbols;
  private final double width;
  private final double height;
  private final double leastScale;
  private final Monitor monitor;
  private final Map<Assembly, NetworkLayout> networks = new HashMap<>();

  Folding(
      StructureSymbols symbols, double width, double height, double leastScale, Monitor monitor) {
    this.symbols = symbols;
    this.width = width;
    this.height = height;
    this.leastScale = leastScale;
    this.monitor = monitor;
  }

  static boolean canOpen(Assembly block) {
    return block.network().map(NetworkPlaces::canPlace).orElse(true);
  }

  /** The top block is always open. If it is too large, it loses members, or a network its names. */
  StructureSketch.Plan plan(Assembly top, boolean tree) {
    Set<Item> open = new HashSet<>(Set.of(top));
    StructureSketch.Plan plan = new StructureSketch.Plan(top, tree, open, MOST_MEMBERS, false);
    StructureSketch drawn = draw(plan, leastScale);
    if (!fits(drawn, leastScale)) {
      return shortened(plan);
    }
    Set<Assembly> met = new HashSet<>(drawn.folded());
    Deque<Assembly> waiting = new ArrayDeque<>(drawn.folded());
    for (int tries = 0; tries < MOST_TRIES && !waiting.isEmpty(); tries++) {
      Assembly next = waiting.remove();
      if (canOpen(next) && next.members().size() <= MOST_MEMBERS) {
        open.add(next);
        drawn = draw(plan, leastScale);
        if (fits(drawn, leastScale)) {
          drawn.folded().stream().filter(met::add).forEach(waiting::add);
        } else {
          open.remove(next);
        }
      }
    }
    return plan;
  }

  private StructureSketch.Plan shortened(StructureSketch.Plan whole) {
    if (whole.top().network().isPresent()) {
      return new StructureSketch.Plan(whole.top(), whole.tree(), whole.open(), whole.most(), true);
    }
    StructureSketch.Plan plan = whole;
    int most = Math.min(whole.most(), whole.top().members().size());
    while (most > 1 && !fits(draw(plan, leastScale), leastScale)) {
      most = most * 15 / 16;
      plan = new StructureSketch.Plan(whole.top(), whole.tree(), whole.open(), most, false);
    }
    return plan;
  }

  /** The drawing whose rows and columns break where the text can be largest. */
  StructureSketch draw(StructureSketch.Plan plan) {
    StructureSketch best = draw(plan, plan.plain() ? 1 : leastScale);
    for (double scale = leastScale; !plan.plain() && scale < 1.1; scale *= 1.06) {
      StructureSketch other = draw(plan, scale);
      // A break in a row is worth it only for clearly larger text.
      if (Math.min(1, scaleOf(other)) > 1.05 * scaleOf(best)) {
        best = other;
      }
    }
    return best;
  }

  private StructureSketch draw(StructureSketch.Plan plan, double scale) {
    monitor.checkCancelled();
    return new StructureSketch(
        plan,
        symbols,
        block -> networks.computeIfAbsent(block, own -> new NetworkLayout(own, symbols)),
        width / scale,
        height / scale);
  }

  private double scaleOf(StructureSketch drawn) {
    return drawn.sketch.scaleIn(width, height);
  }

  private boolean fits(StructureSketch drawn, double scale) {
    return scaleOf(drawn) >= scale * (1 - 1e-9);
  }
}
