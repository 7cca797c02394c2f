package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Rule;

/** Arranges sketches as a fault tree, from the top event down. */
final class TreeLayout {
  private static final double GAP = 8;
  private static final double TWIG = 7;
  private static final double GATE_WIDTH = 26;
  private static final double GATE_HEIGHT = 24;

  /** About what a gate adds to the height of its members. */
  static final double LEVEL = 18 + GATE_HEIGHT + 3 * GAP;

  private TreeLayout() {}

  /** Boxes above each other, on one stem. That keeps a tree far narrower than a row of them. */
  static List<Sketch> stacks(List<Sketch> boxes, double height) {
    List<Sketch> stacks = new ArrayList<>();
    for (List<Sketch> run : Sketch.runs(boxes, false, GAP / 2, height)) {
      if (run.size() == 1) {
        stacks.add(fromAbove(run.get(0)));
        continue;
      }
      Sketch stack = new Sketch(TWIG + Sketch.widest(run), Sketch.down(run, GAP / 2), 0);
      double top = 0;
      for (Sketch box : run) {
        stack.wire(0, 0, 0, top + box.port, TWIG, top + box.port).place(box, TWIG, top);
        top += box.height + GAP / 2;
      }
      stacks.add(stack);
    }
    return stacks;
  }

  /** The same sketch, with its port in the middle of its top. */
  static Sketch fromAbove(Sketch sketch) {
    return new Sketch(sketch.width, sketch.height, sketch.width / 2).place(sketch, 0, 0);
  }

  /** A block's box and its gate, above its members. */
  static Sketch gate(Assembly block, Sketch head, List<Sketch> members, double width) {
    Sketch below = members(members, width);
    double half = Math.max(head.width, GATE_WIDTH) / 2;
    double port = Math.max(half, below.port);
    double top = head.height + GAP / 2;
    double bottom = top + GATE_HEIGHT + GAP / 2;
    Sketch tree =
        new Sketch(port + Math.max(half, below.width - below.port), bottom + below.height, port);
    tree.wire(port, head.port, port, bottom).place(head, port - head.width / 2, 0);
    return tree.place(symbol(block), port - GATE_WIDTH / 2, top)
        .place(below, port - below.port, bottom);
  }

  /** Past the width, further rows hang from a stem on the left. */
  private static Sketch members(List<Sketch> members, double width) {
    if (members.size() == 1 || Sketch.across(members, GAP) <= width) {
      return row(members);
    }
    List<Sketch> rows =
        Sketch.runs(members, true, GAP, width - GAP).stream().map(TreeLayout::row).toList();
    Sketch all =
        new Sketch(GAP + Sketch.widest(rows), Sketch.down(rows, 1.5 * GAP), GAP + rows.get(0).port);
    double top = 0;
    for (Sketch row : rows) {
      all.wire(0, 0, 0, top, GAP + row.port, top).place(row, GAP, top);
      top += row.height + 1.5 * GAP;
    }
    return all;
  }

  private static Sketch row(List<Sketch> members) {
    Sketch last = members.get(members.size() - 1);
    double width = Sketch.across(members, GAP);
    double port = (members.get(0).port + width - last.width + last.port) / 2;
    Sketch row = new Sketch(width, GAP + Sketch.tallest(members), port);
    double x = 0;
    for (Sketch member : members) {
      row.wire(port, 0, x + member.port, 0, x + member.port, GAP).place(member, x, GAP);
      x += member.width + GAP;
    }
    return row;
  }

  /** The usual shapes, for failures. A sum is no gate, and gets a circle. */
  private static Sketch symbol(Assembly block) {
    double w = GATE_WIDTH;
    double h = GATE_HEIGHT;
    Path2D shape = new Path2D.Double();
    shape.moveTo(0, h);
    if (block.rule() == Rule.MAX) {
      shape.lineTo(0, h / 2);
      shape.curveTo(0, -h / 6, w, -h / 6, w, h / 2);
      shape.lineTo(w, h);
    } else {
      shape.curveTo(0, h / 2, 0, h / 4, w / 2, 0);
      shape.curveTo(w, h / 4, w, h / 2, w, h);
      shape.quadTo(w / 2, h * 0.7, 0, h);
    }
    shape.closePath();
    String text =
        switch (block.rule()) {
          case SERIES -> "or";
          case MAX -> "and";
          case K_OF_N -> "≥" + (block.size() - block.k() + 1);
          case PARALLEL, NETWORK -> "sum";
        };
    Shape outline = block.rule() == Rule.PARALLEL ? new Ellipse2D.Double(-1, 0, w + 2, h) : shape;
    return new Sketch(w, h, w / 2)
        .add(new Sketch.Outline(outline, Color.WHITE, Style.INK))
        .centred(
            text, StructureSymbols.DETAIL, Style.INK, w / 2, block.rule() == Rule.MAX ? 18 : 16);
  }
}
