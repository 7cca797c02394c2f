package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.DiscontinuityFace;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.MonotonicitySurvey;
import org.upstate.engine.internal.bounds.MultiStart;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * The extremes that a response attains over each alpha-cut. A survey of derivatives over the widest
 * cut shows in which parameters each quantity is monotone; {@link MultiStart} does the rest.
 */
public final class ExactBounds {
  private final Response response;
  private final SamplingPlan sampling;
  private final int outputs;
  private final List<MonotonicitySurvey> surveys;
  private List<Interval> surveyed = List.of();

  private ExactBounds(Response response) {
    this.response = response;
    sampling = SamplingPlan.of(response);
    outputs = response.slots() * response.quantities();
    surveys = Stream.generate(MonotonicitySurvey::new).limit(outputs).toList();
  }

  /**
   * Searches the cuts from the narrowest to the widest.
   *
   * @param alphas rising
   * @return for each alpha, the extremes by time and then by quantity
   */
  public static List<List<Extremes>> of(
      Response response, Parameters parameters, double[] alphas, Monitor monitor) {
    List<List<Extremes>> found = new ExactBounds(response).search(parameters, alphas, monitor);
    Monitor quiet = monitor.withoutProgress();
    for (DiscontinuityFace.Region region :
        DiscontinuityFace.withJumps(response, parameters, alphas, quiet)) {
      found =
          Extremes.widen(
              found, new ExactBounds(response).search(region.parameters(), region.alphas(), quiet));
    }
    return found;
  }

  private List<List<Extremes>> search(Parameters parameters, double[] alphas, Monitor monitor) {
    int[] variables = parameters.uncertain(response.parameters());
    double[] nominal = parameters.nominal();
    int steps = variables.length == 0 ? 1 : alphas.length + 2;
    EvaluatorCache evaluators =
        new EvaluatorCache(
            response, new PointAssignment(nominal, variables), monitor.part(0, steps));
    List<Extremes> inner =
        Parallel.map(
            outputs,
            output ->
                Extremes.at(evaluators.nominal().reading(time(output), quantity(output)), nominal));
    ResponseSurface widest =
        new ResponseSurface(
            new UnitCube(parameters, variables, alphas[0]), evaluators, sampling, monitor);
    if (widest.cut().isPoint()) {
      return Collections.nCopies(alphas.length, inner);
    }
    survey(widest);
    List<List<Extremes>> results = new ArrayList<>();
    List<Interval> searched = List.of();
    for (int level = alphas.length - 1; level >= 0; level--) {
      UnitCube cut = new UnitCube(parameters, variables, alphas[level]);
      if (!cut.isPoint() && !cut.spans().equals(searched)) {
        ResponseSurface responses =
            cut.spans().equals(widest.cut().spans())
                ? widest
                : new ResponseSurface(cut, evaluators, sampling, monitor);
        inner = widen(inner, responses, monitor.part(steps - 1 - level, steps));
        searched = cut.spans();
      }
      results.add(inner);
    }
    Collections.reverse(results);
    return results;
  }

  private void survey(ResponseSurface responses) {
    surveyed = responses.cut().spans();
    List<double[]> starts = sampling.starts(responses.cut().size());
    Parallel.forEach(
        starts.size(),
        start -> {
          for (int output = 0; output < outputs; output++) {
            surveys
                .get(output)
                .observe(
                    responses.probe(starts.get(start), time(output), quantity(output), Side.LOW),
                    sampling.tolerance());
          }
        });
  }

  private List<Extremes> widen(List<Extremes> inner, ResponseSurface responses, Monitor monitor) {
    AtomicInteger done = new AtomicInteger();
    List<Optimum> found =
        Parallel.map(
            2 * outputs,
            task -> {
              monitor.step(done.getAndIncrement(), 2L * outputs);
              Side side = task < outputs ? Side.LOW : Side.HIGH;
              return optimum(responses, task % outputs, side, inner.get(task % outputs).on(side));
            });
    return IntStream.range(0, outputs)
        .mapToObj(output -> inner.get(output).widen(found.get(output), found.get(outputs + output)))
        .toList();
  }

  private Optimum optimum(ResponseSurface responses, int output, Side side, Optimum inner) {
    Function<double[], Probe> surface =
        unit -> responses.probe(unit, time(output), quantity(output), side);
    MonotonicitySurvey survey = surveys.get(output);
    double[] corner = survey.corner(responses.cut().size(), side);
    MultiStart search = new MultiStart(surface, sampling, corner);
    if (inner.cost(side) < search.best().cost() - sampling.tolerance() * search.best().scale()) {
      search.descendFrom(surface.apply(responses.cut().unit(inner.point())));
    }
    BitSet suspects = survey.mixed();
    IntStream.range(0, corner.length)
        .filter(i -> search.best().unit()[i] != corner[i])
        .forEach(suspects::set);
    suspects.or(survey.stalled(search.best()));
    search.explore(suspects);
    if (responses.cut().spans().equals(surveyed)) {
      // The survey's points are solved already, and one may lie in a dip that no slope showed.
      for (double[] start : sampling.starts(corner.length)) {
        Probe probe = surface.apply(start);
        if (probe.cost() < search.best().cost() - sampling.tolerance() * search.best().scale()) {
          search.descendFrom(probe);
        }
      }
    }
    return Optimum.of(search.best());
  }

  private int time(int output) {
    return output / response.quantities();
  }

  private int quantity(int output) {
    return output % response.quantities();
  }
}
