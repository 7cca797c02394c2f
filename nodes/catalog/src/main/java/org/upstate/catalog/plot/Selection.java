package org.upstate.catalog.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.MeasureLabels;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * Narrows the rows of a table to those that a chart shows, and tells the figure what went unasked.
 */
final class Selection<T> {
  static final String GROUP = "What to show";

  static final Setting<String> MEASURE =
      name(
          "measure",
          "Measure",
          "Left empty: `availability`, or else the first measure, with times if one has them.");
  static final Setting<String> ONE_COMPONENT =
      name("component", "Component", "Left empty: the table's first component.");
  static final Setting<String> COMPONENTS =
      name("component", "Component", "Left empty: every component.");
  static final Setting<OptionalDouble> TIME =
      Setting.text("time", "Time", "")
          .map(Selection::parseTime)
          .group(GROUP)
          .help("A time in the table, or `long run`. Left empty: the long run, or the last time.");
  static final Setting<OptionalDouble> ALPHA =
      Setting.optionalNumber("alpha", "Alpha")
          .within(NumberRange.from(0).to(1))
          .group(GROUP)
          .help("An alpha in the table. Left empty: the lowest, which has the widest bounds.");

  private final Run run;
  private final Figure figure;
  private final Function<T, ResultKey> subject;
  private List<T> rows;

  /** There must be at least one row. */
  Selection(Run run, Figure figure, List<T> rows, Function<T, ResultKey> subject) {
    this.run = run;
    this.figure = figure;
    this.rows = rows;
    this.subject = subject;
  }

  static Setting<String> name(String key, String label, String help) {
    return Setting.text(key, label, "").naming(key).map(Rows::canonical).group(GROUP).help(help);
  }

