package org.upstate.engine.model;

import java.util.Arrays;
import org.upstate.engine.Limit;
import org.upstate.engine.chain.Chain;

/** A growing list of edges in primitive arrays. */
public final class Edges {
  private static final int BYTES_PER_EDGE = 48;

  private int[] source = new int[4];
  private int[] target = new int[4];
  private int[] rate = new int[4];
  private int size;

  /** An empty list. */
  public Edges() {}

  /**
   * Adds an edge.
   *
   * @throws UpstateException past {@link Limit#TRANSITIONS}, or past the memory
   */
  public void add(int from, int to, int rateIndex) {
    if (size == source.length) {
      int capacity = size + size / 2;
      Limit.checkMemory((double) BYTES_PER_EDGE * size, "A chain with so many transitions");
      source = Arrays.copyOf(source, capacity);
      target = Arrays.copyOf(target, capacity);
      rate = Arrays.copyOf(rate, capacity);
    }
    Limit.TRANSITIONS.check(size + 1.0);
    source[size] = from;
    target[size] = to;
    rate[size++] = rateIndex;
  }

  public Chain toChain(int states, int[] startStates) {
    source = Arrays.copyOf(source, size);
    target = Arrays.copyOf(target, size);
    rate = Arrays.copyOf(rate, size);
    return Chain.of(states, source, target, rate, startStates);
  }
}
