package org.upstate.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.RandomTime;
import org.upstate.engine.model.Transition;
import org.upstate.engine.ugf.Levels;

/** One kind of unit at fixed parameters: its levels, its start, and the ways out of each state. */
final class UnitClocks {
  /** How a clock runs: with the unit's use, while it has a crew, or with the calendar. */
  enum Pace {
    WEAR,
    REPAIR,
    CALENDAR
  }

  /**
   * A transition.
   *
   * @param span a time in which it nearly surely rings, divided by 4.6: the mean, if exponential
   */
  record Exit(int to, Pace pace, Delay delay, double span) {}

  /** Draws how long a clock takes to ring. For the calendar, that is the time at which it does. */
  interface Delay {
    double draw(double now, UniformRandomProvider random);
  }

  /** Sums of fixed times that differ by this share are one instant. */
  static final double INSTANT = 1e-12;

  private final Component unit;
  private final double[] starts;
  private final List<List<Exit>> exits = new ArrayList<>();

  UnitClocks(Component unit, double[] point) {
    this.unit = unit;
    starts = unit.initial().stream().mapToDouble(share -> share.value(point)).toArray();
    unit.states().forEach(state -> exits.add(new ArrayList<>(1)));
    for (Transition each : unit.transitions()) {
      Pace pace = level(each.to()) > level(each.from()) ? Pace.REPAIR : Pace.WEAR;
      exit(each, pace, point).ifPresent(exits.get(each.from())::add);
    }
  }

  private static Optional<Exit> exit(Transition transition, Pace pace, double[] point) {
    int to = transition.to();
    if (transition.clock() instanceof Clock.Tests tests) {
      double interval = tests.interval().value(point);
      double first = tests.first().value(point);
      Delay next =
          (now, random) ->
              first
                  + interval
                      * Math.max(0, Math.floor((now * (1 + INSTANT) - first) / interval) + 1);
      return Optional.of(new Exit(to, Pace.CALENDAR, next, Math.max(first, interval)));
    }
    if (transition.clock() instanceof Clock.Delay delay) {
      RandomTime time = delay.at(point);
      double span = Math.max(time.mean(), time.quantile(0.99) / 4.6);
      return Optional.of(
          new Exit(to, pace, (now, random) -> time.quantile(random.nextDouble()), span));
    }
    double rate = ((Clock.Rate) transition.clock()).rate().value(point);
    Delay exponential = (now, random) -> -Math.log(1 - random.nextDouble()) / rate;
    return rate > 0 ? Optional.of(new Exit(to, pace, exponential, 1 / rate)) : Optional.empty();
  }

  Component unit() {
    return unit;
  }

  double level(int state) {
    return unit.performance()[state];
  }

  List<Exit> exits(int state) {
    return exits.get(state);
  }

  boolean isRepairable() {
    return exits.stream().flatMap(List::stream).anyMatch(exit -> exit.pace() == Pace.REPAIR);
  }

  boolean startsSurely() {
    return Arrays.stream(starts).filter(share -> share > 0).count() == 1;
  }

  int drawStart(UniformRandomProvider random) {
    double left = starts.length == 1 ? 0 : random.nextDouble();
    int start = 0;
    for (; start < starts.length - 1 && left >= starts[start]; start++) {
      left -= starts[start];
    }
    return unit.startStates()[start];
  }

  /**
   * The time in which it forgets its start. Alone, two states with rates do at the sum of the
   * rates. Any other unit is given the time of its slowest clock.
   */
  double memory(boolean alone) {
    double[] spans = exits.stream().flatMap(List::stream).mapToDouble(Exit::span).toArray();
    return alone && unit.isMarkov() && exits.size() == 2 && spans.length > 0
        ? 1 / Arrays.stream(spans).map(span -> 1 / span).sum()
        : Arrays.stream(spans).max().orElse(0);
  }

  /** Refuses a unit of which crews cannot tell the repairs. */
  void requirePlainRepairs() {
    for (int from = 0; from < exits.size(); from++) {
      for (Exit exit : exits.get(from)) {
        if (exit.pace() != Pace.CALENDAR
            && exit.to() != from
            && Levels.same(level(from), level(exit.to()))) {
          throw new UpstateException(
              "The column 'crews' cannot tell whether the transition of "
                  + Names.quote(unit.name())
                  + " from "
                  + Names.quote(unit.states().get(from))
                  + " to "
                  + Names.quote(unit.states().get(exit.to()))
                  + " is a repair, which is one to a higher performance.");
        }
      }
    }
  }

  /** The one state in which a member of a block with standby works. */
  int workingState() {
    return unit.startStates()[0];
  }

  /** Refuses a unit that cannot stand by. */
  void requireOneWorkingState() {
    int up = workingState();
    if (starts.length > 1
        || exits.size() == 1
        || IntStream.range(0, exits.size()).anyMatch(state -> state != up && level(state) != 0)) {
      throw new UpstateException(
          "The column 'running' needs units that start up, and deliver 0 in all their other states."
              + " "
              + Names.quote(unit.name())
              + " is not one.");
    }
  }

  /** Where a failure leads from the {@link #workingState}. */
  int failedState() {
    int up = workingState();
    return exits(up).stream()
        .mapToInt(Exit::to)
        .filter(to -> to != up)
        .findFirst()
        .orElse(up == 0 ? 1 : 0);
  }
}
