package org.upstate.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs independent steps on the host's {@link Threads}, with an outcome that ignores their number.
 */
public final class Parallel {
  private Parallel() {}

  /** Runs steps 0 to {@code count - 1}. Of several failures, the lowest step's is thrown. */
  public static void forEach(int count, IntConsumer step) {
    if (count == 1) {
      step.accept(0);
    } else if (count > 1) {
      WorkSharing.forEach(count, step, Threads::unbound);
    }
  }

  /** The results of steps 0 to {@code count - 1}, in that order. */
  public static <T> List<T> map(int count, IntFunction<T> step) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, index -> results.set(index, step.apply(index)));
    return results;
  }
}
