package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.upstate.catalog.internal.log.LogFields;
import org.upstate.catalog.internal.log.StateNames;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.ModelAssembler;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.estimation.Move;
import org.upstate.engine.internal.estimation.Transition;

/** The transitions whose rates are estimated, and the names of those rates. */
final class TransitionList {
  private static final Field RATE =
      Field.formula(
              "rate",
              "The name of the rate to estimate, or a multiple such as `2 * wear`. Rows with one"
                  + " name share one rate. A number is a known rate. Left empty: `FROM_TO`.")
          .holding(Quantity.RATE)
          .called("parameter", "name", "rate name")
          .optional();

  static final Input INPUT =
      Input.of(
              "transitions",
              "The moves that are possible, even if never seen. Without it, those in the log.",
              ModelAssembler.FROM,
              ModelAssembler.TO,
              RATE)
          .optional();
  static final List<Heading> HEADINGS =
      List.of(Heading.text("from"), Heading.text("to"), Heading.text("rate"));

  private static final Pattern PLAIN_NAME = Pattern.compile("[^*/+^()'\u00d7\u00b7]++");
  private static final Pattern NAME =
      Pattern.compile("'[^']++'|(?<![\\p{N}.])[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*+(?! ?\\()");

  private final StateNames states;
  private final Map<Move, Transition> transitions = new LinkedHashMap<>();
  private final Map<String, Integer> parameters = new LinkedHashMap<>();

  /** The moves whose rates have the name FROM_TO, by that name. */
  private final Map<String, Move> unnamed = new LinkedHashMap<>();

  private int listedStates;

  TransitionList(StateNames states) {
    this.states = states;
  }

  void read(Rows rows) {
    for (int row = 0; row < rows.size(); row++) {
      String from = rows.name(ModelAssembler.FROM, row);
      String to = rows.name(ModelAssembler.TO, row);
      try {
        Move move = new Move(states.add(from), states.add(to));
        if (move.from() == move.to() || has(move)) {
          throw new UpstateException(
              "The move "
                  + states.describe(move)
                  + (has(move)
                      ? " stands in an earlier row too."
                      : " is no transition. Remove it."));
        }
        if (rows.has(RATE, row)) {
          transitions.put(move, parse(move, rows.text(RATE, row)));
        } else {
          add(move);
        }
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place(row));
      }
    }
    listedStates = states.all().size();
  }

  /** Whether the user's table names the state. */
  boolean lists(int state) {
    return state < listedStates;
  }

  boolean has(Move move) {
    return transitions.containsKey(move);
  }

  /** Adds a move with a rate of its own. */
  void add(Move move) {
    List<String> names = states.all();
    String name = LogFields.identifier(names.get(move.from()) + "_" + names.get(move.to()));
    if (parameters.containsKey(name)) {
      throw clash(move, name);
    }
    transitions.put(move, new Transition(move, parameter(name), 1));
    unnamed.put(name, move);
  }

  List<String> parameters() {
    return List.copyOf(parameters.keySet());
  }

  /** The moves whose rate is not known to be 0. */
  List<Move> possibleMoves() {
    return transitions.values().stream().filter(t -> t.factor() > 0).map(Transition::move).toList();
  }

  /** The transitions, with known rates per unit of a log that has so many in the node's unit. */
  List<Transition> inLogUnits(double perUnit) {
    return transitions.values().stream()
        .map(t -> t.isKnown() ? new Transition(t.move(), t.parameter(), t.factor() / perUnit) : t)
        .toList();
  }

  Table table(Optional<TimeUnit> unit) {
    TableBuilder table = new TableBuilder(HEADINGS);
    List<String> names = new ArrayList<>(parameters.keySet());
    for (Transition transition : transitions.values()) {
      String factor = Numbers.format(transition.factor());
      String rate;
      if (transition.isKnown()) {
        rate = factor + unit.map(known -> "/" + known.symbol()).orElse("");
      } else {
        String name = names.get(transition.parameter());
        rate =
            transition.factor() == 1 ? name : factor + " * " + Formula.asOperand(name, parameters);
      }
      Move move = transition.move();
      table.add(states.all().get(move.from()), states.all().get(move.to()), rate);
    }
    return table.build();
  }

  private Transition parse(Move move, String text) {
    if (PLAIN_NAME.matcher(text).matches() && !text.matches("[-.\\d].*")) {
      return named(move, text, 1);
    }
    Map<String, Integer> names = new LinkedHashMap<>();
    NAME.matcher(text)
        .results()
        .map(MatchResult::group)
        .forEach(name -> names.putIfAbsent(name.replace("'", ""), 0));
    Formula formula = Formula.parse(text, names);
    double factor = formula.value(new double[] {1});
    boolean proportional =
        DoubleStream.of(1e-3, 0.7, 1e3)
            .allMatch(
                x -> Math.abs(formula.value(new double[] {x}) - factor * x) < 1e-12 * factor * x);
    if (names.isEmpty() && factor >= 0 && Double.isFinite(factor)) {
      return new Transition(move, Transition.KNOWN, factor);
    }
    if (names.size() == 1 && proportional) {
      return named(move, names.keySet().iterator().next(), factor);
    }
    throw new UpstateException(
        "The rate "
            + Names.quote(text)
            + " cannot be estimated. Write one name, a multiple of one such as 2 * wear, or a known"
            + " rate as a number.");
  }

  private Transition named(Move move, String name, double factor) {
    Move other = unnamed.get(name);
    if (other != null) {
      throw clash(other, name);
    }
    return new Transition(move, parameter(name), factor);
  }

  private int parameter(String name) {
    return parameters.computeIfAbsent(name, key -> parameters.size());
  }

  private UpstateException clash(Move move, String name) {
    return new UpstateException(
        "The rate "
            + states.describe(move)
            + " would be named "
            + Names.quote(name)
            + ", as another is. Name it in the table 'transitions'.");
  }
}
