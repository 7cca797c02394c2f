package org.upstate.catalog.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.engine.Numbers;

/** Whether this machine can draw the text of a chart. A server often has no fonts. */
public final class Fonts {
  private static final int MOST_LISTED = 8;
  private static final String NONE =
      "Charts need a font, and Java can load none on this machine. On Debian or Ubuntu, install the"
          + " packages fontconfig, libharfbuzz0b and fonts-dejavu-core. On Red Hat or Fedora,"
          + " install fontconfig, harfbuzz and dejavu-sans-fonts. Then start KNIME or the command"
          + " again.";

  private Fonts() {}

  /** What to install before any chart can be drawn, if anything. */
  public static Optional<String> problem() {
    try {
      Graphics2D graphics = new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB).createGraphics();
      graphics.setFont(Style.LABEL);
      graphics.drawString("A", 0, 15);
      graphics.dispose();
      return Style.LABEL.canDisplay('A') ? Optional.empty() : Optional.of(NONE);
    } catch (RuntimeException | InternalError | LinkageError none) {
      // Which of these it is depends on the JDK, and on whether a font or a library is missing.
      return Optional.of(NONE);
    }
  }

  /** A warning that lists the characters of these texts which no font has. */
  static Optional<String> missingGlyphs(Stream<String> texts) {
    List<String> missing =
        texts
            .flatMapToInt(String::codePoints)
            .distinct()
            .filter(character -> !Style.LABEL.canDisplay(character))
            .mapToObj(Fonts::name)
            .toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    int more = missing.size() - MOST_LISTED;
    return Optional.of(
        "The chart shows a box in place of "
            + String.join(", ", missing.stream().limit(MOST_LISTED).toList())
            + (more > 0 ? " and " + Numbers.count(more) + " more" : "")
            + ", which no font on this machine has. Install one that does, such as Noto Sans"
            + " (fonts-noto and fonts-noto-cjk on Debian or Ubuntu), or use other names.");
  }

  private static String name(int character) {
    String code = String.format(Locale.ROOT, "U+%04X", character);
    return Character.isLetterOrDigit(character)
        ? "'" + Character.toString(character) + "' (" + code + ")"
        : code;
  }
}
