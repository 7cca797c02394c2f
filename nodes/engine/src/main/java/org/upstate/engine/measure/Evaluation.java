package org.upstate.engine.measure;

import java.util.Optional;
import org.upstate.engine.model.Assignment;

/** Some quantities at some times, for one {@link Assignment}. Any thread may ask it. */
public interface Evaluation {
  /** The time is a position in the list of times, or 0 where there is none. */
  Reading reading(int time, int quantity);

  /** The derivative of the value along each of the assignment's directions. */
  double[] gradient(int time, int quantity);

  /**
   * How the first quantity changes with single units, where that costs less than a new solve.
   *
   * @param times how many the evaluation has, and 1 where it has none
   */
  default Optional<Pivots> pivots(int times) {
    return Optional.empty();
  }
}
