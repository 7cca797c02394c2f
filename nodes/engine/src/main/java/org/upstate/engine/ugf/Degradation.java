package org.upstate.engine.ugf;

import org.upstate.engine.UpstateException;

/**
 * The share of its nominal performance that a working component still delivers: X(t) = exp(-(t /
 * scale)^shape), after Shahriari, Sharifi and Naser Khaki.
 *
 * @param time a time at which the share is known, such as the scale
 * @param loss -ln X at that time
 */
public record Degradation(double shape, double time, double loss) {
  /** Smaller shares are 0, so that no performance becomes a subnormal number. */
  private static final double SMALLEST = 1e-250;

  /**
   * Checks the arguments.
   *
   * @throws UpstateException unless the shape and the time are above 0, and the share at that time
   *     is above 0 and at most 1
   */
  public Degradation {
    if (!(shape > 0 && time > 0 && loss >= 0 && Double.isFinite(loss))) {
      throw new UpstateException(
          "A degradation needs a shape and a time above 0, and a share above 0 and at most 1.");
    }
  }

  public static Degradation ofScale(double shape, double scale) {
    return new Degradation(shape, scale, 1);
  }

  /** The curve through the knee, whose scale is kneeTime / (-ln kneeLevel)^(1 / shape). */
  public static Degradation ofKnee(double shape, double kneeTime, double kneeLevel) {
    return new Degradation(shape, kneeTime, -Math.log(kneeLevel));
  }

  public double share(double at) {
    double share = Math.exp(-loss * Math.pow(at / time, shape));
    return share < SMALLEST ? 0 : share;
  }
}
