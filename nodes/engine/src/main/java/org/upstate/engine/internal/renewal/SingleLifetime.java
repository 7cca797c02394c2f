package org.upstate.engine.internal.renewal;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Law;
import org.upstate.engine.model.RandomTime;
import org.upstate.engine.model.Transition;

/**
 * A unit that has one transition, and so ends where that leads. The law gives it in closed form.
 */
final class SingleLifetime implements Trajectory {
  private final Transition transition;
  private final Clock.Delay clock;
  private final double shape;
  private final RandomTime life;
  private final double[] initial;

  SingleLifetime(Kernel kernel, double[] figures) {
    transition = kernel.transitions().get(0);
    clock = (Clock.Delay) transition.clock();
    shape = figures[0];
    life = kernel.time(0, figures);
    initial = kernel.initial(figures);
  }

  static boolean suits(Kernel kernel) {
    return kernel.transitions().size() == 1
        && kernel.clock(0) instanceof Clock.Delay
        && kernel.transitions().get(0).from() != kernel.target(0);
  }

  @Override
  public double[] at(double time, Monitor monitor) {
    double[] result = Arrays.copyOf(initial, initial.length + 1);
    double mass = initial[transition.from()];
    double survival = life.survival(time);
    result[transition.from()] = mass * survival;
    result[transition.to()] += mass * life.cumulative(time);
    result[initial.length] = mass * survival == 0 ? 0 : mass * life.density(time);
    return result;
  }

  @Override
  public int jumps(double time) {
    return clock.law() == Law.FIXED && time >= life.scale() ? 1 : 0;
  }

  @Override
  public List<Formula> breakpoints(double until) {
    if (clock.law() == Law.FIXED) {
      return jumps(until) > 0 ? List.of(clock.size()) : List.of();
    }
    return new Hazard(clock.law() == Law.LOGNORMAL, shape, life.scale())
        .landmarks()
        .filter(time -> time <= until)
        .mapToObj(Formula::constant)
        .toList();
  }
}
