package org.upstate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.plot.Fonts;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvReader;
import org.upstate.cli.workflow.Workflow;

/** Runs each example against its expected tables, which test-workflows/README.md describes. */
class WorkflowsTest {
  private static final Path ALL = Outcome.root().resolve("test-workflows");
  private static final Set<String> KEYS =
      Set.of(
          "component",
          "measure",
          "time",
          "alpha",
          "performance",
          "parameter",
          "bound",
          "end",
          "varied",
          "x",
          "y",
          "group",
          "class",
          "quantity",
          "cut",
          "order",
          "member");
  private static final String TOLERANCE = "tolerance";

  private static List<String> examples() throws IOException {
    return list(ALL).stream()
        .filter(folder -> Files.exists(folder.resolve("workflow.knime")))
        .map(folder -> folder.getFileName().toString())
        .toList();
  }

  /** The examples, and each release's frozen copy of one that has changed since. */
  static List<String> names() throws IOException {
    List<String> names = new ArrayList<>(examples());
    for (Path release : list(ALL.resolve("frozen"))) {
      for (Path frozen : list(release)) {
        if (!isSame(frozen, ALL.resolve(frozen.getFileName()))) {
          names.add(ALL.relativize(frozen).toString());
        }
      }
    }
    return names;
  }

  private static boolean isSame(Path frozen, Path current) throws IOException {
    if (!Files.isDirectory(frozen)) {
      return Files.isRegularFile(current) && Files.mismatch(frozen, current) < 0;
    }
    boolean same = Files.isDirectory(current) && list(current).size() == list(frozen).size();
    for (Path child : list(frozen)) {
      same = same && isSame(child, current.resolve(child.getFileName()));
    }
    return same;
  }

  @ParameterizedTest
  @MethodSource("names")
  void givesTheExpectedTablesAndWarnings(String name, @TempDir Path out) throws IOException {
    Path workflow = ALL.resolve(name);
    List<Object> args = new ArrayList<>(List.of("run", workflow, "--out", out));
    for (String line : lines(workflow.resolve("inputs.txt"))) {
      String[] parts = line.split("=", 2);
      args.addAll(List.of("--in", parts[0] + "=" + workflow.resolve(parts[1])));
    }
    Outcome outcome = Outcome.of(args.toArray());
    String printed = outcome.succeeds();
    if (name.equals("butter-oil-plant")) {
      assertThat(printed).containsPattern("availability +100 +0 +0.9573854 +0.9431705 +0.9681699");
    }
    List<Path> tables =
        list(workflow.resolve("expected")).stream()
            .filter(file -> file.toString().endsWith(".csv"))
            .toList();
    assertThat(tables).isNotEmpty();
    for (Path table : tables) {
      compare(
          table.getFileName().toString(),
          CsvReader.read(table),
          CsvReader.read(out.resolve(table.getFileName())));
    }
    List<String> warnings =
        outcome
            .err()
            .lines()
            .filter(line -> line.startsWith("Warning"))
            .filter(line -> Fonts.problem().filter(line::endsWith).isEmpty())
            .toList();
    List<String> expected = lines(workflow.resolve("expected/warnings.txt"));
    assertThat(warnings).hasSameSizeAs(expected);
    for (String line : expected) {
      String[] parts = line.split(" ", 2);
      assertThat(warnings).anySatisfy(warning -> assertThat(warning).containsSubsequence(parts));
    }
  }

  @Test
  void everyNodeIsInAWorkflow() throws IOException {
    assertThat(
            examples().stream()
                .flatMap(name -> Workflow.read(ALL.resolve(name)).nodes().stream())
                .map(Node::id))
        .containsAll(Catalog.nodes().stream().map(Node::id).toList());
  }

  private static void compare(String file, Table expected, Table actual) {
    assertThat(expected.rows()).as(file).isPositive();
    List<String> columns = expected.headings().stream().map(Heading::name).toList();
    for (int i = 0; i < expected.rows(); i++) {
      int row = i;
      double tolerance =
          columns.contains(TOLERANCE) ? expected.column(TOLERANCE).number(row) : 1e-9;
      int[] found =
          IntStream.range(0, actual.rows())
              .filter(
                  other ->
                      columns.stream()
                          .filter(KEYS::contains)
                          .allMatch(
                              key ->
                                  agree(
                                      expected.column(key),
                                      row,
                                      actual.column(key),
                                      other,
                                      tolerance)))
              .toArray();
      assertThat(found).as("rows with the key of row %d of %s", row + 1, file).hasSize(1);
      for (String column : columns) {
        if (!column.equals(TOLERANCE)) {
          assertThat(
                  agree(expected.column(column), row, actual.column(column), found[0], tolerance))
              .as(
                  "%s, row %d, %s: %s against %s",
                  file,
                  row + 1,
                  column,
                  actual.column(column).text(found[0]),
                  expected.column(column).text(row))
              .isTrue();
        }
      }
    }
  }

  private static boolean agree(
      Column expected, int row, Column actual, int other, double tolerance) {
    double number = expected.number(row);
    return Double.isFinite(number)
        ? Math.abs(actual.number(other) - number) <= tolerance * Math.abs(number)
        : Objects.equals(expected.text(row), actual.text(other));
  }

  private static List<String> lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
