package org.upstate.engine.internal.renewal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;

/**
 * The sums of fixed times at which a state is entered with a probability above 0, or at which the
 * density of entering it is not smooth. Each random time on the way makes that one order smoother.
 * They are found in the order of time, as far as they are asked for.
 */
final class FixedTimes {
  /** Past this order, a polynomial hardly sees a kink. */
  private static final int SMOOTH = 5;

  private static final double NEGLIGIBLE = 1e-40;

  /**
   * An entry into a state.
   *
   * @param waits how often each state's fixed time has passed
   * @param order how many random times have
   */
  private record Entry(int state, List<Integer> waits, int order) {}

  private record Pending(double time, Entry entry) {}

  /** A probability that enters a state at one instant. */
  record Atom(double time, double mass, List<Integer> waits) {}

  private final Kernel kernel;
  private final List<Sojourn> sojourns;
  private final Map<Entry, Double> weights = new HashMap<>();
  private final PriorityQueue<Pending> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Pending::time).thenComparingInt(each -> each.entry().order()));
  private final NavigableSet<Double> times = new TreeSet<>();
  private final List<List<Atom>> atoms = new ArrayList<>();
  private int found;

  FixedTimes(Kernel kernel, List<Sojourn> sojourns, double[] initial) {
    this.kernel = kernel;
    this.sojourns = sojourns;
    for (int state = 0; state < initial.length; state++) {
      atoms.add(new ArrayList<>());
      add(new Entry(state, Collections.nCopies(initial.length, 0), 0), initial[state]);
    }
  }

  private void add(Entry entry, double weight) {
    if (weight < NEGLIGIBLE || entry.order() > SMOOTH) {
      return;
    }
    if (!weights.containsKey(entry)) {
      double time = 0;
      for (int state = 0; state < sojourns.size(); state++) {
        int count = entry.waits().get(state);
        time += count == 0 ? 0 : count * sojourns.get(state).cutoff();
      }
      queue.add(new Pending(time, entry));
      times.add(time);
    }
    weights.merge(entry, weight, Double::sum);
  }

  /** Finds all up to the time. */
  void reach(double time) {
    while (!queue.isEmpty() && queue.element().time() <= time) {
      RenewalLimit.FIXED_TIMES.check(found + 1.0);
      found++;
      Pending next = queue.remove();
      Entry entry = next.entry();
      double weight = Objects.requireNonNull(weights.remove(entry));
      Sojourn sojourn = sojourns.get(entry.state());
      if (entry.order() == 0) {
        atoms.get(entry.state()).add(new Atom(next.time(), weight, entry.waits()));
        sojourn.landmarks().forEach(age -> times.add(next.time() + age));
      }
      List<Integer> later = new ArrayList<>(entry.waits());
      later.set(entry.state(), later.get(entry.state()) + 1);
      double share = sojourn.fixedShare();
      if (share > 0) {
        add(new Entry(kernel.target(sojourn.fixedExit()), later, entry.order()), weight * share);
      }
      for (int exit : sojourn.exits()) {
        add(new Entry(kernel.target(exit), entry.waits(), entry.order() + 1), weight);
        add(new Entry(kernel.target(exit), later, entry.order() + 1), weight * share);
      }
    }
  }

  /** The first after the time, or infinity. */
  double after(double time) {
    reach(time);
    return Objects.requireNonNullElse(times.higher(time), Double.POSITIVE_INFINITY);
  }

  /** Those of one state that have been reached, in the order of time. */
  List<Atom> atoms(int state) {
    return atoms.get(state);
  }

  /** The atoms of all states, after the start and up to the time. */
  List<Atom> jumps(double until) {
    reach(until);
    return atoms.stream()
        .flatMap(List::stream)
        .filter(atom -> atom.time() > 0 && atom.time() <= until)
        .toList();
  }

  /** An atom's time over the parameters. */
  Formula formula(Atom atom) {
    List<Formula> terms = new ArrayList<>();
    for (int state = 0; state < sojourns.size(); state++) {
      if (atom.waits().get(state) > 0) {
        Clock.Delay fixed = (Clock.Delay) kernel.clock(sojourns.get(state).fixedExit());
        terms.add(fixed.size().times(Formula.constant(atom.waits().get(state))));
      }
    }
    return Formula.sum(terms);
  }
}
