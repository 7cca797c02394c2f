package org.upstate.catalog.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.Side;
import org.upstate.engine.sensitivity.Span;
import org.upstate.engine.sensitivity.Sweeps;

/** The ranges table: which parameters are swept, how far, and in which groups. */
final class RangeTable {
  private static final Field PARAMETER =
      Field.name("parameter", "A parameter of the model.").called("name", "parameter name");
  private static final Field LOW =
      Field.number("low", "Where its sweep begins.")
          .holding(Quantity.ANY)
          .called("lower", "lower bound", "min", "minimum", "from");
  private static final Field HIGH =
      Field.number("high", "Where its sweep ends.")
          .holding(Quantity.ANY)
          .called("upper", "upper bound", "max", "maximum", "to");
  private static final Field GROUP =
      Field.name(
              "group",
              "Parameters that are swept and ranked together, such as those of one machine. Empty:"
                  + " the row is its own group.")
          .optional();
  private static final Field END =
      Field.name(
              "end",
              "`low` or `high` sweeps only that end of the parameter's interval. Empty: the"
                  + " parameter itself.")
          .labelled("End of the interval")
          .optional();

  static final Input INPUT =
      Input.of(
              "ranges",
              "What to sweep. Without it, each parameter is swept over its own range, or around its"
                  + " value if it is crisp.",
              PARAMETER,
              LOW,
              HIGH,
              GROUP,
              END)
          .optional();

  /** About the hours in a day. */
  private static final double FAR = 20;

  private RangeTable() {}

  /** The spans of each group, in row order. */
  static Map<String, List<Span>> read(Rows rows, Study study, double alpha, Monitor monitor) {
    Map<String, Integer> places = study.parameters().places();
    Map<String, List<Span>> groups = new LinkedHashMap<>();
    Set<String> labels = new HashSet<>();
    int[] used = used(study);
    Map<Integer, List<Component>> users = users(study);
    for (int row = 0; row < rows.size(); row++) {
      Span span = span(rows, row, places);
      warnIfFar(rows, row, study.parameters().numbers().get(span.parameter()).value(), monitor);
      List<Span> group =
          groups.computeIfAbsent(
              rows.has(GROUP, row) ? rows.name(GROUP, row) : span.label(),
              name -> new ArrayList<>());
      if (!labels.add(span.label()) || group.stream().anyMatch(other -> overlap(other, span))) {
        throw rows.refusal(
            PARAMETER, row, Names.quote(span.label()) + " is swept by an earlier row too.");
      }
      group.add(span);
      try {
        check(group, study, users, alpha);
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place(row));
      }
      if (Arrays.binarySearch(used, span.parameter()) < 0) {
        monitor.warn(
            rows.place(row)
                + ": No formula of the system uses "
                + Names.quote(span.label())
                + ", so it is not swept.");
      }
    }
    return groups;
  }

  /** One group for each parameter in use: its cut, or a share either side of a crisp value. */
  static Map<String, List<Span>> standard(
      Study study, double alpha, double share, Monitor monitor) {
    Map<String, List<Span>> groups = new LinkedHashMap<>();
    Parameters parameters = study.parameters();
    Map<Integer, List<Component>> users = users(study);
    for (int place : used(study)) {
      FuzzyNumber number = parameters.numbers().get(place);
      Interval range =
          number.isCrisp()
              ? Interval.between(number.value() * (1 - share), number.value() * (1 + share))
              : number.cut(alpha);
      String name = parameters.names().get(place);
      List<Span> group = List.of(new Span(name, place, null, range));
      try {
        check(group, study, users, alpha);
        groups.put(name, group);
      } catch (UpstateException refusal) {
        monitor.warn(
            Names.quote(name)
                + " is neither swept nor ranked; give it a range in the table 'ranges'. "
                + refusal.getMessage());
      }
    }
    return groups;
  }

  private static int[] used(Study study) {
    return study.subjects().stream()
        .flatMapToInt(subject -> Arrays.stream(study.parametersOf(subject)))
        .distinct()
        .sorted()
        .toArray();
  }

  /** By the place of each parameter, the components that use it. */
  private static Map<Integer, List<Component>> users(Study study) {
    Map<Integer, List<Component>> users = new HashMap<>();
    study.subjects().stream()
        .flatMap(subject -> subject.components().stream())
        .forEach(
            component ->
                Arrays.stream(component.parameters())
                    .forEach(
                        place ->
                            users
                                .computeIfAbsent(place, none -> new ArrayList<>())
                                .add(component)));
    return users;
  }

  private static void check(
      List<Span> group, Study study, Map<Integer, List<Component>> users, double alpha) {
    List<Component> components =
        group.stream()
            .flatMap(span -> users.getOrDefault(span.parameter(), List.of()).stream())
            .toList();
    Sweeps.check(group, study.parameters(), alpha, components, study.demand());
    if (study.subjects().size() == 1) {
      Sweeps.checkStandby(group, study.parameters(), alpha, study.subjects().get(0).structure());
    }
  }

  private static boolean overlap(Span a, Span b) {
    return a.parameter() == b.parameter() && (a.end() == null || b.end() == null);
  }

  /** A model's parameters have been converted to its unit of time, and a bare range has not. */
  private static void warnIfFar(Rows rows, int row, double value, Monitor monitor) {
    if (value > 0
        && (rows.number(LOW, row) > FAR * value || FAR * rows.number(HIGH, row) < value)) {
      monitor.warn(
          rows.place(row)
              + ": The range is far from the parameter's value in the model, "
              + Numbers.brief(value)
              + ". If it is in another unit, state that, as in '2/yr' or '5 days'.");
    }
  }

  private static Span span(Rows rows, int row, Map<String, Integer> places) {
    String name = rows.name(PARAMETER, row);
    Integer place = places.get(name);
    if (place == null) {
      throw rows.refusal(
          PARAMETER,
          row,
          "The model has no parameter "
              + Names.quote(name)
              + "."
              + Names.suggest(name, places.keySet()));
    }
    double low = rows.number(LOW, row);
    double high = rows.number(HIGH, row);
    if (low > high) {
      throw rows.refusal(
          LOW,
          row,
          Numbers.brief(low) + " is above the end of the sweep, " + Numbers.brief(high) + ".");
    }
    Side end = rows.has(END, row) ? rows.choice(END, row, List.of(Side.values())) : null;
    return new Span(
        end == null ? name : name + " (" + end + " end)", place, end, new Interval(low, high));
  }
}
