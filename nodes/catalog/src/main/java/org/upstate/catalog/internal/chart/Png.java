package org.upstate.catalog.internal.chart;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The chunks of a PNG file (ISO/IEC 15948, section 5). After eight bytes of signature, each has a
 * length, a type of four letters, its data and a checksum.
 */
public final class Png {
  private static final int SIGNATURE = 8;
  private static final int FRAME = 12;

  /** In pixels. */
  public record Size(int width, int height) {}

  private Png() {}

  /** The size of an image, unless its header is damaged. */
  public static Optional<Size> size(byte[] png) {
    return chunk(png, "IHDR")
        .filter(header -> header.length >= 8)
        .map(ByteBuffer::wrap)
        .map(header -> new Size(header.getInt(), header.getInt()));
  }

  /** The image with one more chunk, before the empty one that ends it. */
  static byte[] withChunk(byte[] png, String type, byte[] data) {
    byte[] letters = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(letters);
    checksum.update(data);
    return ByteBuffer.allocate(png.length + FRAME + data.length)
        .put(png, 0, png.length - FRAME)
        .putInt(data.length)
        .put(letters)
        .put(data)
        .putInt((int) checksum.getValue())
        .put(png, png.length - FRAME, FRAME)
        .array();
  }

  /** The data of the first chunk of a type. */
  static Optional<byte[]> chunk(byte[] png, String type) {
    int at = SIGNATURE;
    while (at + FRAME <= png.length) {
      int length = ByteBuffer.wrap(png).getInt(at);
      if (length < 0 || length > png.length - at - FRAME) {
        break;
      }
      if (new String(png, at + 4, 4, StandardCharsets.US_ASCII).equals(type)) {
        return Optional.of(Arrays.copyOfRange(png, at + 8, at + 8 + length));
      }
      at += FRAME + length;
    }
    return Optional.empty();
  }
}
