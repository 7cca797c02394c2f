package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.image.ImageValue;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.cli.Upstate;
import org.upstate.cli.csv.CsvReader;

/** What {@code upstate run} wrote for a workflow. */
record CommandLine(Path out) {
  /** Runs a workflow, with the replaced inputs that its file inputs.txt lists. */
  static CommandLine run(Path workflow) throws IOException {
    Path out = Files.createTempDirectory("results").resolve("out");
    List<String> arguments =
        new ArrayList<>(List.of("run", workflow.toString(), "--out", out.toString()));
    Path inputs = workflow.resolve("inputs.txt");
    for (String line : Files.exists(inputs) ? Files.readAllLines(inputs) : List.<String>of()) {
      String[] labelAndFile = line.split("=", 2);
      arguments.addAll(List.of("--in", labelAndFile[0] + "=" + workflow.resolve(labelAndFile[1])));
    }
    StringWriter errors = new StringWriter();
    int status =
        Upstate.execute(
            new PrintWriter(new StringWriter()),
            new PrintWriter(errors),
            arguments.toArray(String[]::new));
    assertThat(status).as("%s", errors).isZero();
    return new CommandLine(out);
  }

  /** Each output of the executed node has the same cells, to the last bit, or the same picture. */
  void assertSameAs(NativeNodeContainer node) throws IOException {
    assertSame(node, output -> file(node, output));
  }

  static void assertSame(NativeNodeContainer node, Function<Output, Path> files)
      throws IOException {
    List<Output> outputs = Workflow.declaration(node).orElseThrow().outputs();
    for (int i = 0; i < outputs.size(); i++) {
      Path file = files.apply(outputs.get(i));
      if (node.getOutPort(i + 1).getPortObject() instanceof ImagePortObject image) {
        assertThat(Arrays.mismatch(Files.readAllBytes(file), png(image)))
            .as("First byte that differs in %s", file)
            .isEqualTo(-1);
      } else {
        assertSameCells(Data.from(node, i + 1), CsvReader.read(file), outputs.get(i), file);
      }
    }
  }

  private static void assertSameCells(Data knime, Table written, Output output, Path file) {
    // KNIME has a carried column even where it is empty.
    List<String> names = new ArrayList<>(List.of(knime.spec().getColumnNames()));
    // Its CSV Reader also names a column that has no header, which the command line leaves out.
    names.removeIf(name -> name.matches("Column\\d+"));
    // The command line writes all columns of a model's laws if one is filled.
    output.carried().stream()
        .filter(heading -> written.headings().stream().noneMatch(h -> h.isNamed(heading.name())))
        .map(Heading::name)
        .filter(
            name ->
                names.contains(name) && knime.cells(name).stream().allMatch(DataCell::isMissing))
        .toList()
        .forEach(names::remove);
    assertThat(written.headings())
        .extracting(Heading::name)
        .as("%s", file)
        .containsExactlyElementsOf(names);
    assertThat(written.rows()).as("Rows of %s", file).isEqualTo(knime.rows().size());
    for (Column column : written.columns()) {
      List<DataCell> cells = knime.cells(column.heading().name());
      for (int row = 0; row < cells.size(); row++) {
        DataCell cell = cells.get(row);
        String place = file + ", row " + (row + 1) + ", " + column.heading().name();
        if (cell instanceof DoubleValue number && !(cell instanceof BooleanValue)) {
          assertThat(column.number(row)).as(place).isEqualTo(number.getDoubleValue());
        } else {
          assertThat(Objects.toString(column.text(row), ""))
              .as(place)
              .isEqualTo(cell.isMissing() ? "" : cell.toString());
        }
      }
    }
  }

  private static byte[] png(ImagePortObject image) {
    return ((PNGImageContent) ((ImageValue) image.toDataCell()).getImageContent()).getByteArray();
  }

  private Path file(NativeNodeContainer node, Output output) {
    String name = Workflow.number(node) + "-\\D.*\\." + output.name() + "\\.(csv|png)";
    try (Stream<Path> files = Files.list(out)) {
      return files
          .filter(file -> file.getFileName().toString().matches(name))
          .findFirst()
          .orElseThrow(() -> new AssertionError("No " + name + " in " + out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
