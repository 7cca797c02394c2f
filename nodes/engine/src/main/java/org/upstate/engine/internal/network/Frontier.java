package org.upstate.engine.internal.network;

/**
 * All that a sweep must remember of the arcs it has passed, as words. Step i takes arc i. Two
 * states with the same words have the same future.
 */
interface Frontier {
  /** The most words that a state takes at any moment. The first state is all zeros. */
  int room();

  /** The words of a state once that step is taken. */
  int wordsAfter(int step);

  /** About how many simple operations the step costs. */
  long work(int step);

  /**
   * Takes the step, in place.
   *
   * @return the network's flow if the remaining arcs cannot change it, as after the last; else NaN
   */
  double advance(int step, long[] state, double capacity);
}
