package org.upstate.engine.internal.bounds;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.upstate.engine.Monitor;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.PointAssignment;

/**
 * The evaluators of a response, for all its times and for each alone. Iterations start from the
 * nominal solution. Making it costs that one solve.
 */
public final class EvaluatorCache {
  private final Response response;
  private final Evaluator all;
  private final Evaluation nominal;
  private final Map<Integer, Evaluator> single = new ConcurrentHashMap<>();

  public EvaluatorCache(Response response, PointAssignment nominalPoint, Monitor monitor) {
    this.response = response;
    all = response.evaluator();
    nominal = all.at(nominalPoint, null, monitor);
  }

  public Evaluation nominal() {
    return nominal;
  }

  public Evaluation atAllTimes(Assignment assignment, Monitor monitor) {
    return all.at(assignment, nominal, monitor);
  }

  /** The first quantity at one time. */
  public Reading reading(int time, Assignment assignment, Monitor monitor) {
    return atOneTime(time, assignment, monitor).reading(0, 0);
  }

  /** An evaluation whose only time is the given one. */
  Evaluation atOneTime(int time, Assignment assignment, Monitor monitor) {
    if (response.slots() == 1) {
      return atAllTimes(assignment, monitor);
    }
    return single
        .computeIfAbsent(time, slot -> response.only(slot).evaluator())
        .at(assignment, null, monitor);
  }
}
