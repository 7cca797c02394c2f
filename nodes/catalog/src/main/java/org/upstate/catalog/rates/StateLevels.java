package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.log.StateNames;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * The states table of an estimate. A log does not say what a state delivers or where a model
 * starts, so those columns exist only where a setting gives them.
 */
final class StateLevels {
  static final Setting<Map<String, Double>> PERFORMANCE =
      Setting.text("performance", "Performance of the states", "")
          .map(text -> NamedNumbers.parse(text, "state", StateLevels::level))
          .group("Model")
          .help(
              "What each state delivers, as in `full=100, derated=60, off=0`. Left empty: the"
                  + " states table has no such column, and Build Markov Model warns of that.");
  static final Setting<String> INITIAL =
      Setting.text("initial_state", "Initial state", "")
          .map(Rows::canonical)
          .group("Model")
          .help(
              "The state in which the model starts. Left empty: the first of the best states, in"
                  + " the order in which their performances are written.");

  private StateLevels() {}

  static List<Heading> headings(Settings settings) {
    List<Heading> headings = new ArrayList<>(List.of(Heading.text("state")));
    if (!settings.get(PERFORMANCE).isEmpty()) {
      headings.add(Heading.number("performance"));
    }
    if (!settings.get(INITIAL).isEmpty()) {
      headings.add(Heading.number("initial"));
    }
    return headings;
  }

  static Table table(Run run, StateNames states) {
    List<String> names = states.all();
    TableBuilder table = new TableBuilder(headings(run.settings()));
    if (names.isEmpty()) {
      return table.build();
    }
    Map<Integer, Double> levels = levels(run, states);
    String initial = run.get(INITIAL);
    if (!initial.isEmpty() && states.find(initial) < 0) {
      throw new UpstateException(
          "The setting initial_state names "
              + Names.quote(initial)
              + ", but the states are "
              + Names.list(names)
              + "."
              + Names.suggest(initial, names));
    }
    List<Integer> order =
        levels.isEmpty()
            ? IntStream.range(0, names.size()).boxed().toList()
            : List.copyOf(levels.keySet());
    for (int state : order) {
      List<Object> cells = new ArrayList<>(List.of(names.get(state)));
      if (levels.containsKey(state)) {
        cells.add(levels.get(state));
      }
      if (!initial.isEmpty()) {
        cells.add(states.find(initial) == state ? 1 : 0);
      }
      table.add(cells.toArray());
    }
    return table.build();
  }

  /** By state, in the order of the setting: for all states, or for none. */
  private static Map<Integer, Double> levels(Run run, StateNames states) {
    Map<String, Double> given = run.get(PERFORMANCE);
    Map<Integer, Double> levels = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    given.forEach(
        (name, level) -> {
          if (states.find(name) < 0) {
            unknown.add(name);
          } else if (levels.put(states.find(name), level) != null) {
            throw new UpstateException(
                "The setting performance gives " + Names.quote(name) + " twice.");
          }
        });
    List<String> missing =
        states.all().stream().filter(name -> !levels.containsKey(states.find(name))).toList();
    if (!given.isEmpty() && !missing.isEmpty()) {
      throw new UpstateException(
          "The setting performance does not name "
              + Names.list(missing)
              + "."
              + Names.suggest(missing.get(0), unknown));
    }
    if (!unknown.isEmpty()) {
      run.monitor()
          .warn(
              "The setting performance names "
                  + Names.list(unknown)
                  + ", but no table has such a state, so the model lacks it.");
    }
    return levels;
  }

  private static double level(String text) {
    double level = Numbers.parse(text);
    if (level >= 0 && Double.isFinite(level)) {
      return level;
    }
    throw new UpstateException(
        Names.quote(text) + " is not a number from 0, with a decimal point.");
  }
}
