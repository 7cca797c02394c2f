package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Arranges sketches as a reliability block diagram, in which the flow runs from left to right. */
final class BlockLayout {
  private static final double WIRE = 10;
  private static final double GAP = 6;
  private static final double LINE = 13;

  /** What a frame adds to the width and to the height, with one line in its caption. */
  static final double FRAME_WIDTH = 2 * GAP;

  static final double FRAME_HEIGHT = LINE + 2 * GAP;

  /** A few tall members are clearer above each other than between rails. */
  private static final int MOST_UNBROKEN = 3;

  private static final Color FRAME = new Color(0xAAAAAA);

  private BlockLayout() {}

  /** Members in series. Past the width, the wire returns to the left and goes on below. */
  static Sketch series(List<Sketch> members, double width) {
    if (members.size() == 1 || Sketch.across(members, WIRE) <= width) {
      return row(members);
    }
    List<Sketch> rows =
        Sketch.runs(members, true, WIRE, width - 4 * WIRE).stream().map(BlockLayout::row).toList();
    double right = Sketch.widest(rows) + 2 * WIRE;
    Sketch all = new Sketch(right + WIRE, Sketch.down(rows, 2 * GAP), rows.get(0).port);
    all.wire(0, all.port, WIRE, all.port);
    double top = 0;
    for (int i = 0; i < rows.size(); i++) {
      Sketch row = rows.get(i);
      double end = WIRE + row.width;
      double level = top + row.port;
      double below = top + row.height + GAP;
      if (i + 1 < rows.size()) {
        double next = below + GAP + rows.get(i + 1).port;
        all.wire(
            end,
            level,
            end + GAP,
            level,
            end + GAP,
            below,
            WIRE - GAP,
            below,
            WIRE - GAP,
            next,
            WIRE,
            next);
      } else {
        all.wire(
            end, level, right + WIRE / 2, level, right + WIRE / 2, all.port, all.width, all.port);
      }
      all.place(row, WIRE, top);
      top = below + GAP;
    }
    return all;
  }

  private static Sketch row(List<Sketch> members) {
    double port = members.stream().mapToDouble(each -> each.port).max().orElseThrow();
    double below =
        members.stream().mapToDouble(each -> each.height - each.port).max().orElseThrow();
    Sketch row = new Sketch(Sketch.across(members, WIRE), port + below, port);
    double x = 0;
    for (Sketch member : members) {
      if (x > 0) {
        row.wire(x - WIRE, port, x, port);
      }
      row.place(member, x, port - member.port);
      x += member.width + WIRE;
    }
    return row;
  }

  /** Members in parallel. Past the height, columns hang between a rail above and a rail below. */
  static Sketch branches(List<Sketch> members, double height) {
    if (members.size() <= MOST_UNBROKEN || Sketch.down(members, GAP) <= height) {
      return column(members);
    }
    List<Sketch> columns =
        Sketch.runs(members, false, GAP, height - 2 * GAP).stream()
            .map(BlockLayout::column)
            .toList();
    double bottom = Sketch.tallest(columns) + 2 * GAP;
    Sketch all = new Sketch(Sketch.across(columns, WIRE), bottom, GAP + columns.get(0).port);
    double x = 0;
    for (Sketch column : columns) {
      double right = x + column.width;
      all.wire(0, 0, x, 0, x, GAP + column.port);
      all.wire(right, GAP + column.port, right, bottom, all.width, bottom, all.width, all.port);
      all.place(column, x, GAP);
      x = right + WIRE;
    }
    return all;
  }

  private static Sketch column(List<Sketch> members) {
    Sketch last = members.get(members.size() - 1);
    double height = Sketch.down(members, GAP);
    double port = (members.get(0).port + height - last.height + last.port) / 2;
    Sketch column = new Sketch(Sketch.widest(members) + 2 * GAP, height, port);
    double top = 0;
    for (Sketch member : members) {
      double left = (column.width - member.width) / 2;
      double level = top + member.port;
      column.wire(0, port, 0, level, left, level);
      column.wire(left + member.width, level, column.width, level, column.width, port);
      column.place(member, left, top);
      top += member.height + GAP;
    }
    return column;
  }

  /** Draws a block's frame around its members. The wires around a network end at its frame. */
  static Sketch frame(
      Sketch inner,
      List<String> caption,
      boolean shared,
      boolean stacked,
      boolean wired,
      List<Object> cells) {
    double text =
        caption.stream()
            .mapToDouble(line -> Diagram.width(line, StructureSymbols.DETAIL))
            .max()
            .orElse(0);
    double width = Math.max(inner.width, text) + FRAME_WIDTH;
    double top = LINE * caption.size() + GAP;
    double height = top + inner.height + GAP;
    double shadow = stacked ? 3 : 0;
    Sketch framed = new Sketch(width + shadow, height + shadow, top + inner.port);
    if (stacked) {
      framed.add(
          new Sketch.Outline(
              new RoundRectangle2D.Double(shadow, shadow, width, height, 8, 8),
              Color.WHITE,
              FRAME));
    }
    framed.add(
        new Sketch.Outline(
            new RoundRectangle2D.Double(0, 0, width, height, 8, 8),
            shared ? Style.blend(Color.WHITE, Style.ORANGE, 0.2) : Color.WHITE,
            shared ? Style.ORANGE : FRAME));
    for (int line = 0; line < caption.size(); line++) {
      framed.add(
          new Sketch.Text(
              caption.get(line), StructureSymbols.DETAIL, Style.GREY, GAP, LINE * (line + 1)));
    }
    framed.add(new Sketch.Spot(new Rectangle2D.Double(0, 0, width, top - GAP / 2), cells));
    double left = (width - inner.width) / 2;
    if (wired) {
      framed.wire(0, framed.port, left, framed.port);
      framed.wire(left + inner.width, framed.port, framed.width, framed.port);
    }
    return framed.place(inner, left, top);
  }
}
