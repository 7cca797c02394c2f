package org.upstate.engine.internal.estimation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.Monitor;
import org.upstate.engine.estimation.PoissonRate;
import org.upstate.engine.fuzzy.FuzzyNumber;

/**
 * The time in each state and the count of each move, in a log of every change of state. An asset is
 * watched from its first row. Changes count after the window's start, up to and at its end.
 */
public final class StatusChanges {
  private final double[] exposure;
  private final Map<Move, List<Integer>> moves = new LinkedHashMap<>();
  private final BitSet repeats = new BitSet();
  private final BitSet ties = new BitSet();
  private final BitSet afterWindow = new BitSet();

  /** Takes each asset's observations in order of time. The window's start may be minus infinity. */
  public StatusChanges(
      List<List<Observation>> assets, int states, double start, double end, Monitor monitor) {
    exposure = new double[states];
    for (int asset = 0; asset < assets.size(); asset++) {
      monitor.step(asset, assets.size());
      add(assets.get(asset), start, end);
    }
  }

  private void add(List<Observation> path, double start, double end) {
    for (int i = 0; i < path.size(); i++) {
      Observation now = path.get(i);
      double until = i + 1 < path.size() ? Math.min(path.get(i + 1).time(), end) : end;
      exposure[now.state()] += Math.max(0, until - Math.max(now.time(), start));
      if (now.time() > end) {
        afterWindow.set(now.row());
      } else if (i > 0 && now.time() > start) {
        count(path.get(i - 1), now);
      }
    }
  }

  private void count(Observation before, Observation now) {
    if (before.state() == now.state()) {
      repeats.set(now.row());
      return;
    }
    Move move = new Move(before.state(), now.state());
    moves.computeIfAbsent(move, key -> new ArrayList<>()).add(now.row());
    if (before.time() == now.time()) {
      ties.set(before.row());
      ties.set(now.row());
    }
  }

  /** For each move that was seen, the rows that made it. */
  public Map<Move, List<Integer>> moves() {
    return Collections.unmodifiableMap(moves);
  }

  /** Rows that give the state that their asset already had. */
  public BitSet repeats() {
    return (BitSet) repeats.clone();
  }

  /** Rows that give one asset different states at one time. */
  public BitSet ties() {
    return (BitSet) ties.clone();
  }

  public BitSet afterWindow() {
    return (BitSet) afterWindow.clone();
  }

  /**
   * Each parameter as the moves of its transitions over the time in the states that they leave,
   * with Garwood's interval. No move may have two transitions.
   */
  public List<RateEstimate> estimate(
      List<Transition> transitions, int parameters, double confidence) {
    int[] events = new int[parameters];
    double[] time = new double[parameters];
    for (Transition transition : transitions) {
      if (!transition.isKnown()) {
        events[transition.parameter()] += moves.getOrDefault(transition.move(), List.of()).size();
        time[transition.parameter()] += transition.factor() * exposure[transition.move().from()];
      }
    }
    List<RateEstimate> estimates = new ArrayList<>();
    for (int i = 0; i < parameters; i++) {
      if (time[i] == 0) {
        estimates.add(RateEstimate.UNEXPOSED);
      } else {
        FuzzyNumber rate = PoissonRate.estimate(events[i], time[i], confidence);
        estimates.add(
            new RateEstimate(rate.value(), rate.low(), rate.high(), events[i], time[i], true));
      }
    }
    return estimates;
  }
}
