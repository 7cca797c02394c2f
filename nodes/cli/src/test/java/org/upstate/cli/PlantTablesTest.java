package org.upstate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvReader;

/** The cases under plant-tables, whose README gives their form. */
class PlantTablesTest {
  private static final Path ALL =
      Outcome.root().resolve("nodes/cli/src/test/resources/plant-tables");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path scratch;

  static Stream<Arguments> cases() {
    return Stream.of("ordinary-tables", "field-reports", "ordinary-logs")
        .flatMap(
            folder -> {
              Table cases = CsvReader.read(ALL.resolve(folder).resolve("expected.csv"));
              return IntStream.range(0, cases.rows())
                  .mapToObj(
                      row ->
                          Stream.concat(
                              Stream.of(folder),
                              cases.columns().stream().map(c -> Objects.toString(c.text(row), ""))))
                  .map(cells -> Arguments.of(cells.toArray()));
            });
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("cases")
  void givesTheRightNumberOrAMessage(
      String folder, String steps, String where, String column, String value, String message)
      throws IOException {
    Path result = scratch.resolve("result.csv");
    StringBuilder said = new StringBuilder();
    boolean ran = true;
    for (String step : steps.split("\\|")) {
      if (ran) {
        Outcome outcome = Outcome.of(arguments(ALL.resolve(folder), words(step), result));
        said.append(outcome.err());
        Files.writeString(result, outcome.out());
        ran = outcome.status() == 0;
      }
    }
    if (message.equals("-")) {
      assertThat(said).isEmpty();
    } else if (value.isEmpty()) {
      assertThat(said).containsPattern("(?is)" + message);
      return;
    } else if (!message.isEmpty() && Pattern.compile("(?is)" + message).matcher(said).find()) {
      return;
    }
    assertThat(ran).as("%s", said).isTrue();
    Table table = CsvReader.read(result);
    double[] found =
        IntStream.range(0, table.rows())
            .filter(
                row ->
                    words(where).stream()
                        .map(pair -> pair.split("="))
                        .allMatch(
                            pair -> pair[1].equalsIgnoreCase(table.column(pair[0]).text(row))))
            .mapToDouble(table.column(column)::number)
            .toArray();
    assertThat(found).hasSize(1);
    assertThat(found[0]).isCloseTo(Double.parseDouble(value), withinPercentage(1e-4));
  }

  private static Object[] arguments(Path folder, List<String> words, Path before) {
    List<String> arguments = new ArrayList<>(List.of("node", words.get(0)));
    if (Files.exists(before)) {
      arguments.add("--in=" + Catalog.node(words.get(0)).inputs().get(0).name() + "=" + before);
    }
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith(">")) {
        arguments.add("--out=" + word.substring(1) + "=-");
      } else if (word.endsWith(".csv")) {
        String[] pair = word.split("=");
        arguments.add("--in=" + pair[0] + "=" + folder.resolve(pair[1]));
      } else {
        arguments.add("--set=" + word);
      }
    }
    return arguments.toArray();
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .toList();
  }
}