  /** The name that a setting asks for, or the fallback when it is empty. */
  private static String choose(
      Run run, Setting<String> setting, Set<String> names, String fallback) {
    String wanted = run.get(setting);
    if (wanted.isEmpty() || names.contains(wanted)) {
      return wanted.isEmpty() ? fallback : wanted;
    }
    return names.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                absent(
                    setting,
                    Names.quote(wanted),
                    Names.list(names) + "." + Names.suggest(wanted, names)));
  }

  /** The rows by a key, in the order of first appearance. */
  static <R, K> Map<K, List<R>> group(List<R> rows, Function<R, K> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** One item for each row of an input. */
  static <R> List<R> read(Run run, Input input, IntFunction<R> item) {
    int size = run.rows(input).size();
    Limit.checkMemory(150.0 * size, "A chart of this table");
    List<R> items = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      run.monitor().step(row, 2L * size);
      items.add(item.apply(row));
    }
    return items;
  }

  List<T> rows() {
    return rows;
  }

  ResultKey first() {
    return subject.apply(rows.get(0));
  }

  Selection<T> measure() {
    Function<T, String> name = row -> subject.apply(row).measure();
    Predicate<T> availability = row -> name.apply(row).equals("availability");
    Predicate<T> timed = row -> !Double.isNaN(subject.apply(row).time());
    return one(
        MEASURE, "measure", name, rows.stream().anyMatch(availability) ? availability : timed);
  }

  Selection<T> oneComponent() {
    return one(ONE_COMPONENT, "component", row -> subject.apply(row).component(), row -> true);
  }

  /** Keeps the component that the settings name, or all when they name none. */
  Selection<T> components() {
    return run.get(COMPONENTS).isEmpty() ? this : oneComponent();
  }

  /** Keeps the rows with one name: that of the setting, or the preferred one, or the first. */
  Selection<T> one(
      Setting<String> setting, String noun, Function<T, String> name, Predicate<T> preferred) {
    Map<String, List<T>> groups = group(rows, name);
    String fallback = name.apply(rows.stream().filter(preferred).findFirst().orElse(rows.get(0)));
    rows = Objects.requireNonNull(groups.get(choose(run, setting, groups.keySet(), fallback)));
    figure.omit(run.get(setting).isEmpty() ? groups.size() - 1 : 0, noun);
    return this;
  }

  /** Keeps the rows that pass a test, and counts the names that go. */
  void keep(Predicate<T> test, Function<T, String> name, String noun) {
    long before = rows.stream().map(name).distinct().count();
    rows = rows.stream().filter(test).toList();
    figure.omit(before - rows.stream().map(name).distinct().count(), noun);
  }

  /** Keeps one time. The long run sorts last. */
  Selection<T> time() {
    Set<String> before = componentNames();
    NavigableMap<Double, List<T>> groups = sorted(row -> subject.apply(row).time());
    keepNumber(TIME, groups, groups.lastKey(), "time");
    figure.omit(before.size() - componentNames().size(), "component");
    return this;
  }

  /** Keeps one alpha of each component. A component with a single alpha is crisp, and stays. */
  Selection<T> alpha(ToDoubleFunction<T> alpha) {
    if (rows.stream().allMatch(row -> alpha.applyAsDouble(row) == 1)) {
      return this;
    }
    List<T> all = rows;
    NavigableMap<Double, List<T>> groups = sorted(alpha);
    keepNumber(ALPHA, groups, groups.firstKey(), "alpha");
    double kept = alpha.applyAsDouble(rows.get(0));
    rows =
        group(all, row -> subject.apply(row).component()).values().stream()
            .flatMap(
                own ->
                    own.stream().allMatch(row -> alpha.applyAsDouble(row) == 1)
                        ? own.stream()
                        : own.stream().filter(row -> alpha.applyAsDouble(row) == kept))
            .toList();
    return this;
  }

  /** The rows of each component, up to a number of components. */
  List<List<T>> byComponent(int most) {
    return figure.first(
        group(rows, row -> subject.apply(row).component()).values(), most, "component");
  }

  /** Such as "Availability of pump", or "Availability by component". */
  String what() {
    return what(MeasureLabels.label(first().measure()));
  }

  /** Such as "Availability of pump at t = 5". */
  String title() {
    return what() + when();
  }

  /** Such as " at t = 5 h", for the end of a title. */
  String when() {
    return first().when(run.timeUnit());
  }

  /** For an axis, such as "MTTF (hours)". */
  String measureLabel() {
    return Words.measure(first().measure(), run.timeUnit());
  }

  String what(String lead) {
    return lead + (componentNames().size() > 1 ? " by component" : " of " + first().component());
  }

  private Set<String> componentNames() {
    return rows.stream().map(row -> subject.apply(row).component()).collect(Collectors.toSet());
  }

  private NavigableMap<Double, List<T>> sorted(ToDoubleFunction<T> number) {
    return new TreeMap<>(group(rows, number::applyAsDouble));
  }

  private void keepNumber(
      Setting<OptionalDouble> setting, Map<Double, List<T>> groups, double fallback, String noun) {
    double wanted = run.get(setting).orElse(fallback);
    rows = Objects.requireNonNullElseGet(groups.get(wanted), () -> near(setting, groups, wanted));
    figure.omit(run.get(setting).isEmpty() ? groups.size() - 1 : 0, noun);
  }

  /** The group whose number is the wanted one up to rounding. */
  private List<T> near(Setting<?> setting, Map<Double, List<T>> groups, double wanted) {
    return groups.entrySet().stream()
        .filter(group -> Math.abs(group.getKey() - wanted) <= 1e-9 * Math.abs(wanted))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                absent(
                    setting,
                    Names.quote(text(wanted)),
                    Names.list(groups.keySet().stream().map(Selection::text).toList()) + "."));
  }

  private static String text(double number) {
    return Double.isNaN(number) ? "long run" : Numbers.brief(number);
  }

  private static UpstateException absent(Setting<?> setting, String wanted, String present) {
    return new UpstateException(
        "The setting "
            + setting.key()
            + " asks for "
            + wanted
            + ", but the rows to draw have only "
            + present);
  }

  private static OptionalDouble parseTime(String text) {
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    double time = Numbers.parse(text);
    if (!Double.isFinite(time) && !text.matches("(?i)long[ _-]?run")) {
      throw new UpstateException(Names.quote(text) + " is neither a number nor 'long run'.");
    }
    return OptionalDouble.of(time);
  }
}
