package org.upstate.engine.internal.ugf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;

/** The terms of a composition while it is compiled, and the account of their size. */
public final class UgfProgram {
  final Monitor monitor;

  /** The terms that no mixture has taken into its loop, in order. */
  private final List<UgfTerm> open = new ArrayList<>();

  private int size;
  private double levels;
  private double pairs;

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
    open.add(term);
    return term;
  }

  /** Accounts for a table of pairs before it is made. */
  void reserve(double morePairs) {
    pairs += morePairs;
    Limit.LEVEL_PAIRS.check(pairs);
    checkMemory();
  }

  /** Closes the loop over a shared part's levels around all that depends on them. */
  public UgfTerm mix(Conditioning.Given given, UgfTerm body) {
    int start = open.size();
    while (start > 0 && open.get(start - 1).id >= given.id) {
      start--;
    }
    List<UgfTerm> since = open.subList(start, open.size());
    Predicate<UgfTerm> depends = term -> term.conditions.get(given.number);
    List<UgfTerm> loop = since.stream().filter(depends).toList();
    since.removeIf(depends);
    return add(id -> new Conditioning(id, given, body, loop));
  }

  public int size() {
    return size;
  }

  public List<UgfTerm> terms() {
    return List.copyOf(open);
  }

  /** A level takes its value, its probability and some scratch space; a pair takes an int. */
  double bytes() {
    return 40 * levels + 6 * pairs;
  }

  private void checkMemory() {
    Limit.checkMemory(bytes(), "Composing these performance levels");
  }
}
