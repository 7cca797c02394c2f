package org.upstate.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvReader;
import org.upstate.engine.Monitor;

/** One run of a node, for building jobs out of the same steps that a workflow has. */
final class Step {
  private final Node node;
  private final Map<String, Table> inputs = new HashMap<>();
  private Settings settings;

  Step(String id) {
    node = Catalog.node(id);
    settings = node.defaults();
  }

  /** A table of a published case, such as {@code cluster/expected}. */
  static Table load(String name) {
    try (InputStream in =
        Objects.requireNonNull(Step.class.getResourceAsStream("/cases/" + name + ".csv"))) {
      Path copy = Files.createTempFile("upstate-case", ".csv");
      Files.write(copy, in.readAllBytes());
      Table table = CsvReader.read(copy);
      Files.delete(copy);
      return table;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * A column's numbers in the rows where each of the given columns has the given text; "" is
   * missing.
   */
  static double[] select(Table table, String column, Map<String, String> where) {
    return IntStream.range(0, table.rows())
        .filter(
            row ->
                where.entrySet().stream()
                    .allMatch(
                        each ->
                            each.getValue()
                                .equals(
                                    Objects.toString(table.column(each.getKey()).text(row), ""))))
        .mapToDouble(table.column(column)::number)
        .toArray();
  }

  /** The lower bounds, then the upper bounds, of the chosen rows. */
  static double[] bounds(Table table, Map<String, String> where) {
    return Stream.of("low", "high")
        .flatMapToDouble(bound -> Arrays.stream(select(table, bound, where)))
        .toArray();
  }

  Step in(String port, Table table) {
    inputs.put(port, table);
    return this;
  }

  Step set(String key, Object value) {
    settings = settings.with(key, value);
    return this;
  }

  Table table() {
    return table(0);
  }

  Table table(int output) {
    return (Table) node.run(settings, inputs, Monitor.SILENT).get(output);
  }
}
