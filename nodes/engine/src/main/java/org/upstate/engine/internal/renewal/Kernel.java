package org.upstate.engine.internal.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Law;
import org.upstate.engine.model.RandomTime;
import org.upstate.engine.model.Transition;

/**
 * The transitions of a unit that can happen, and the figures that its results depend on: those of
 * each clock in turn, and then the initial probabilities.
 */
final class Kernel {
  private final int states;
  private final int[] starts;
  private final List<Transition> transitions;
  private final List<Formula> figures = new ArrayList<>();

  /** The place of each transition's first figure, and then of the first initial probability. */
  private final int[] offsets;

  private final List<List<Integer>> exits = new ArrayList<>();
  private final BitSet reachable = new BitSet();

  Kernel(Component unit) {
    states = unit.states().size();
    starts = unit.startStates();
    transitions = unit.transitions().stream().filter(Transition::canHappen).toList();
    offsets = new int[transitions.size() + 1];
    IntStream.range(0, states).forEach(state -> exits.add(new ArrayList<>()));
    for (int each = 0; each < transitions.size(); each++) {
      exits.get(transitions.get(each).from()).add(each);
      figures.addAll(transitions.get(each).clock().formulas());
      offsets[each + 1] = figures.size();
    }
    figures.addAll(unit.initial());
    Set<String> unreachable = new HashSet<>(unit.unreachableStates());
    IntStream.range(0, states)
        .filter(state -> !unreachable.contains(unit.states().get(state)))
        .forEach(reachable::set);
  }

  int states() {
    return states;
  }

  int[] starts() {
    return starts;
  }

  boolean isReachable(int state) {
    return reachable.get(state);
  }

  List<Transition> transitions() {
    return transitions;
  }

  /** The places of the transitions out of a state. */
  List<Integer> exits(int state) {
    return exits.get(state);
  }

  int target(int transition) {
    return transitions.get(transition).to();
  }

  Clock clock(int transition) {
    return transitions.get(transition).clock();
  }

  boolean hasTests() {
    return transitions.stream().anyMatch(each -> each.clock() instanceof Clock.Tests);
  }

  List<Formula> figures() {
    return figures;
  }

  /** The place of a transition's first figure. */
  int offset(int transition) {
    return offsets[transition];
  }

  /** The place of the first initial probability. */
  int firstInitial() {
    return offsets[transitions.size()];
  }

  boolean isOfTests(int figure) {
    int found = Arrays.binarySearch(offsets, figure);
    return figure < firstInitial() && clock(found < 0 ? -found - 2 : found) instanceof Clock.Tests;
  }

  /**
   * The figures at a point of all parameters.
   *
   * @throws UpstateException if one is negative or not finite
   */
  double[] at(double[] point) {
    double[] values = new double[figures.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = figures.get(i).value(point);
      if (!(values[i] >= 0 && values[i] < Double.POSITIVE_INFINITY)) {
        throw new UpstateException(
            Names.quote(figures.get(i).toString())
                + " comes to "
                + Numbers.brief(values[i])
                + " within the ranges of its parameters. It must be finite and not negative.");
      }
    }
    return values;
  }

  /** The initial probability of each state. */
  double[] initial(double[] values) {
    return Sums.gather(Arrays.copyOfRange(values, firstInitial(), values.length), starts, states);
  }

  /** The time of a transition that has a law. */
  RandomTime time(int transition, double[] values) {
    return ((Clock.Delay) clock(transition))
        .of(values[offsets[transition]], values[offsets[transition] + 1]);
  }

  /** The scale of each law, one over each rate, and each test interval, where they are finite. */
  DoubleStream timeScales(double[] values) {
    return IntStream.range(0, transitions.size())
        .mapToDouble(
            each ->
                clock(each) instanceof Clock.Delay
                    ? time(each, values).scale()
                    : clock(each) instanceof Clock.Rate
                        ? 1 / values[offsets[each]]
                        : values[offsets[each]])
        .filter(Double::isFinite);
  }

  static boolean isFixed(Clock clock) {
    return clock instanceof Clock.Delay delay && delay.law() == Law.FIXED;
  }
}
