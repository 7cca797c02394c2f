package org.upstate.engine.measure;

import java.util.Optional;
import org.upstate.engine.Monitor;
import org.upstate.engine.model.Assignment;

/**
 * How the first quantity of an {@link Evaluation} changes when one unit does, at the cost of
 * solving that unit alone. Any thread may ask it.
 */
public interface Pivots {
  /** The quantity under assignments that differ from the evaluation's in a few directions. */
  interface Variation {
    /**
     * The reading at each time.
     *
     * @throws UpstateException if a solver cannot reach its accuracy
     */
    Reading[] at(Assignment assignment, Monitor monitor);
  }

  /**
   * The variation along some of the directions of the evaluation's assignment. Empty where they
   * change more than one physical unit.
   */
  Optional<Variation> along(int[] directions);
}
