package org.upstate.engine.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Transition;

/** A component that starts up, and has one other state, in which it delivers nothing. */
record UpAndDown(Component component, int up, Formula failure, Formula repair) {

  static Optional<UpAndDown> of(Component component) {
    int[] starts = component.chain().startStates();
    if (component.chain().states() != 2
        || starts.length != 1
        || !component.performanceOf(1 - starts[0]).isZero()) {
      return Optional.empty();
    }
    int up = starts[0];
    return Optional.of(
        new UpAndDown(component, up, exitRate(component, up), exitRate(component, 1 - up)));
  }

  /** Takes what needs such a unit, as the subject of a sentence. */
  static UpAndDown require(Component component, String purpose) {
    return of(component)
        .orElseThrow(
            () ->
                new UpstateException(
                    purpose
                        + " needs units that start up, have a failure rate, and deliver 0 in their"
                        + " only other state. "
                        + Names.quote(component.name())
                        + " is not one."));
  }

  /** The rate of a unit that fails in one way, and may have a law of repair or tests. */
  static Formula failureRateOfTimed(Component unit, String purpose) {
    int[] starts = unit.startStates();
    List<Transition> exits =
        unit.transitions().stream().filter(each -> each.from() == starts[0]).toList();
    if (starts.length == 1
        && exits.size() == 1
        && exits.get(0).clock() instanceof Clock.Rate failure
        && IntStream.range(0, unit.states().size())
            .allMatch(state -> state == starts[0] || unit.performanceOf(state).isZero())) {
      return failure.rate();
    }
    throw new UpstateException(
        purpose
            + " takes a share of one constant failure rate, which "
            + Names.quote(unit.name())
            + " does not have. Give the cause a row of its own, in series with its members.");
  }

  private static Formula exitRate(Component component, int state) {
    Chain chain = component.chain();
    return Formula.sum(
        IntStream.range(chain.firstEdge()[state], chain.firstEdge()[state + 1])
            .mapToObj(edge -> component.rates().get(chain.rateIndex()[edge]))
            .toList());
  }

  Formula level() {
    return component.performanceOf(up);
  }

  double nominalLevel() {
    return component.performance()[up];
  }
}
