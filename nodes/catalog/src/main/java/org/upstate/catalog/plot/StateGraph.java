package org.upstate.catalog.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Transition;
import org.upstate.engine.ugf.Levels;

/** The states and transitions to draw. State 0 is a start state. */
record StateGraph(List<State> states, List<Arrow> arrows) {
  /** How well a state performs. */
  enum Health {
    UP(0xA9D8F4),
    DEGRADED(0xF7EC7A),
    DOWN(0xEDA06B);

    private final int rgb;

    Health(int rgb) {
      this.rgb = rgb;
    }

    Color colour() {
      return new Color(rgb);
    }
  }

  /**
   * One state.
   *
   * @param start its initial probability as text; empty where that is zero
   */
  record State(String name, String performance, Health health, String start) {}

  /** The transitions from one state to another, whose rates add up. */
  record Arrow(int from, int to, String label, List<Clock> clocks) {}

  static final int MOST_ARROWS = 200;

  /**
   * The states that are the fewest transitions away from the start: as many as are allowed, and as
   * have no more than {@link #MOST_ARROWS} arrows among them.
   *
   * @param label the text for the rates from one state to another, which add up
   */
  static StateGraph of(
      Component component,
      int mostStates,
      OptionalDouble demand,
      Function<List<Clock>, String> label) {
    Map<Integer, String> starts = new LinkedHashMap<>();
    int[] startStates = component.startStates();
    for (int i = 0; i < startStates.length; i++) {
      if (!component.initial().get(i).isZero()) {
        starts.put(startStates[i], component.initial().get(i).toString());
      }
    }
    List<Integer> kept = nearest(component, starts.keySet(), mostStates);
    List<Arrow> arrows = arrows(component, kept, label);
    int count = kept.size();
    while (among(arrows, count).size() > MOST_ARROWS) {
      count--;
    }
    double best = Arrays.stream(component.performance()).max().orElseThrow();
    List<State> states = new ArrayList<>();
    for (int state : kept.subList(0, count)) {
      double performance = component.performance()[state];
      boolean works =
          demand.isPresent() ? Levels.meets(performance, demand.getAsDouble()) : performance > 0;
      Health working = Levels.meets(performance, best) ? Health.UP : Health.DEGRADED;
      states.add(
          new State(
              component.states().get(state),
              label(component.performanceFormulas().get(state), performance),
              works ? working : Health.DOWN,
              starts.getOrDefault(state, "")));
    }
    return new StateGraph(states, among(arrows, count));
  }

  private static String label(@Nullable Formula formula, double nominal) {
    return formula == null
        ? Words.number(nominal)
        : Words.shorten(formula.toString(), 24) + " (" + Words.number(nominal) + ")";
  }

  /** Whether an arrow joins two states, in either direction. */
  boolean[][] links() {
    boolean[][] links = new boolean[states.size()][states.size()];
    for (Arrow arrow : arrows) {
      links[arrow.from()][arrow.to()] = true;
      links[arrow.to()][arrow.from()] = true;
    }
    return links;
  }

  private static List<Arrow> among(List<Arrow> arrows, int states) {
    return arrows.stream().filter(arrow -> arrow.from() < states && arrow.to() < states).toList();
  }

  /** Breadth first from the start states, and then from those that they do not reach. */
  private static List<Integer> nearest(Component component, Set<Integer> starts, int most) {
    Chain chain = component.withoutTimed().chain();
    List<Integer> order = new ArrayList<>(starts.stream().limit(most).toList());
    int unreached = 0;
    for (int head = 0; order.size() < Math.min(most, chain.states()); head++) {
      while (head == order.size()) {
        addNew(order, unreached++);
      }
      int state = order.get(head);
      for (int edge = chain.firstEdge()[state];
          edge < chain.firstEdge()[state + 1] && order.size() < most;
          edge++) {
        addNew(order, chain.target()[edge]);
      }
      for (Transition each : component.timed()) {
        if (each.from() == state && order.size() < most) {
          addNew(order, each.to());
        }
      }
    }
    return order;
  }

  private static void addNew(List<Integer> order, int state) {
    if (!order.contains(state)) {
      order.add(state);
    }
  }

  private static List<Arrow> arrows(
      Component component, List<Integer> kept, Function<List<Clock>, String> label) {
    Component rated = component.withoutTimed();
    Chain chain = rated.chain();
    List<Arrow> arrows = new ArrayList<>();
    for (int from = 0; from < kept.size(); from++) {
      Map<Integer, List<Clock>> rates = new TreeMap<>();
      for (int edge = chain.firstEdge()[kept.get(from)];
          edge < chain.firstEdge()[kept.get(from) + 1];
          edge++) {
        int to = kept.indexOf(chain.target()[edge]);
        if (to >= 0) {
          rates
              .computeIfAbsent(to, unused -> new ArrayList<>())
              .add(new Clock.Rate(rated.rates().get(chain.rateIndex()[edge])));
        }
      }
      for (Transition each : component.timed()) {
        if (each.from() == kept.get(from) && each.to() != each.from() && kept.contains(each.to())) {
          rates
              .computeIfAbsent(kept.indexOf(each.to()), unused -> new ArrayList<>())
              .add(each.clock());
        }
      }
      for (Map.Entry<Integer, List<Clock>> rate : rates.entrySet()) {
        arrows.add(new Arrow(from, rate.getKey(), label.apply(rate.getValue()), rate.getValue()));
      }
    }
    return arrows;
  }
}
