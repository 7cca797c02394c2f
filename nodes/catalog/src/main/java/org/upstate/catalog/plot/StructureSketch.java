package org.upstate.catalog.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;

/** One drawing of a structure, in which some blocks are open and the others are single boxes. */
final class StructureSketch {
  /**
   * What to draw.
   *
   * @param most how many members of a block are drawn
   * @param plain whether the top block, a network, goes without names
   */
  record Plan(Assembly top, boolean tree, Set<Item> open, int most, boolean plain) {}

  private static final double PANEL_GAP = 12;

  /** Above so many boxes, those under a gate are stacked. */
  private static final int MOST_IN_A_ROW = 16;

  private final Plan plan;
  private final StructureSymbols symbols;
  private final Function<Assembly, NetworkLayout> networks;
  private final double stackHeight;

  /** A shared block is opened in its first place only. */
  private final Set<Item> opened = new HashSet<>();

  private final Set<Assembly> folded = new LinkedHashSet<>();

  /** Open blocks on the links of networks, which get a panel of their own. */
  private final Deque<Assembly> panels = new ArrayDeque<>();

  final Sketch sketch;

  StructureSketch(
      Plan plan,
      StructureSymbols symbols,
      Function<Assembly, NetworkLayout> networks,
      double width,
      double height) {
    this.plan = plan;
    this.symbols = symbols;
    this.networks = networks;
    int boxes =
        plan.open().stream().mapToInt(block -> ((Assembly) block).members().size() - 1).sum() + 1;
    stackHeight = boxes <= MOST_IN_A_ROW && boxes * 90 <= width ? 0 : height / 4;
    List<Sketch> all = new ArrayList<>();
    opened.add(plan.top());
    all.add(block(new Slot(plan.top(), 1), width, height));
    while (!panels.isEmpty()) {
      all.add(block(new Slot(panels.remove(), 1), width, height / 2));
    }
    sketch = all.size() == 1 ? all.get(0) : pack(all, width);
  }

  /** The blocks that are drawn as single boxes alone, in the order of the drawing. */
  List<Assembly> folded() {
    return folded.stream().filter(block -> !opened.contains(block)).toList();
  }

  private boolean opens(Item item) {
    if (item instanceof Assembly block) {
      folded.add(block);
    }
    return plan.open().contains(item) && opened.add(item);
  }

  private Sketch block(Slot slot, double width, double height) {
    Assembly block = (Assembly) slot.item();
    boolean isNetwork = block.network().isPresent();
    if (plan.tree() && !isNetwork) {
      return gate(slot, width, height);
    }
    double innerWidth = width - BlockLayout.FRAME_WIDTH;
    double innerHeight = height - BlockLayout.FRAME_HEIGHT;
    Sketch framed =
        BlockLayout.frame(
            isNetwork
                ? network(block, innerWidth, innerHeight)
                : diagram(block, innerWidth, innerHeight),
            symbols.caption(slot),
            symbols.isShared(block),
            slot.count() > 1,
            !isNetwork,
            symbols.cells(slot, ""));
    return plan.tree() ? TreeLayout.fromAbove(framed) : framed;
  }

  private Sketch diagram(Assembly block, double width, double height) {
    boolean isSeries = block.rule() == Rule.SERIES;
    List<Sketch> members = new ArrayList<>();
    for (Slot member : shown(block)) {
      members.add(
          opens(member.item())
              ? block(member, width - (isSeries ? 40 : 12), height * (isSeries ? 0.5 : 0.9))
              : symbols.box(member, false, ""));
    }
    members.addAll(rest(block));
    return isSeries ? BlockLayout.series(members, width) : BlockLayout.branches(members, height);
  }

  private Sketch gate(Slot slot, double width, double height) {
    Assembly block = (Assembly) slot.item();
    List<Sketch> members = new ArrayList<>();
    List<Sketch> boxes = new ArrayList<>();
    for (Slot member : shown(block)) {
      if (opens(member.item())) {
        members.add(block(member, width - 10, height - TreeLayout.LEVEL));
      } else {
        boxes.add(symbols.box(member, true, ""));
      }
    }
    boxes.addAll(rest(block));
    members.addAll(0, TreeLayout.stacks(boxes, stackHeight));
    return TreeLayout.gate(block, symbols.head(slot), members, width);
  }

  private Sketch network(Assembly block, double width, double height) {
    for (int place = 0; place < block.members().size(); place++) {
      Item member = NetworkLayout.member(block, place).item();
      if (opens(member)) {
        panels.add((Assembly) member);
      }
    }
    NetworkLayout layout = networks.apply(block);
    return plan.plain()
        ? layout.plain(width, height)
        : layout.named(width, height, block.equals(plan.top()));
  }

  private List<Slot> shown(Assembly block) {
    return block.members().stream().limit(plan.most()).toList();
  }

  private List<Sketch> rest(Assembly block) {
    int more = block.members().size() - plan.most();
    return more > 0 ? List.of(StructureSymbols.more(more)) : List.of();
  }

  private static Sketch pack(List<Sketch> panels, double width) {
    List<List<Sketch>> rows = new ArrayList<>(List.of(panels.subList(0, 1)));
    rows.addAll(Sketch.runs(panels.subList(1, panels.size()), true, PANEL_GAP, width));
    Sketch all =
        new Sketch(
            rows.stream().mapToDouble(row -> Sketch.across(row, PANEL_GAP)).max().orElseThrow(),
            rows.stream().mapToDouble(row -> Sketch.tallest(row) + PANEL_GAP).sum() - PANEL_GAP,
            0);
    double top = 0;
    for (List<Sketch> row : rows) {
      double x = (all.width - Sketch.across(row, PANEL_GAP)) / 2;
      for (Sketch panel : row) {
        all.place(panel, x, top);
        x += panel.width + PANEL_GAP;
      }
      top += Sketch.tallest(row) + PANEL_GAP;
    }
    return all;
  }
}
