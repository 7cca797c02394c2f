package org.upstate.engine.measure;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.model.Assignment;

/** Evaluates quantities at fixed times. Any thread may call it. */
public interface Evaluator {
  /**
   * An iteration may start from {@code near}, an earlier result of this evaluator.
   *
   * @throws UpstateException if a solver cannot reach its accuracy
   */
  Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor);
}
