package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.internal.bounds.ProjectedDescent;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.search.ParticleSwarm;
import org.upstate.engine.search.SwarmSettings;

/**
 * The extremes of one quantity over each alpha-cut by particle swarm, as Singhal and Sharma find
 * them. Each bound costs at most runs times iterations times particles solves. See N. Singhal and
 * S. P. Sharma, An efficient approach for availability analysis through fuzzy differential
 * equations and particle swarm optimization, accepted May 2018.
 *
 * @param polish whether a descent along the derivatives follows each swarm, and the result is then
 *     widened to that of {@link ExactBounds}
 */
public record SwarmBounds(SwarmSettings settings, boolean polish) {
  /**
   * Checks the settings.
   *
   * @throws NullPointerException if there are none
   */
  public SwarmBounds {
    Objects.requireNonNull(settings, "settings");
  }

  /**
   * The result at one alpha.
   *
   * @param histories for each side and run, the best value after each iteration
   */
  public record Level(Extremes extremes, Map<Side, List<double[]>> histories) {
    /**
     * Checks the arguments.
     *
     * @throws NullPointerException if one is null
     */
    public Level {
      Objects.requireNonNull(extremes, "extremes");
      Objects.requireNonNull(histories, "histories");
    }
  }

  /**
   * For each of the rising alphas, the result of a response's first time and first quantity.
   *
   * @throws IllegalArgumentException unless there are alphas, and they rise within 0 to 1
   * @throws UpstateException if a rate is negative or undefined in a cut, or a solver refuses
   */
  public List<Level> search(
      Response response, Parameters parameters, double[] alphas, Monitor monitor) {
    ExactBounds.checkAlphas(alphas);
    int[] variables = parameters.uncertain(response.parameters());
    double[] nominal = parameters.nominal();
    EvaluatorCache evaluators =
        new EvaluatorCache(
            response, new PointAssignment(nominal, variables), monitor.withoutProgress());
    Level inner = new Level(Extremes.at(evaluators.nominal().reading(0, 0), nominal), Map.of());
    List<Level> results = new ArrayList<>();
    List<Interval> searched = List.of();
    for (int level = alphas.length - 1; level >= 0; level--) {
      UnitCube cut = new UnitCube(parameters, variables, alphas[level]);
      if (!cut.isPoint() && !cut.spans().equals(searched)) {
        inner =
            widen(
                inner.extremes(),
                cut,
                evaluators,
                SamplingPlan.of(response, parameters.box(alphas[level])),
                monitor.part(results.size(), alphas.length));
        searched = cut.spans();
      }
      results.add(inner);
    }
    Collections.reverse(results);
    if (polish) {
      List<List<Extremes>> exact =
          ExactBounds.of(response, parameters, alphas, monitor.withoutProgress());
      for (int level = 0; level < alphas.length; level++) {
        Level own = results.get(level);
        Extremes other = exact.get(level).get(0);
        results.set(
            level,
            new Level(own.extremes().widen(other.lowest(), other.highest()), own.histories()));
      }
    }
    return results;
  }

  private Level widen(
      Extremes inner,
      UnitCube cut,
      EvaluatorCache evaluators,
      SamplingPlan sampling,
      Monitor monitor) {
    Monitor quiet = monitor.withoutProgress();
    ResponseSurface responses = new ResponseSurface(cut, evaluators, sampling, monitor);
    Map<Side, List<double[]>> histories = new EnumMap<>(Side.class);
    List<Optimum> found = new ArrayList<>();
    for (Side side : Side.values()) {
      Function<double[], Reading> fitness =
          values -> evaluators.atAllTimes(cut.assign(values), quiet).reading(0, 0);
      ParticleSwarm.Outcome outcome =
          ParticleSwarm.minimize(
              values -> Probe.cost(fitness.apply(values), side),
              cut.spans(),
              settings,
              monitor.part(found.size(), 2));
      histories.put(
          side,
          outcome.history().stream()
              .map(
                  run ->
                      Arrays.stream(run)
                          .map(cost -> inner.nominal().valueOf(side.sign() * cost))
                          .toArray())
              .toList());
      Optimum best =
          new Optimum(fitness.apply(outcome.point()), cut.assign(outcome.point()).point());
      if (polish) {
        Function<double[], Probe> surface = unit -> responses.probe(unit, 0, 0, side);
        Optimum polished =
            Optimum.of(
                new ProjectedDescent(surface, sampling.tolerance())
                    .from(surface.apply(cut.unit(best.point())))
                    .end());
        best = polished.cost(side) < best.cost(side) ? polished : best;
      }
      found.add(best);
    }
    return new Level(inner.widen(found.get(0), found.get(1)), histories);
  }
}
