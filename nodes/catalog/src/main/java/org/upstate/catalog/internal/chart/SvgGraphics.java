package org.upstate.catalog.internal.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/**
 * Records shapes and text in plain colours as SVG 1.1. Each text is given the width that Java
 * measured, so the layout holds in whatever font the reader's browser has.
 */
public final class SvgGraphics extends AbstractGraphics2D {
  /** Beyond this, a browser draws the PNG much faster, and the detail is finer than the eye. */
  private static final int MOST_CHARACTERS = 1 << 20;

  private static final class Sheet {
    final StringBuilder body = new StringBuilder();
    final Map<String, Integer> clips = new HashMap<>();
    final Graphics2D ruler = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    boolean whole = true;
  }

  private final Sheet sheet;

  private SvgGraphics() {
    super(false);
    gc = new GraphicContext();
    sheet = new Sheet();
    sheet.ruler.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    sheet.ruler.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  private SvgGraphics(SvgGraphics parent) {
    super(parent);
    sheet = parent.sheet;
  }

  /** The drawing; or nothing, if it is too large or has an image or a gradient in it. */
  public static String record(double width, double height, Consumer<Graphics2D> painter) {
    SvgGraphics graphics = new SvgGraphics();
    painter.accept(graphics);
    graphics.sheet.ruler.dispose();
    if (!graphics.sheet.whole) {
      return "";
    }
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 "
        + Markup.pixels(width)
        + " "
        + Markup.pixels(height)
        + "' font-family='DejaVu Sans,Verdana,sans-serif' stroke-linejoin='round' fill='none'"
        + " text-rendering='geometricPrecision' xml:space='preserve'>"
        + graphics.sheet.body
        + "</svg>";
  }

  @Override
  public void fill(Shape shape) {
    add(() -> "<path d='" + path(shape) + "'" + paint("fill") + placement() + "/>");
  }

  @Override
  public void draw(Shape shape) {
    if (getStroke() instanceof BasicStroke pen) {
      add(() -> "<path d='" + path(shape) + "'" + paint("stroke") + line(pen) + placement() + "/>");
    } else {
      fill(getStroke().createStrokedShape(shape));
    }
  }

  @Override
  public void drawString(String text, float x, float y) {
    Font font = getFont();
    add(
        () ->
            String.format(
                Locale.ROOT,
                "<text x='%s' y='%s' font-size='%s' textLength='%s'"
                    + " lengthAdjust='spacingAndGlyphs'%s%s%s>%s</text>",
                Markup.pixels(x),
                Markup.pixels(y),
                Markup.pixels(font.getSize2D()),
                Markup.pixels(font.getStringBounds(text, getFontRenderContext()).getWidth()),
                font.isBold() ? " font-weight='bold'" : "",
                paint("fill"),
                placement(),
                Markup.escape(text)));
  }

  private void add(Supplier<String> element) {
    if (!sheet.whole) {
      return;
    }
    Shape clip = getClip();
    if (clip == null) {
      sheet.body.append(element.get());
    } else {
      int id =
          sheet.clips.computeIfAbsent(
              path(getTransform().createTransformedShape(clip)), this::defineClip);
      sheet.body.append("<g clip-path='url(#c" + id + ")'>" + element.get() + "</g>");
    }
    sheet.whole &= sheet.body.length() <= MOST_CHARACTERS;
  }

  private int defineClip(String outline) {
    int id = sheet.clips.size();
    sheet.body.append("<clipPath id='c" + id + "'><path d='" + outline + "'/></clipPath>");
    return id;
  }

  private String paint(String property) {
    if (!(getPaint() instanceof Color colour)) {
      sheet.whole = false;
      return "";
    }
    double opacity =
        colour.getAlpha() / 255.0 * (getComposite() instanceof AlphaComposite a ? a.getAlpha() : 1);
    return String.format(Locale.ROOT, " %s='#%06x'", property, colour.getRGB() & 0xFFFFFF)
        + (opacity < 1 ? " opacity='" + (float) opacity + "'" : "");
  }

  private static String line(BasicStroke pen) {
    float[] dashes = pen.getDashArray();
    String width = " stroke-width='" + Markup.pixels(pen.getLineWidth()) + "'";
    return dashes == null
        ? width
        : IntStream.range(0, dashes.length)
            .mapToObj(i -> Markup.pixels(dashes[i]))
            .collect(Collectors.joining(" ", width + " stroke-dasharray='", "'"));
  }

  private String placement() {
    AffineTransform transform = getTransform();
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    return transform.isIdentity()
        ? ""
        : IntStream.range(0, matrix.length)
            .mapToObj(i -> Float.toString((float) matrix[i]))
            .collect(Collectors.joining(" ", " transform='matrix(", ")'"));
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator at = shape.getPathIterator(null);
        !at.isDone() && path.length() <= MOST_CHARACTERS;
        at.next()) {
      // The kinds of segment are numbered: move, line, quadratic, cubic, close.
      int kind = at.currentSegment(points);
      path.append("MLQCZ".charAt(kind));
      int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
      for (int i = 0; i < count; i++) {
        path.append(i == 0 ? "" : " ").append(Markup.pixels(points[i]));
      }
    }
    return path.toString();
  }

  @Override
  public Graphics create() {
    return new SvgGraphics(this);
  }

  @Override
  public void dispose() {
    // The sheet belongs to record.
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return sheet.ruler.getFontMetrics(font);
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return sheet.ruler.getFontRenderContext();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return sheet.ruler.getDeviceConfiguration();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    sheet.whole = false;
    return true;
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    return drawImage(image, x, y, observer);
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    sheet.whole = false;
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    sheet.whole = false;
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    sheet.whole = false;
  }

  @Override
  public void setXORMode(Color colour) {
    sheet.whole = false;
  }
}
