package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.StructureTable;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.SystemStructure;

/** The node that draws a structure table. */
final class StructurePlot {
  private enum Form {
    AUTO,
    BLOCKS,
    TREE
  }

  private static final Input STRUCTURE =
      StructureTable.input("One row for each member of each block, as the other nodes read it.");
  private static final Setting<String> BLOCK =
      Setting.text("block", "Block", "")
          .naming("block")
          .group(Selection.GROUP)
          .help("The block to draw, with all that it holds. Left empty: the whole system.");
  private static final Setting<Form> FORM =
      Setting.oneOf(
              "form",
              "Draw as",
              List.of(
                  Choice.of(Form.AUTO, "As typed", "A fault tree if the top block is a gate."),
                  Choice.of(Form.BLOCKS, "Block diagram", "What must work, from left to right."),
                  Choice.of(Form.TREE, "Fault tree", "What must fail, from the top down.")))
          .group(Selection.GROUP)
          .help("Any structure can be drawn either way. A network is always drawn as one.");
  private static final Setting<Integer> SMALLEST_TEXT =
      Setting.integer("smallest_text", "Smallest text", 9, 3, 12)
          .unit("pixels")
          .group(Selection.GROUP)
          .help(
              "Blocks are folded to keep names this large in an image of the usual size. To see"
                  + " more, lower it and enlarge the image.");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-structure",
                  "Plot Structure",
                  "Draws a block diagram, fault tree or network, to check what was typed.")
              .description(
                  """
                  In a block diagram, each block is a frame with its name and type. In a fault tree it
                  is a box above its gate: a `series` block has an OR gate, a `max` block an AND gate,
                  and a `parallel` block, which adds up capacities, a circle. A network shows each
                  member on its link, or under its node, with an arrow where the link is one-way.

                  A unit or block that stands in several places is orange: it is one physical thing.
                  Independent copies are a stack. Crews and standby are written under the block's
                  name. The node does not see the components table, so it shows neither the counts
                  nor the common causes given there, and cannot tell a misspelt unit.

                  Blocks are opened from the top down while the text stays legible. The others are
                  folded into grey boxes. To look into one, choose it as the block to draw.
                  """)
              .inputs(STRUCTURE)
              .settings(BLOCK, FORM, SMALLEST_TEXT),
          StructurePlot::chart);

  private StructurePlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    Rows rows = run.rows(STRUCTURE);
    if (rows.size() == 0) {
      return figure.empty("Structure");
    }
    SystemStructure structure =
        StructureTable.structure(rows, units(rows), unit -> 1, run.monitor());
    Assembly top = top(structure, run.get(BLOCK));
    boolean tree = run.get(FORM) == Form.AUTO ? top.gate().isPresent() : run.get(FORM) == Form.TREE;
    String title =
        (top.network().isPresent() ? "Links" : tree ? "Fault tree" : "Block diagram")
            + " of "
            + top.name();
    if (!Folding.canOpen(top)) {
      throw new UpstateException(
          "The network "
              + Names.quote(top.name())
              + " is too large to draw: the limit is "
              + NetworkPlaces.LIMIT
              + ".");
    }
    Folding folding =
        new Folding(
            new StructureSymbols(structure),
            figure.width() - 50,
            figure.height() - 110,
            run.get(SMALLEST_TEXT) / StructureSymbols.NAME.getSize2D(),
            run.monitor());
    StructureSketch.Plan plan = folding.plan(top, tree);
    StructureSketch drawn = folding.draw(plan);
    addNotes(plan, drawn, figure);
    addKeysAndValues(drawn.sketch, figure);
    return figure.chart(title, new SketchPainter(drawn.sketch));
  }

  /** Every member that is not a block. */
  private static Set<String> units(Rows rows) {
    Set<String> units = new LinkedHashSet<>();
    IntStream.range(0, rows.size())
        .filter(row -> rows.has(StructureTable.MEMBER, row))
        .forEach(row -> units.add(rows.name(StructureTable.MEMBER, row)));
    IntStream.range(0, rows.size())
        .forEach(row -> units.remove(rows.name(StructureTable.BLOCK, row)));
    return units;
  }

  private static Assembly top(SystemStructure structure, String wanted) {
    String name = wanted.isEmpty() ? structure.name() : Rows.canonical(wanted);
    return structure.blocks().stream()
        .filter(block -> block.name().equals(name))
        .reduce((inner, outer) -> outer)
        .orElseThrow(
            () ->
                new UpstateException(
                    "The structure has no block "
                        + Names.quote(name)
                        + "."
                        + Names.suggest(
                            name, structure.blocks().stream().map(Item::name).toList())));
  }

  private static void addNotes(StructureSketch.Plan plan, StructureSketch drawn, Figure figure) {
    if (plan.plain()) {
      figure.note(
          "The names do not fit. They are in the view, under the pointer and in the table.");
    } else if (!drawn.folded().isEmpty()) {
      figure.note(
          Words.count(drawn.folded().size(), "block")
              + (drawn.folded().size() == 1 ? " is" : " are")
              + " folded. To see what one holds, choose it in the settings.");
    }
    if (plan.top().network().isEmpty()) {
      figure.omit(plan.top().members().size() - plan.most(), "member");
    }
  }

  private static void addKeysAndValues(Sketch sketch, Figure figure) {
    Values values = figure.values(StructureSymbols.HEADINGS);
    Set<Color> fills = new HashSet<>();
    for (Sketch.Placed placed : sketch.marks()) {
      if (placed.mark() instanceof Sketch.Spot spot) {
        Rectangle2D box = spot.bounds();
        double left = placed.x() + box.getX();
        double top = placed.y() + box.getY();
        values.area(
            left, left + box.getWidth(), top, top + box.getHeight(), spot.cells().toArray());
      } else if (placed.mark() instanceof Sketch.Outline outline && outline.fill() != null) {
        fills.add(outline.fill());
      }
    }
    if (fills.contains(StructureSymbols.UNIT)) {
      figure.key(Style.swatch("unit", StructureSymbols.UNIT));
    }
    if (fills.contains(StructureSymbols.SHARED)) {
      figure.key(
          Style.swatch("shared: the same one wherever it is drawn", StructureSymbols.SHARED));
    }
    if (fills.contains(StructureSymbols.FOLDED)) {
      figure.key(Style.swatch("block as one box", StructureSymbols.FOLDED));
    }
  }
}
