package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Heading;

/** An output port: a table whose columns are known before the node runs, or a chart. */
public final class Output {
  private final String name;
  private final String help;
  private final @Nullable Function<Settings, List<Heading>> headings;
  private final @Nullable Input extended;
  private final List<Field> carried;

  private Output(
      String name,
      String help,
      @Nullable Function<Settings, List<Heading>> headings,
      @Nullable Input extended,
      List<Field> carried) {
    this.carried = carried;
    this.name = name;
    this.help = help;
    this.headings = headings;
    this.extended = extended;
  }

  public static Output table(String name, String help, List<Heading> headings) {
    return table(name, help, settings -> headings);
  }

  /** A table whose columns depend on the settings. */
  public static Output table(String name, String help, Function<Settings, List<Heading>> headings) {
    return new Output(name, help, headings, null, List.of());
  }

  /**
   * The rows of an input, in order, with the node's own columns. The node returns only these; each
   * takes the place of the input column that goes by its name, or is appended.
   */
  public static Output extending(Input input, String name, String help, List<Heading> headings) {
    return extending(input, name, help, settings -> headings);
  }

  /** The same, with columns that depend on the settings. */
  public static Output extending(
      Input input, String name, String help, Function<Settings, List<Heading>> headings) {
    return new Output(name, help, headings, input, List.of());
  }

  public static Output chart(String help) {
    return new Output("chart", help, null, null, List.of());
  }

  /**
   * The same table with {@link Field#carried} columns at its end, which a result has only where
   * they are filled. {@link TimeUnits#COLUMN} is added for the node; it returns any other itself.
   */
  public Output carrying(Field... more) {
    return new Output(
        name, help, headings, extended, Stream.concat(Stream.of(more), carried.stream()).toList());
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  public boolean isChart() {
    return headings == null;
  }

  /** The input whose other columns pass through, row for row. */
  public Optional<Input> extended() {
    return Optional.ofNullable(extended);
  }

  /** The columns that the node itself makes. A chart has none. */
  public List<Heading> headings(Settings settings) {
    return headings == null ? List.of() : headings.apply(settings);
  }

  /** The columns that follow those where they have something to say. See {@link #carrying}. */
  public List<Heading> carried() {
    return carried.stream().map(Output::heading).toList();
  }

  private static Heading heading(Field field) {
    return field.kind() == Field.Kind.NUMBER
        ? Heading.number(field.name())
        : Heading.text(field.name());
  }

  /** Puts a node's own columns among those of the input that it extends. */
  public static <T> List<T> merge(List<T> input, List<T> own, Function<T, Heading> headingOf) {
    List<T> merged = new ArrayList<>(input);
    for (T column : own) {
      String name = headingOf.apply(column).name();
      IntStream.range(0, input.size())
          .filter(i -> headingOf.apply(input.get(i)).isNamed(name))
          // Of columns that differ only in case, the exact spelling is the one that was read.
          .reduce((first, i) -> headingOf.apply(input.get(i)).name().equals(name) ? i : first)
          .ifPresentOrElse(i -> merged.set(i, column), () -> merged.add(column));
    }
    return merged;
  }
}
