package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.model.Side;

/** The nominal reading of a quantity, and its extremes over one alpha-cut. */
public record Extremes(Reading nominal, Optimum lowest, Optimum highest) {
  /**
   * Checks the arguments.
   *
   * @throws NullPointerException if one is null
   * @throws IllegalArgumentException if the two points have different numbers of parameters
   */
  public Extremes {
    Objects.requireNonNull(nominal, "nominal");
    if (lowest.point().length != highest.point().length) {
      throw new IllegalArgumentException("Both extremes need a value for every parameter");
    }
  }

  static Extremes at(Reading reading, double[] point) {
    Optimum optimum = new Optimum(reading, point);
    return new Extremes(reading, optimum, optimum);
  }

  public Optimum on(Side side) {
    return side == Side.LOW ? lowest : highest;
  }

  /**
   * The extremes over a wider cut. The old ones lie within it, so cuts stay nested to the last
   * digit.
   */
  public Extremes widen(Optimum low, Optimum high) {
    Optimum least = better(lowest, low, Side.LOW);
    Optimum most = better(highest, high, Side.HIGH);
    // Where most readings are undefined, only one of the searches may have met a number.
    return new Extremes(nominal, better(least, most, Side.LOW), better(most, least, Side.HIGH));
  }

  /** Widens the first cuts, each by the extremes over a part of it. */
  static List<List<Extremes>> widen(List<List<Extremes>> cuts, List<List<Extremes>> parts) {
    List<List<Extremes>> widened = new ArrayList<>(cuts);
    for (int cut = 0; cut < parts.size(); cut++) {
      List<Extremes> whole = cuts.get(cut);
      List<Extremes> part = parts.get(cut);
      widened.set(
          cut,
          IntStream.range(0, whole.size())
              .mapToObj(i -> whole.get(i).widen(part.get(i).lowest, part.get(i).highest))
              .toList());
    }
    return widened;
  }

  private static Optimum better(Optimum old, Optimum found, Side side) {
    if (Double.isNaN(old.reading().value())) {
      return found;
    }
    if (!(found.cost(side) < old.cost(side))) {
      return old;
    }
    Reading a = old.reading();
    Reading b = found.reading();
    DoubleBinaryOperator outer = side == Side.LOW ? Math::min : Math::max;
    DoubleBinaryOperator opposite = side == Side.LOW ? Math::max : Math::min;
    return b.hasComplement()
        ? new Optimum(
            new Reading(
                outer.applyAsDouble(a.value(), b.value()),
                opposite.applyAsDouble(a.complement(), b.complement())),
            found.point())
        : found;
  }

  public Estimate estimate() {
    return new Estimate(nominal.value(), lowest.reading().value(), highest.reading().value());
  }

  /**
   * The distance between the extremes, taken in the more accurate tail; 0 where both are infinite.
   */
  public double width() {
    Estimate range =
        nominal.hasComplement() && lowest.reading().value() > 0.5 ? complement() : estimate();
    return range.high() > range.low() ? range.high() - range.low() : 0;
  }

  /** For a probability, that of the opposite event. */
  public Estimate complement() {
    return new Estimate(
        nominal.complement(), highest.reading().complement(), lowest.reading().complement());
  }
}
