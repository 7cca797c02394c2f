package org.upstate.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;

/**
 * Runs a node in a test: {@code Trial.of("steady-state").in("model", table).set("rows",
 * "level").table()}.
 */
public final class Trial implements Monitor {
  private final Node node;
  private final Map<String, Table> inputs = new HashMap<>();
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private Settings settings;

  private Trial(Node node) {
    this.node = node;
    settings = node.defaults();
  }

  public static Trial of(String id) {
    return new Trial(Catalog.node(id));
  }

  /**
   * A table of text from lines of comma-separated cells, without quoting. Empty cells are missing.
   */
  public static Table csv(String text) {
    List<String[]> lines = text.strip().lines().map(line -> line.split(",", -1)).toList();
    TableBuilder table = new TableBuilder(Arrays.stream(lines.get(0)).map(Heading::text).toList());
    for (String[] line : lines.subList(1, lines.size())) {
      table.add(Arrays.stream(line).map(cell -> cell.isEmpty() ? null : cell).toArray());
    }
    return table.build();
  }

  /** A published case from the test resources, such as {@code butter-oil/states}. */
  public static Table load(String name) {
    try (InputStream in = Trial.class.getResourceAsStream("/cases/" + name + ".csv")) {
      return csv(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] numbers(Table table, String column) {
    return IntStream.range(0, table.rows()).mapToDouble(table.column(column)::number).toArray();
  }

  /** The rows that match pairs of column name and value. A null value matches a missing cell. */
  public static Table where(Table table, Object... pairs) {
    TableBuilder kept = new TableBuilder(table.headings());
    for (int i = 0; i < table.rows(); i++) {
      int row = i;
      if (IntStream.range(0, pairs.length / 2)
          .allMatch(p -> matches(table.column((String) pairs[2 * p]), row, pairs[2 * p + 1]))) {
        kept.add(table.columns().stream().map(column -> column.get(row)).toArray());
      }
    }
    return kept.build();
  }

  /** The number in the only row that {@link #where} finds. */
  public static double cell(Table table, String column, Object... pairs) {
    double[] found = numbers(where(table, pairs), column);
    assertThat(found).as("rows with %s", Arrays.toString(pairs)).hasSize(1);
    return found[0];
  }

  /** Asserts a relative error. Zero and infinity must be met exactly. */
  public static void assertClose(double actual, double expected, double relative) {
    if (actual != expected) {
      assertThat(expected).as("expected, against %s", actual).isFinite();
      assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * relative));
    }
  }

  private static boolean matches(Column column, int row, Object wanted) {
    return wanted instanceof Number number
        ? Double.compare(column.number(row), number.doubleValue()) == 0
        : Objects.equals(column.text(row), wanted);
  }

  public Trial in(String port, Table table) {
    inputs.put(port, table);
    return this;
  }

  public Trial in(String port, String csv) {
    return in(port, csv(csv));
  }

  public Trial set(String key, Object value) {
    settings = settings.with(key, value);
    return this;
  }

  /** Gives every setting the value that a node saved without its key takes. */
  public Trial asSaved() {
    node.settings().forEach(setting -> set(setting.key(), setting.absent()));
    return this;
  }

  public List<Result> run() {
    warnings.clear();
    return node.run(settings, inputs, this);
  }

  /** Runs the node and returns its first output. */
  public Table table() {
    return (Table) run().get(0);
  }

  /** Runs the node and returns its warnings. */
  public List<String> warnings() {
    run();
    return List.copyOf(warnings);
  }

  /** Asserts that the node refuses, with a message that holds all the parts. */
  public void refuses(String... parts) {
    assertThatThrownBy(this::run)
        .isInstanceOf(UpstateException.class)
        .hasMessageContainingAll(parts);
  }

  @Override
  public void progress(double fraction) {
    assertThat(fraction).isBetween(0.0, 1 + 1e-9);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void checkCancelled() {}
}
