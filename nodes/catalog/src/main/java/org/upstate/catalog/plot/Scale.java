package org.upstate.catalog.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Setting;

/** The span of an axis, linear or logarithmic, and the round numbers along it. */
record Scale(double low, double high, boolean log) {
  /** What the user asks for. */
  enum Kind {
    AUTO,
    LINEAR,
    LOG
  }

  /** A labelled place on an axis. */
  record Mark(double position, String text) {}

  private static final double MARGIN = 0.05;
  private static final double LARGEST = 1e300;
  private static final double SMALLEST = 1e-300;

  /** Spans below this share of their values are rounding noise. */
  private static final double RESOLUTION = 4e-15;

  static Setting<Kind> setting(String axis) {
    return setting(axis, Kind.AUTO);
  }

  static Setting<Kind> setting(String axis, Kind initial) {
    List<Choice<Kind>> choices =
        Stream.of(
                Choice.of(
                    Kind.AUTO,
                    "Automatic",
                    "Logarithmic when a linear scale would hide many small values."),
                Choice.of(Kind.LINEAR, "Linear", "Equal steps are equal differences."),
                Choice.of(Kind.LOG, "Logarithmic", "Equal steps are equal ratios."))
            .sorted(Comparator.comparing(choice -> choice.value() != initial))
            .toList();
    return Setting.oneOf("scale", "Scale", choices)
        .group(Figure.GROUP)
        .help("The scale of " + axis + ".");
  }

  /** A scale with a margin around the finite values. Without a positive one it is linear. */
  static Scale around(double[] values, Kind kind) {
    return around(values, kind, MARGIN);
  }

  /** The same, with a margin that is a given share of the span. */
  static Scale around(double[] values, Kind kind, double margin) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double[] positive = Arrays.stream(finite).filter(value -> value > 0).toArray();
    if (positive.length > 0
        && (kind == Kind.LOG || (kind == Kind.AUTO && finite[0] >= 0 && hidesSmall(positive)))) {
      double least = Math.min(LARGEST, Math.max(SMALLEST, positive[0]));
      double most = Math.min(LARGEST, Math.max(least, positive[positive.length - 1]));
      double decades = Math.log10(most) - Math.log10(least);
      double room = decades < 1e-12 ? 2 : Math.pow(10, Math.min(4, margin * decades));
      return new Scale(least / room, most * room, true);
    }
    return finite.length == 0
        ? new Scale(0, 1, false)
        : linear(finite[0], finite[finite.length - 1], margin);
  }

  /** A linear scale with a margin, given as a share of the span. A single value gets room too. */
  static Scale linear(double from, double to, double margin) {
    double least = Math.max(-LARGEST, Math.min(LARGEST, from));
    double most = Math.max(-LARGEST, Math.min(LARGEST, to));
    double size = Math.max(Math.abs(least), Math.abs(most));
    double room = margin * (most - least);
    if (size < SMALLEST) {
      room = 1;
    } else if (most - least <= RESOLUTION * size) {
      // An availability is read by its distance from 1.
      room = 0.1 * (size > 0.5 && size < 1 - 1e-13 ? 1 - size : size);
    }
    return new Scale(least - room, most + room, false);
  }

  /** Whether a quarter of the sorted values would lie in the lowest hundredth of a linear axis. */
  private static boolean hidesSmall(double[] sorted) {
    return sorted[(sorted.length - 1) / 4] < sorted[sorted.length - 1] / 100;
  }

  /** The scale, lowered so that bars rise from zero, or from well below the least value. */
  Scale forBars() {
    return log ? new Scale(low / 3, high, true) : new Scale(0, high * 1.02, false);
  }

  /** Whether the value has a place on a scale of this kind. */
  boolean shows(double value) {
    return Double.isFinite(value) && (!log || value > 0);
  }

  double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** How far along the scale the value lies, from 0 to 1. */
  double share(double value) {
    return log
        ? (Math.log(clamp(value)) - Math.log(low)) / (Math.log(high) - Math.log(low))
        : (clamp(value) - low) / (high - low);
  }

  /**
   * Round numbers within the span, at most about so many. Their texts are exact, so they differ.
   */
  List<Mark> marks(int most) {
    return log && high / low >= 10 ? logMarks(most) : linearMarks(most);
  }

  private List<Mark> linearMarks(int most) {
    BigDecimal step = roundStep((high - low) / most);
    boolean exponent = Words.needsExponent(Math.max(Math.abs(low), Math.abs(high)));
    List<Mark> marks = new ArrayList<>();
    BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (BigDecimal at = first; at.doubleValue() <= high; at = at.add(step)) {
      marks.add(new Mark(at.doubleValue(), exponent ? Words.scientific(at) : at.toPlainString()));
    }
    return marks;
  }

  private List<Mark> logMarks(int most) {
    double decades = Math.log10(high) - Math.log10(low);
    int stride = Math.max(1, roundStep(decades / most).intValue());
    List<Integer> leads = 3 * decades <= most || decades < 2 ? List.of(1, 2, 5) : List.of(1);
    boolean exponent = Words.needsExponent(low) || Words.needsExponent(high);
    List<Mark> marks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      for (int lead : leads) {
        BigDecimal at = BigDecimal.valueOf(lead, -power);
        if (power % stride == 0 && low <= at.doubleValue() && at.doubleValue() <= high) {
          marks.add(
              new Mark(
                  at.doubleValue(),
                  exponent && power != 0 ? Words.scientific(at) : at.toPlainString()));
        }
      }
    }
    return marks;
  }

  /** The least of 1, 2, 5, 10, 20 ... (or their tenths, and so on) that is no smaller. */
  private static BigDecimal roundStep(double least) {
    int power = (int) Math.floor(Math.log10(least));
    for (int lead : List.of(1, 2, 5)) {
      BigDecimal step = BigDecimal.valueOf(lead, -power);
      if (step.doubleValue() >= least) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -power - 1);
  }
}
