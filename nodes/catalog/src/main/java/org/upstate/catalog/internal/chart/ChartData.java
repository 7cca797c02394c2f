package org.upstate.catalog.internal.chart;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A chart's vector drawing and values. They travel inside its PNG, so whatever keeps the image,
 * such as a saved KNIME workflow, can also show the chart as a page.
 *
 * @param notes the sentences under the title
 * @param svg empty where only the pixels can serve
 * @param total how many rows of values the chart has, of which {@code rows} may be a sample
 */
public record ChartData(
    String title, String notes, String svg, List<String> headings, List<Row> rows, long total) {
  /**
   * The values of one thing in the chart.
   *
   * @param place where it is drawn, in pixels of the image; a point has no width or height, and
   *     what is not drawn has NaN
   */
  public record Row(Rectangle2D place, List<String> cells) {}

  /** Ancillary, private, and not to be copied by a program that changes the pixels. */
  private static final String CHUNK = "upST";

  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 16 << 20;

  /** The image with this data in it. */
  public byte[] addTo(byte[] png) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
      out.writeInt(FORMAT);
      write(List.of(title, notes, svg), out);
      out.writeInt(headings.size());
      write(headings, out);
      out.writeInt(rows.size());
      for (Row row : rows) {
        out.writeFloat((float) row.place().getX());
        out.writeFloat((float) row.place().getY());
        out.writeFloat((float) row.place().getWidth());
        out.writeFloat((float) row.place().getHeight());
        write(row.cells(), out);
      }
      out.writeLong(total);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Png.withChunk(png, CHUNK, bytes.toByteArray());
  }

  /** The data in an image, unless it has none or they are damaged. */
  public static Optional<ChartData> of(byte[] png) {
    return Png.chunk(png, CHUNK).flatMap(ChartData::read);
  }

  private static Optional<ChartData> read(byte[] packed) {
    try (InflaterInputStream unpacked = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      DataInputStream in =
          new DataInputStream(new ByteArrayInputStream(unpacked.readNBytes(MOST_BYTES)));
      if (in.readInt() != FORMAT) {
        return Optional.empty();
      }
      List<String> texts = texts(3, in);
      List<String> headings = texts(in.readInt(), in);
      List<Row> rows = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Rectangle2D place =
            new Rectangle2D.Float(in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat());
        rows.add(new Row(place, texts(headings.size(), in)));
      }
      return Optional.of(
          new ChartData(texts.get(0), texts.get(1), texts.get(2), headings, rows, in.readLong()));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private static void write(List<String> texts, DataOutputStream out) throws IOException {
    for (String text : texts) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static List<String> texts(int count, DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    while (texts.size() < count) {
      int length = in.readInt();
      if (length < 0 || length > in.available()) {
        throw new IOException("A text runs past the end");
      }
      texts.add(new String(in.readNBytes(length), StandardCharsets.UTF_8));
    }
    return texts;
  }
}
