package org.upstate.engine.internal.bounds;

import java.lang.ref.SoftReference;
import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.upstate.engine.Monitor;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Side;

/**
 * A response over one alpha-cut. The searches for all its quantities, times and sides share each
 * solve at a grid point, corners above all. Elsewhere only the time in question is solved. A probe
 * costs at most one solve, and kept solves yield to a lack of memory.
 */
public final class ResponseSurface {
  private final UnitCube cut;
  private final EvaluatorCache evaluators;
  private final SamplingPlan sampling;
  private final Monitor monitor;
  private final Map<DoubleBuffer, SoftReference<Evaluation>> solved = new ConcurrentHashMap<>();

  public ResponseSurface(
      UnitCube cut, EvaluatorCache evaluators, SamplingPlan sampling, Monitor monitor) {
    this.cut = cut;
    this.evaluators = evaluators;
    this.sampling = sampling;
    this.monitor = monitor.withoutProgress();
  }

  /** The same response over a narrower cut. */
  public ResponseSurface within(UnitCube inner, Response response) {
    SamplingPlan plan = sampling.isThorough() ? SamplingPlan.of(response, inner.box()) : sampling;
    return new ResponseSurface(inner, evaluators, plan, monitor);
  }

  SamplingPlan sampling() {
    return sampling;
  }

  public UnitCube cut() {
    return cut;
  }

  public Probe probe(double[] unit, int time, int quantity, Side side) {
    monitor.checkCancelled();
    return sampling.isOnGrid(unit)
        ? new Probe(cut, unit, side, shared(unit), time, quantity)
        : new Probe(
            cut, unit, side, evaluators.atOneTime(time, cut.at(unit), monitor), 0, quantity);
  }

  /**
   * An evaluation depends on its point alone, so neither a race nor the collector changes a result.
   */
  private Evaluation shared(double[] unit) {
    DoubleBuffer key = DoubleBuffer.wrap(unit);
    SoftReference<Evaluation> known = solved.get(key);
    Evaluation evaluation = known == null ? null : known.get();
    if (evaluation == null) {
      evaluation = evaluators.atAllTimes(cut.at(unit), monitor);
      solved.put(key, new SoftReference<>(evaluation));
    }
    return evaluation;
  }
}
