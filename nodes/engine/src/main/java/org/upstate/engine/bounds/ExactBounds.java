package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.CutSearch;
import org.upstate.engine.internal.bounds.DiscontinuityFace;
import org.upstate.engine.internal.bounds.Doubt;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.Monotonicity;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.SearchWarnings;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * The extremes that a response attains over each alpha-cut, which are its own alpha-cuts by the
 * extension principle: L. A. Zadeh, The concept of a linguistic variable and its application to
 * approximate reasoning I, Information Sciences 8 (1975), 199-249.
 *
 * <p>A monotone response takes two solves for each cut, after a survey of 9 to 193 where that is
 * not proven. Any other takes hundreds to thousands for each bound.
 */
public final class ExactBounds {
  /** A bound that its search could not vouch for. */
  record Doubted(int cut, int output, Side side, Doubt doubt) {}

  /** For each alpha the extremes, and the doubts that still stand. */
  record Found(List<List<Extremes>> extremes, List<Doubted> doubts) {}

  private final Response response;
  private final int outputs;
  private final List<Doubted> doubts = new ArrayList<>();
  private boolean proven;

  private ExactBounds(Response response) {
    this.response = response;
    outputs = response.slots() * response.quantities();
  }

  /**
   * Searches the cuts from the narrowest to the widest. It warns where it did not converge, or saw
   * several peaks and could not rule out another.
   *
   * @param alphas rising
   * @return for each alpha, the extremes by time and then by quantity
   * @throws IllegalArgumentException unless there are alphas, and they rise within 0 to 1
   * @throws UpstateException if a rate is negative or undefined in a cut, or a solver refuses
   */
  public static List<List<Extremes>> of(
      Response response, Parameters parameters, double[] alphas, Monitor monitor) {
    if (response.levels().isPresent()) {
      return LevelBounds.exact(response.levels().get(), response, parameters, alphas, monitor);
    }
    Found found = find(response, parameters, alphas, monitor);
    warn(found.doubts(), response, monitor);
    return found.extremes();
  }

  static void warn(List<Doubted> doubts, Response response, Monitor monitor) {
    Set<Doubt> kinds = EnumSet.noneOf(Doubt.class);
    doubts.forEach(each -> kinds.add(each.doubt()));
    SearchWarnings.of(kinds, response, monitor);
  }

  static void checkAlphas(double[] alphas) {
    if (alphas.length == 0
        || !IntStream.range(0, alphas.length)
            .allMatch(i -> alphas[i] >= (i == 0 ? 0 : alphas[i - 1]) && alphas[i] <= 1)) {
      throw new IllegalArgumentException("There must be alphas, and they must rise within 0 to 1");
    }
  }

  static Found find(Response response, Parameters parameters, double[] alphas, Monitor monitor) {
    checkAlphas(alphas);
    ExactBounds bounds = new ExactBounds(response);
    List<List<Extremes>> found = bounds.search(parameters, alphas, monitor);
    Monitor quiet = monitor.withoutProgress();
    if (!bounds.proven) {
      for (DiscontinuityFace.Region region :
          DiscontinuityFace.withJumps(response, parameters, alphas, quiet)) {
        found = Extremes.widen(found, bounds.search(region.parameters(), region.alphas(), quiet));
      }
    }
    List<List<Extremes>> all = found;
    // Nothing lies beyond a certain, impossible or infinite result.
    bounds.doubts.removeIf(
        each -> all.get(each.cut()).get(each.output()).on(each.side()).isUnbeatable(each.side()));
    return new Found(all, bounds.doubts);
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
                Extremes.at(
                    evaluators
                        .nominal()
                        .reading(output / response.quantities(), output % response.quantities()),
                    nominal));
    UnitCube whole = new UnitCube(parameters, variables, alphas[0]);
    if (whole.isPoint()) {
      return Collections.nCopies(alphas.length, inner);
    }
    List<Interval> box = whole.box();
    ResponseSurface widest =
        new ResponseSurface(whole, evaluators, SamplingPlan.of(response, box), monitor);
    CutSearch search = new CutSearch(response, variables, new Monotonicity(response, box), widest);
    proven = search.isProven();
    List<List<Extremes>> results = new ArrayList<>();
    List<Interval> searched = List.of();
    for (int level = alphas.length - 1; level >= 0; level--) {
      UnitCube cut = new UnitCube(parameters, variables, alphas[level]);
      if (!cut.isPoint() && !cut.spans().equals(searched)) {
        ResponseSurface responses =
            cut.spans().equals(whole.spans()) ? widest : widest.within(cut, response);
        inner = widen(inner, search, responses, level, monitor.part(steps - 1 - level, steps));
        searched = cut.spans();
      }
      results.add(inner);
    }
    Collections.reverse(results);
    return results;
  }

  private List<Extremes> widen(
      List<Extremes> inner, CutSearch search, ResponseSurface cut, int level, Monitor monitor) {
    AtomicInteger done = new AtomicInteger();
    Doubt[] doubted = new Doubt[2 * outputs];
    List<Optimum> found =
        Parallel.map(
            2 * outputs,
            task -> {
              monitor.step(done.getAndIncrement(), 2L * outputs);
              Optimum old = inner.get(task % outputs).on(side(task));
              CutSearch.Result result =
                  search.bound(cut, task % outputs, side(task), old.cost(side(task)), old.point());
              doubted[task] = result.doubt();
              return Optimum.of(result.best());
            });
    IntStream.range(0, 2 * outputs)
        .filter(task -> doubted[task] != Doubt.NONE)
        .forEach(task -> doubts.add(new Doubted(level, task % outputs, side(task), doubted[task])));
    return IntStream.range(0, outputs)
        .mapToObj(output -> inner.get(output).widen(found.get(output), found.get(outputs + output)))
        .toList();
  }

  private Side side(int task) {
    return task < outputs ? Side.LOW : Side.HIGH;
  }
}
