package org.upstate.engine.internal.importance;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Shape;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/**
 * The probability that some independent units are each at or below a level, as a function of the
 * parameters. It costs a solve for each, and its gradient the square of their number.
 */
public record EventProduct(List<Event> events, List<LevelSolution> solutions, int directions)
    implements Evaluation {
  /** So many units of a kind are all on this branch or a worse one. */
  public record Event(UnitKind kind, int branch, int copies) {}

  /** The product at the times. */
  public static Response response(List<Event> events, When when) {
    List<Behaviour> units = events.stream().map(event -> event.kind().unit()).toList();
    return new Response(
        1,
        units.stream()
            .flatMapToInt(unit -> Arrays.stream(unit.parameters()))
            .distinct()
            .sorted()
            .toArray(),
        units.stream().mapToLong(Behaviour::size).sum(),
        1,
        when.times(),
        times -> evaluator(events, When.of(times)),
        units,
        new Shape(-1, events.size() == 1 && events.get(0).copies() == 1 && isLongRun(when)));
  }

  private static boolean isLongRun(When when) {
    return when instanceof When.LongRun;
  }

  private static Evaluator evaluator(List<Event> events, When when) {
    List<LevelSolver<?>> solvers =
        events.stream().<LevelSolver<?>>map(event -> event.kind().unit().solver(when)).toList();
    return (assignment, near, monitor) ->
        new EventProduct(
            events,
            solvers.stream()
                .<LevelSolution>map(solver -> solver.solve(assignment, null, monitor))
                .toList(),
            assignment.directionCount());
  }

  /** The complement is the sum over the first unit that is above its level. */
  @Override
  public Reading reading(int time, int quantity) {
    double all = 1;
    double notAll = 0;
    for (int i = 0; i < events.size(); i++) {
      Reading one = one(i, time);
      for (int copy = 0; copy < events.get(i).copies(); copy++) {
        notAll += all * one.complement();
        all *= one.value();
      }
    }
    return new Reading(Math.min(1, all), Math.min(1, notAll));
  }

  @Override
  public double[] gradient(int time, int quantity) {
    double[] gradient = new double[directions];
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      double factor = event.copies();
      for (int j = 0; j < events.size(); j++) {
        factor *= Math.pow(one(j, time).value(), events.get(j).copies() - (i == j ? 1 : 0));
      }
      // The smaller of the two probabilities has the more accurate derivative.
      boolean rare = one(i, time).value() <= 0.5;
      double[] own =
          rare
              ? event.kind().derivatives(solutions.get(i), time, 0, event.branch())
              : event
                  .kind()
                  .derivatives(solutions.get(i), time, event.branch() + 1, Integer.MAX_VALUE);
      for (int k = 0; k < own.length; k++) {
        gradient[solutions.get(i).directions()[k]] += (rare ? factor : -factor) * own[k];
      }
    }
    return gradient;
  }

  private Reading one(int index, int time) {
    Event event = events.get(index);
    double[] p = event.kind().probabilities(solutions.get(index), time);
    return new Reading(
        Arrays.stream(p, 0, event.branch() + 1).sum(),
        Arrays.stream(p, event.branch() + 1, p.length).sum());
  }
}
