package org.upstate.engine.internal.longrun;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/** The decompositions of one chain for the few patterns of zeros that were asked for last. */
public final class DecompositionCache {
  /** More are kept of a small chain, up to about this many states and edges in all. */
  private static final int ROOM = 2_000_000;

  private final TransitionGraph chain;
  private final List<SubchainMethod> methods;
  private final int mostKept;
  private final LinkedHashMap<BitSet, ClassDecomposition> byZeros = new LinkedHashMap<>(4, 1, true);

  public DecompositionCache(TransitionGraph chain, List<SubchainMethod> methods) {
    this.methods = methods;
    this.chain = chain;
    mostKept = Math.max(2, Math.min(256, ROOM / (1 + chain.states() + chain.edges())));
  }

  public TransitionGraph chain() {
    return chain;
  }

  public ClassDecomposition of(TransitionRates values, Monitor monitor) {
    if (!values.conserves()) {
      throw new IllegalArgumentException("A chain that loses or gains probability has no long run");
    }
    BitSet zeros = new BitSet();
    markZeros(values.initial(), zeros, 0);
    markZeros(values.inflow(), zeros, values.initial().length);
    synchronized (byZeros) {
      ClassDecomposition found =
          byZeros.computeIfAbsent(
              zeros, key -> new ClassDecomposition(chain, values, key, methods, monitor));
      if (byZeros.size() > mostKept) {
        byZeros.remove(byZeros.keySet().iterator().next());
      }
      return found;
    }
  }

  private static void markZeros(double[] numbers, BitSet zeros, int offset) {
    for (int i = 0; i < numbers.length; i++) {
      if (!(numbers[i] >= 0 && numbers[i] < Double.POSITIVE_INFINITY)) {
        throw new UpstateException(
            "A rate or an initial probability is "
                + Numbers.brief(numbers[i])
                + ". It must be a finite number, 0 or more.");
      }
      if (numbers[i] == 0) {
        zeros.set(offset + i);
      }
    }
  }
}
