package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Paints figures on a grid of tiles. In its own coordinates, a tile is 1 by 1. */
final class TilePainter extends Plot implements Values.Sheet {
  record Tile(String label, String figure, String remark) {}

  private static final long serialVersionUID = 1L;
  private static final double GAP = 6;

  /** The shape that suits a label over a figure. */
  private static final double WIDTH_BY_HEIGHT = 3;

  private final transient List<Tile> tiles;
  private final int columns;
  private final AffineTransform toChart = new AffineTransform();

  TilePainter(List<Tile> tiles, Figure figure) {
    this.tiles = tiles;
    double ideal = Math.sqrt(tiles.size() * figure.width() / figure.height() / WIDTH_BY_HEIGHT);
    columns = (int) Math.max(1, Math.min(tiles.size(), Math.round(ideal)));
  }

  List<Tile> tiles() {
    return tiles;
  }

  /** Adds values that show anywhere on a tile. */
  void values(int tile, Values values, Object... cells) {
    int column = tile % columns;
    int row = tile / columns;
    values.area(column + 0.02, column + 0.98, row + 0.05, row + 0.95, cells);
  }

  @Override
  public AffineTransform toChart() {
    return toChart;
  }

  @Override
  public String getPlotType() {
    return "Key figures";
  }

  @Override
  public void draw(
      Graphics2D graphics,
      Rectangle2D area,
      Point2D anchor,
      PlotState parent,
      PlotRenderingInfo info) {
    int rows = (tiles.size() + columns - 1) / columns;
    double width = area.getWidth() / columns;
    double height = area.getHeight() / rows;
    toChart.setTransform(width, 0, 0, height, area.getX(), area.getY());
    double unit = Math.min(height, width / 2) / 100;
    Font label = fitting(Style.LABEL, 13 * unit, width, Tile::label);
    Font large = fitting(Style.TITLE, 34 * unit, width, Tile::figure);
    Font remark = fitting(Style.LABEL, 12 * unit, width, Tile::remark);
    for (int i = 0; i < tiles.size(); i++) {
      int row = i / columns;
      double left = area.getX() + i % columns * width;
      double top = area.getY() + row * height;
      graphics.setPaint(Style.blend(Color.WHITE, Style.BLUE, 0.07));
      graphics.fill(
          new Rectangle2D.Double(left + GAP, top + GAP, width - 2 * GAP, height - 2 * GAP));
      Tile tile = tiles.get(i);
      double x = left + width / 2;
      double y = top + height / 2 + (tile.remark().isEmpty() ? 7 * unit : 0);
      graphics.setPaint(Style.INK);
      DiagramPainter.centred(graphics, tile.label(), label, x, y - 22 * unit);
      DiagramPainter.centred(graphics, tile.remark(), remark, x, y + 33 * unit);
      graphics.setPaint(Style.BLUE);
      DiagramPainter.centred(graphics, tile.figure(), large, x, y + 14 * unit);
    }
  }

  /** The font at this size, or as much smaller as lets every tile's text fit. */
  private Font fitting(Font font, double size, double width, Function<Tile, String> text) {
    Font wanted = font.deriveFont((float) size);
    double widest =
        tiles.stream().mapToDouble(tile -> Diagram.width(text.apply(tile), wanted)).max().orElse(0);
    return font.deriveFont((float) (size * Math.min(1, 0.85 * width / widest)));
  }
}
