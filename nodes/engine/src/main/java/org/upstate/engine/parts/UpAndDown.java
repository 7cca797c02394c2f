package org.upstate.engine.parts;

import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;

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
