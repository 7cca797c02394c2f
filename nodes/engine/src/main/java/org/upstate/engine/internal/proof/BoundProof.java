package org.upstate.engine.internal.proof;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.model.Side;

/**
 * The gap between one attained bound and its outer bound, which {@link BranchAndBound} closes from
 * both sides. A probability above one half is bounded through its complement. For one thread.
 */
public final class BoundProof {
  /** The two bounds have met when they are so close, relatively. */
  public static final double TOLERANCE = 1e-4;

  /** A smaller gap is only the allowance for underflow. */
  private static final double NO_GAP = 1e-230;

  /** A reading, and the values of all parameters that give it. */
  public record Attained(Reading reading, double[] point) {}

  /** Finds the best point near a candidate, if that beats the given cost. */
  interface Polish {
    @Nullable Attained from(double[] candidate, double cost);
  }

  private final Side side;
  private final boolean complement;
  private final int sign;
  private final double ceiling;
  private final Polish polish;
  private final Function<BoundProof, @Nullable BranchAndBound> searches;
  private Attained attained;
  private double bound = Double.POSITIVE_INFINITY;
  private @Nullable BranchAndBound search;
  private boolean stuck;
  private long spent;

  BoundProof(
      Side side,
      Attained attained,
      double ceiling,
      Polish polish,
      Function<BoundProof, @Nullable BranchAndBound> searches) {
    this.side = side;
    this.attained = attained;
    this.ceiling = ceiling;
    this.polish = polish;
    this.searches = searches;
    complement = attained.reading().hasComplement() && attained.reading().value() > 0.5;
    sign = (side == Side.HIGH) == complement ? -1 : 1;
  }

  /** Whether the number that is bounded from above is the complement's. */
  boolean isOfComplement() {
    return complement;
  }

  /** The factor of the measure, or of its complement, in that number. */
  int sign() {
    return sign;
  }

  /** The upper bound on that number, as the enclosures gave it. */
  double bound() {
    return bound;
  }

  void tighten(double other) {
    bound = other < bound ? other : bound;
  }

  public Attained attained() {
    return attained;
  }

  /** Whether an enclosure gave more than the bounds that every such measure has. */
  public boolean isProven() {
    return bound < Double.POSITIVE_INFINITY || hasMet();
  }

  /** Whether some enclosure applies, even if it has not succeeded. */
  public boolean isPossible() {
    return isProven() || search != null;
  }

  public boolean wasSplit() {
    return search != null && search.splits() > 0;
  }

  public long spent() {
    return spent;
  }

  /** The outer bound on the measure. */
  public double outer() {
    double own = sign * limited();
    if (complement) {
      double rest = 1 - own;
      own = side == Side.HIGH ? Math.nextUp(rest) : Math.nextDown(rest);
    }
    double value = attained.reading().value();
    own = Math.max(0, Math.min(ceiling, own));
    return (side == Side.HIGH ? value > own : value < own) ? value : own;
  }

  private double limited() {
    return Math.min(bound, sign > 0 ? ceiling : 0);
  }

  /** Whether the outer bound is within the tolerance of the attained one. */
  public boolean hasMet() {
    return limited() <= enough(false);
  }

  /** The bound that is close enough to the measure, or if strict, also to its complement. */
  private double enough(boolean strict) {
    Reading reading = attained.reading();
    double own = complement ? reading.complement() : reading.value();
    double size = strict ? Math.min(own, reading.value()) : reading.value();
    return Double.isInfinite(own) ? sign * own : sign * own + 0.999 * TOLERANCE * size + NO_GAP;
  }

  /** Whether more work could close a gap that is still open. */
  boolean isOpen(boolean strict) {
    return !stuck && limited() > enough(strict);
  }

  /** Takes about so many more steps at most. */
  void refine(boolean strict, long steps, Monitor monitor) {
    BranchAndBound own = search == null ? searches.apply(this) : search;
    search = own;
    if (own == null) {
      stuck = true;
      return;
    }
    StepBudget work = new StepBudget(steps, monitor);
    boolean mayGoOn = own.lower(() -> enough(strict), () -> enough(true), this::offer, work);
    spent += work.spent();
    tighten(own.bound());
    stuck = !mayGoOn && isOpen(strict);
  }

  private void offer(double[] candidate) {
    Attained better = polish.from(candidate, Probe.cost(attained.reading(), side));
    attained = better == null ? attained : better;
  }
}
