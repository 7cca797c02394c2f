package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.Monotonicity;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.internal.bounds.ProjectedDescent;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * Proves outer bounds for a response. Each parameter with a proven direction is fixed at its end,
 * one enclosure covers the rest of the cut at all times, and the bounds that it leaves open share a
 * budget of steps for branch and bound.
 */
public final class Prover {
  /** The steps that one bound may take: up to a minute of one core. */
  private static final long STEPS_EACH = 10_000_000_000L;

  /** The steps that all bounds of one response may take. */
  private static final long STEPS_IN_ALL = 20_000_000_000L;

  /** Once a probability is settled, so many more go to the digits of its complement. */
  private static final long COMPLEMENT_EACH = 100_000_000;

  private static final long COMPLEMENT_IN_ALL = 1_000_000_000;

  private static final int ROUNDS = 4;

  private final Objective objective;
  private final Response response;
  private final Parameters parameters;
  private final Monitor monitor;
  private final Monitor progress;
  private final int[] variables;
  private @Nullable EvaluatorCache evaluators;

  /** The response is that of the objective's measure. */
  public Prover(Objective objective, Response response, Parameters parameters, Monitor monitor) {
    this.objective = objective;
    this.response = response;
    this.parameters = parameters;
    this.monitor = monitor.withoutProgress();
    progress = monitor;
    variables = parameters.uncertain(response.parameters());
  }

  /** Starts the proofs of one side of a cut, from the attained bound at each time. */
  public List<BoundProof> open(double alpha, Side side, List<BoundProof.Attained> attained) {
    List<Interval> sides = new ArrayList<>(parameters.box(alpha));
    Monotonicity monotonicity = new Monotonicity(response, parameters.box(alpha));
    for (int place : variables) {
      if (monotonicity.sign(place) != 0) {
        sides.set(place, Interval.point(monotonicity.end(place, side).of(sides.get(place))));
      }
    }
    Box box = Box.of(sides, variables);
    Map<Boolean, List<Double>> enclosures = new HashMap<>();
    List<BoundProof> proofs = new ArrayList<>();
    for (int slot = 0; slot < attained.size(); slot++) {
      double[] time = response.only(slot).times();
      BoundProof proof =
          new BoundProof(
              side,
              attained.get(slot),
              response.ceiling(),
              polish(alpha, slot, side),
              own ->
                  objective
                      .relaxation(box, own.sign(), own.isOfComplement(), time)
                      .map(relaxation -> new BranchAndBound(relaxation, box, own.bound()))
                      .orElse(null));
      List<Double> bounds =
          enclosures.computeIfAbsent(
              proof.isOfComplement(),
              complement -> objective.enclose(box, proof.sign(), complement, response.times()));
      if (slot < bounds.size()) {
        proof.tighten(bounds.get(slot));
      }
      // Whether a mean time is infinite depends only on which transitions exist.
      if (side == Side.LOW
          && proof.attained().reading().value() == Double.POSITIVE_INFINITY
          && objective.keepsItsGraph(box)) {
        proof.tighten(Double.NEGATIVE_INFINITY);
      }
      proofs.add(proof);
    }
    return proofs;
  }

  /** Closes the gaps, as far as the budget goes. What one bound leaves over goes to the others. */
  public void close(List<BoundProof> proofs) {
    share(proofs, false, STEPS_EACH, STEPS_IN_ALL);
    share(
        proofs.stream().filter(BoundProof::hasMet).toList(),
        true,
        COMPLEMENT_EACH,
        COMPLEMENT_IN_ALL);
  }

  private void share(List<BoundProof> proofs, boolean strict, long each, long inAll) {
    long before = proofs.stream().mapToLong(BoundProof::spent).sum();
    long granted = 0;
    for (int round = 0; round < ROUNDS && granted < each; round++) {
      List<BoundProof> open = proofs.stream().filter(proof -> proof.isOpen(strict)).toList();
      long left = inAll + before - proofs.stream().mapToLong(BoundProof::spent).sum();
      if (open.isEmpty() || left <= 0) {
        return;
      }
      long steps = Math.min(each - granted, left / open.size());
      granted += steps;
      Monitor part = round == 0 && !strict ? progress : monitor;
      AtomicInteger done = new AtomicInteger();
      Parallel.forEach(
          open.size(),
          i -> {
            open.get(i).refine(strict, steps, monitor);
            part.step(done.incrementAndGet(), open.size() + 1L);
          });
    }
  }

  private BoundProof.Polish polish(double alpha, int slot, Side side) {
    return (candidate, cost) -> {
      if (variables.length == 0) {
        return null;
      }
      UnitCube cut = new UnitCube(parameters, variables, alpha);
      double[] values = Arrays.stream(variables).mapToDouble(place -> candidate[place]).toArray();
      if (!(Probe.cost(evaluators().reading(slot, cut.assign(values), monitor), side) < cost)) {
        return null;
      }
      SamplingPlan plan = SamplingPlan.of(response, parameters.box(alpha));
      ResponseSurface responses = new ResponseSurface(cut, evaluators(), plan, monitor);
      Function<double[], Probe> surface = unit -> responses.probe(unit, slot, 0, side);
      Probe end =
          new ProjectedDescent(surface, plan.tolerance())
              .from(surface.apply(cut.unit(candidate)))
              .end();
      return end.cost() < cost ? new BoundProof.Attained(end.reading(), end.point()) : null;
    };
  }

  private synchronized EvaluatorCache evaluators() {
    if (evaluators == null) {
      evaluators =
          new EvaluatorCache(
              response, new PointAssignment(parameters.nominal(), variables), monitor);
    }
    return evaluators;
  }
}
