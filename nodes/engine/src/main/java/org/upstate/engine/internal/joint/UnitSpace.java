package org.upstate.engine.internal.joint;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.model.Component;

/** The states of one component. */
public final class UnitSpace implements StateSpace {
  private final Component component;

  public UnitSpace(Component component) {
    component.requireFixedLevels();
    this.component = component;
  }

  /** Equal for components that differ only in their names and those of their states. */
  static List<Object> signature(Component component) {
    Chain chain = component.chain();
    return List.of(
        IntBuffer.wrap(chain.firstEdge()),
        IntBuffer.wrap(chain.target()),
        IntBuffer.wrap(chain.rateIndex()),
        IntBuffer.wrap(chain.startStates()),
        DoubleBuffer.wrap(component.performance()),
        component.rates(),
        component.initial());
  }

  @Override
  public int home() {
    return component.chain().startStates()[0];
  }

  @Override
  public List<Start> starts() {
    int[] states = component.chain().startStates();
    return IntStream.range(0, states.length)
        .mapToObj(i -> new Start(states[i], component.initial().get(i)))
        .toList();
  }

  @Override
  public void moves(int state, Moves moves) {
    Chain chain = component.chain();
    for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
      moves.accept(chain.target()[edge], component.rates().get(chain.rateIndex()[edge]), 1);
    }
  }

  @Override
  public double between(int state) {
    if (state == home()) {
      return 1;
    }
    Chain chain = component.chain();
    for (int edge = chain.firstEdge()[home()]; edge < chain.firstEdge()[home() + 1]; edge++) {
      if (chain.target()[edge] == state
          && !component.rates().get(chain.rateIndex()[edge]).isZero()) {
        return component.performance()[state] <= component.performance()[home()] ? 2 : 0;
      }
    }
    return 0;
  }

  @Override
  public double performance(int state, double[] shared) {
    return component.performance()[state];
  }
}
