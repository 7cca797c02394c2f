package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.model.Transition;

/** The product of a tested unit and its cause, which the same tests move together. */
final class TestedPair {
  private TestedPair() {}

  /**
   * The pair in series. Both have the same states, and work in the first alone.
   *
   * @throws UpstateException if they have a law of time, since the pair is then no such unit
   */
  static Component of(Component own, Component cause) {
    List<Clock> clocks = own.timed().stream().map(Transition::clock).distinct().toList();
    if (clocks.size() > 1 || !(clocks.get(0) instanceof Clock.Tests) || own.startStates()[0] != 0) {
      throw new UpstateException(
          Names.quote(own.name())
              + " has both a common cause and a law of repair, for which no distribution can be"
              + " listed. Connect the model to Reliability Measures or to Simulate.");
    }
    int size = own.states().size();
    int[] tested = IntStream.range(0, size).toArray();
    for (int i = own.timed().size() - 1; i >= 0; i--) {
      tested[own.timed().get(i).from()] = own.timed().get(i).to();
    }
    List<Transition> all = new ArrayList<>();
    for (int other = 0; other < size; other++) {
      for (Transition each : own.withoutTimed().transitions()) {
        all.add(new Transition(each.from() * size + other, each.to() * size + other, each.clock()));
      }
      for (Transition each : cause.withoutTimed().transitions()) {
        all.add(new Transition(other * size + each.from(), other * size + each.to(), each.clock()));
      }
    }
    double[] levels = new double[size * size];
    levels[0] = own.performance()[0];
    for (int state = 0; state < levels.length; state++) {
      int after = tested[state / size] * size + tested[state % size];
      if (after != state) {
        all.add(new Transition(state, after, clocks.get(0)));
      }
    }
    return new Component(
            own.name(),
            IntStream.range(0, levels.length).mapToObj(String::valueOf).toList(),
            levels,
            new Edges().toChain(levels.length, new int[] {0}),
            List.of(),
            own.initial(),
            own.performanceFormulas())
        .withTransitions(all);
  }
}
