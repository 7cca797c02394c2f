package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** The one declaration of a node. It holds no state, so any number of runs may share it. */
public final class Node {
  private final String id;
  private final String name;
  private final String summary;
  private final List<String> description;
  private final List<Input> inputs;
  private final List<Output> outputs;
  private final List<Picker> pickers;
  private final List<Setting<?>> settings;
  private final Consumer<Settings> rule;
  private final Function<Settings, List<String>> advice;
  private final Function<Settings, Optional<TimeUnit>> timeUnit;
  private final Function<Run, List<Result>> body;

  private Node(Builder builder, Function<Run, List<Result>> body) {
    id = builder.id;
    name = builder.name;
    summary = builder.summary;
    description = builder.description;
    inputs = builder.inputs;
    outputs = builder.outputs;
    pickers = Picker.of(inputs);
    List<Setting<?>> all = new ArrayList<>(builder.settings);
    if (!pickers().isEmpty()) {
      all.add(ColumnMatch.EVERYDAY_HEADERS);
    }
    pickers().forEach(picker -> all.add(picker.setting()));
    settings = List.copyOf(all);
    advice = builder.advice;
    timeUnit = builder.timeUnit;
    rule = builder.rule;
    this.body = body;
  }

  /** Starts a declaration. The summary is one sentence. */
  public static Builder declare(String id, String name, String summary) {
    return new Builder(id, name, summary);
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String summary() {
    return summary;
  }

  /** Paragraphs of plain text, with column names and values between backticks. */
  public List<String> description() {
    return description;
  }

  public List<Input> inputs() {
    return inputs;
  }

  public List<Output> outputs() {
    return outputs;
  }

  /** The declared settings, then those of the {@link #pickers}. */
  public List<Setting<?>> settings() {
    return settings;
  }

  /** The column pickers that a user can set. */
  public List<Picker> pickers() {
    return pickers.stream().filter(Picker::isSettable).toList();
  }

  /** What finds the column of each field of an input, also where the columns are fixed. */
  public List<Picker> pickers(Input input) {
    return pickers.stream().filter(picker -> picker.input().equals(input)).toList();
  }

  public Settings defaults() {
    return new Settings(settings);
  }

  /** Refuses settings that are wrong whatever the input. */
  public void check(Settings values) {
    settings.stream().filter(values::applies).forEach(values::get);
    rule.accept(values);
  }

  /** Refuses what can be seen to be wrong before any row is read. The map is by port name. */
  public void check(Settings values, Map<String, List<Heading>> connected) {
    warnings(values, connected);
  }

  /**
   * The warnings that the settings and the columns alone give cause for. A run repeats those that
   * the rows bear out.
   *
   * @throws UpstateException for what {@link #check(Settings, Map)} refuses
   */
  public List<String> warnings(Settings values, Map<String, List<Heading>> connected) {
    Settings known = values.withConnected(connected.keySet());
    Map<Input, ColumnMatch> matches = match(known, connected);
    List<String> warnings = new ArrayList<>(advice.apply(known));
    matches.forEach(
        (input, match) -> {
          warnings.addAll(new HeaderUnits(match, input.name(), i -> Optional.empty()).warnings());
          List<Column> empty = match.headings().stream().map(Column::new).toList();
          warnings.addAll(new UnreadColumns(match, empty, Set.of()).warnings());
        });
    return warnings;
  }

  /**
   * The position of the column that each field of the input is read from.
   *
   * @throws UpstateException if a column that is needed or picked is missing
   */
  public Map<Field, Integer> locate(Input input, Settings values, List<Heading> headings) {
    Map<Field, Integer> positions = new LinkedHashMap<>();
    new ColumnMatch(pickers(input), values, headings)
        .checked()
        .positions()
        .forEach((picker, position) -> positions.put(picker.field(), position));
    return positions;
  }

  /** What {@link #locate} makes of each field, also where it would refuse the table. */
  public Map<Picker, ColumnPreview> preview(Input input, Settings values, List<Heading> headings) {
    ColumnMatch match = new ColumnMatch(pickers(input), values, headings);
    Map<Picker, ColumnPreview> previews = new LinkedHashMap<>();
    match.pickers().forEach(picker -> previews.put(picker, match.preview(picker)));
    return previews;
  }

  /**
   * All columns that an output's own table can have, for a host that must know them beforehand. A
   * node saved with 1.0.0 makes no carried column unless it is given one.
   */
  public List<Heading> headings(
      Output output, Settings values, Map<String, List<Heading>> connected) {
    boolean readsMore =
        timeUnit.apply(values).isPresent()
            || pickers().stream().anyMatch(picker -> picker.readsMoreThanReleased(values));
    Predicate<Heading> given =
        column ->
            connected.values().stream()
                .flatMap(List::stream)
                .anyMatch(h -> h.isNamed(column.name()));
    return Stream.concat(
            output.headings(values).stream(),
            output.carried().stream().filter(column -> readsMore || given.test(column)))
        .toList();
  }

  private static Map<String, List<Heading>> headings(Map<String, Table> tables) {
    Map<String, List<Heading>> connected = new HashMap<>();
    tables.forEach((port, table) -> connected.put(port, table.headings()));
    return connected;
  }

  /** Runs the node on tables given by port name, and returns one result for each output. */
  public List<Result> run(Settings values, Map<String, Table> tables, Monitor monitor) {
    Settings known = values.withConnected(tables.keySet());
    Map<Input, ColumnMatch> matches = match(known, headings(tables));
    DistinctWarnings distinct = new DistinctWarnings(monitor);
    advice.apply(known).forEach(distinct::warn);
    TableReader reader = new TableReader(matches, tables, timeUnit.apply(known), distinct);
    Run run = new Run(known, reader.rows(), reader.timeUnit(), distinct);
    List<Result> own = body.apply(run);
    for (Input input : inputs) {
      if (input.required() && run.rows(input).size() == 0 && distinct.isSilent()) {
        distinct.warn(run.rows(input).place() + " has no rows.");
      }
    }
    return IntStream.range(0, outputs.size())
        .mapToObj(i -> complete(outputs.get(i), own.get(i), run, tables))
        .toList();
  }

  private Map<Input, ColumnMatch> match(Settings values, Map<String, List<Heading>> connected) {
    check(values);
    Map<Input, ColumnMatch> matches = new LinkedHashMap<>();
    for (Input input : inputs) {
      if (input.required() && !connected.containsKey(input.name())) {
        throw new UpstateException("The input " + Names.quote(input.name()) + " has no table.");
      }
    }
    for (Input input : inputs) {
      List<Heading> headings = connected.get(input.name());
      if (headings != null) {
        matches.put(input, new ColumnMatch(pickers(input), values, headings).checked());
      }
    }
    return matches;
  }

  private Result complete(Output output, Result result, Run run, Map<String, Table> tables) {
    if (!(result instanceof Table made)) {
      return result;
    }
    List<Heading> declared = output.headings(run.settings());
    if (!made.headings().stream()
        .filter(h -> !output.carried().contains(h))
        .toList()
        .equals(declared)) {
      throw new IllegalStateException(
          id + " did not make the declared columns of " + output.name());
    }
    Table own =
        run.timeUnit()
            .filter(
                unit ->
                    headings(output, run.settings(), headings(tables)).contains(TimeUnits.HEADING))
            .map(unit -> TimeUnits.appendTo(made, unit))
            .orElse(made);
    Table input = output.extended().map(port -> tables.get(port.name())).orElse(null);
    if (input == null) {
      return own;
    }
    // Rows that hold no data, such as a row of units, stay where they are with empty cells.
    Rows read = run.rows(output.extended().orElseThrow());
    int[] rows = new int[input.rows()];
    Arrays.fill(rows, -1);
    IntStream.range(0, read.size()).forEach(row -> rows[read.rowNumber(row) - 1] = row);
    List<Column> columns = own.columns().stream().map(column -> column.select(rows)).toList();
    return new Table(Output.merge(input.columns(), columns, Column::heading));
  }

  /** Collects the parts of a declaration. */
  public static final class Builder {
    private final String id;
    private final String name;
    private final String summary;
    private final List<Setting<?>> settings = new ArrayList<>();
    private List<String> description = List.of();
    private List<Input> inputs = List.of();
    private List<Output> outputs = List.of();
    private Consumer<Settings> rule = values -> {};
    private Function<Settings, List<String>> advice = values -> List.of();
    private Function<Settings, Optional<TimeUnit>> timeUnit = values -> Optional.empty();

    private Builder(String id, String name, String summary) {
      this.id = id;
      this.name = name;
      this.summary = summary;
    }

    /** Takes a text block whose paragraphs are set apart by empty lines. */
    public Builder description(String text) {
      description =
          Arrays.stream(text.strip().split("\n\n")).map(part -> part.replace('\n', ' ')).toList();
      return this;
    }

    public Builder inputs(Input... ports) {
      inputs = List.of(ports);
      return this;
    }

    public Builder outputs(Output... ports) {
      outputs = List.of(ports);
      return this;
    }

    /** Appends settings, in the order of the dialog. */
    public Builder settings(Setting<?>... more) {
      return settings(List.of(more));
    }

    public Builder settings(List<Setting<?>> more) {
      settings.addAll(more);
      return this;
    }

    /** A check across settings, which throws an {@link UpstateException}. */
    public Builder rule(Consumer<Settings> check) {
      rule = check;
      return this;
    }

    /** Warnings about settings that can be run, but probably do not say what is meant. */
    public Builder advice(Function<Settings, List<String>> warnings) {
      advice = warnings;
      return this;
    }

    /** Appends the setting {@code time_unit}, to which times and rates are converted. */
    public Builder choosesTimeUnit() {
      return settings(TimeUnits.SETTING).timeUnit(values -> values.get(TimeUnits.SETTING));
    }

    /** Converts times and rates to the unit that the node's own settings give, if they give one. */
    public Builder timeUnit(Function<Settings, Optional<TimeUnit>> unit) {
      timeUnit = unit;
      return this;
    }

    /** Ends the declaration with the function that gives one result for each output. */
    public Node runs(Function<Run, List<Result>> body) {
      return new Node(this, body);
    }
  }
}
