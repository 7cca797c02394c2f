package org.upstate.engine.internal.ugf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.diagram.DecisionDiagram;

/** The terms of a composition while it is compiled, and the account of their size. */
public final class UgfProgram {
  final Monitor monitor;

  private final List<UgfTerm> terms = new ArrayList<>();

  private int size;
  private double levels;
  private double pairs;
  private double branches;

  public UgfProgram(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Makes a term with the next id. */
  public <T extends UgfTerm> T add(IntFunction<T> withId) {
    monitor.checkCancelled();
    T term = withId.apply(size++);
    Limit.LEVELS.check(term.levels.length);
    if (!Double.isFinite(term.levels[0]) || !Double.isFinite(term.levels[term.levels.length - 1])) {
      throw new UpstateException("A performance is too large to compute with. Use a larger unit.");
    }
    levels += term.levels.length;
    checkMemory();
    terms.add(term);
    return term;
  }

  /** Accounts for a table of pairs before it is made. */
  void reserve(double morePairs) {
    pairs += morePairs;
    Limit.LEVEL_PAIRS.check(pairs);
    checkMemory();
  }

  /** Accounts for a decision diagram that a term will keep. */
  void keep(DecisionDiagram diagram) {
    branches += diagram.branches();
    Limit.SHARED_COMBINATIONS.check(branches);
    checkMemory();
  }

  /** Takes the terms from this one on out of the list, for a term that evaluates them itself. */
  List<UgfTerm> takeFrom(UgfTerm first) {
    List<UgfTerm> tail = terms.subList(terms.lastIndexOf(first), terms.size());
    List<UgfTerm> taken = List.copyOf(tail);
    tail.clear();
    return taken;
  }

  public int size() {
    return size;
  }

  public List<UgfTerm> terms() {
    return List.copyOf(terms);
  }

  /** A level takes its value, its probability and some scratch space; a pair takes an int. */
  double bytes() {
    return 40 * levels + 6 * pairs + 16 * branches;
  }

  private void checkMemory() {
    Limit.checkMemory(bytes(), "Composing these performance levels");
  }
}
