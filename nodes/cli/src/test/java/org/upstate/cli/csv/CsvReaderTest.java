package org.upstate.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.catalog.table.Table;
import org.upstate.cli.Outcome;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;

class CsvReaderTest {
  private static final Input PORT =
      Input.of(
          "t",
          "Any table.",
          Field.name("state", "A name.").optional(),
          Field.formula("repair_rate", "A formula.").optional(),
          Field.number("value", "A number.").optional(),
          Field.moment("start", "A moment.").optional());
  private static final String CLEAN = "state,value\nKühler €,0.5\n007,1250\n";

  @TempDir Path folder;

  /** The file's fields as a node is given them, and then its other columns. */
  private Table read(byte[] bytes, CsvOptions options) throws IOException {
    List<Column> columns = new ArrayList<>();
    Node echo =
        Node.declare("echo", "Echo", "Keeps its input.")
            .inputs(PORT)
            .runs(
                run -> {
                  Rows rows = run.rows(PORT);
                  PORT.fields().stream().filter(rows::has).map(rows::column).forEach(columns::add);
                  columns.addAll(rows.unread());
                  return List.of();
                });
    Table file =
        new CsvReader(options, Monitor.SILENT)
            .read(
                Files.write(folder.resolve("t.csv"), bytes),
                WantedColumn.of(echo, echo.defaults(), PORT));
    echo.run(echo.defaults(), Map.of("t", file), Monitor.SILENT);
    return new Table(columns);
  }

  private Table read(String text, CsvOptions options) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  private List<String> cells(String text, String column) throws IOException {
    return cells(read(text, CsvOptions.DETECT), column);
  }

  private static List<String> cells(Table table, String column) {
    return IntStream.range(0, table.rows()).mapToObj(table.column(column)::text).toList();
  }

  private static void assertClean(Table table) {
    assertThat(cells(table, "state")).containsExactly("Kühler €", "007");
    assertThat(cells(table, "value")).containsExactly("0.5", "1250");
  }

  private void refuses(String text, String... parts) {
    assertThatThrownBy(() -> read(text, CsvOptions.DETECT))
        .isInstanceOf(UpstateException.class)
        .hasMessageContaining("t.csv")
        .hasMessageContainingAll(parts);
  }

  private static CsvOptions decimal(DecimalMark decimal) {
    return new CsvOptions(null, null, decimal);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void findsTheEncoding(String encoding, boolean marked) throws IOException {
    assertClean(read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(encoding), CsvOptions.DETECT));
  }

  @Test
  void findsALegacyByteFarDownTheFile() throws IOException {
    String text = "state,value\n" + "a,1\n".repeat(100_000) + "é,2\n";
    Table table = read(text.getBytes("windows-1252"), CsvOptions.DETECT);
    assertThat(table.column("state").text(100_000)).isEqualTo("é");
  }

  @Test
  void takesAStatedEncodingAndRefusesAMixture() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    Table table = read("state\nŁódź\n".getBytes(polish), new CsvOptions(polish, null, null));
    assertThat(cells(table, "state")).containsExactly("Łódź");
    byte[] mixed = "state\nÃ©\né\n".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(mixed, CsvOptions.DETECT)).hasMessageContaining("--encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state;value\r\nKühler €;0,5\r\n007;1250\r\n",
        "state\tvalue\rKühler €\t0,5\r007\t1 250",
        "state|value\nKühler €|0.5\n007|1'250\n",
        "sep=;\nstate;value;;\nKühler €;0,5;;\n;;;\n007;1250;;\n",
        "Rates, states; \"draft\n\nValue\n,\n STATE , Value \n\nKühler € , \"0,5\"\n\n007,1250\n\n",
        ",state,value,note\n0,Kühler €,0.5\nx,\"007\",1250,\"two\nlines\"\n",
        "state,value\nKühler €,0.5\nstate,value\n007,1250\n"
      })
  void readsUntidyFilesLikeTheCleanOne(String text) throws IOException {
    assertClean(read(text, CsvOptions.DETECT));
  }

  @Test
  void findsAColumnWrittenWithSpaces() throws IOException {
    assertThat(cells("Plant 4\nRepair Rate,Note\n\"2,5\",a\n", "Repair Rate"))
        .containsExactly("2.5");
  }

  @Test
  void changesDecimalCommasInFormulasButNotInNames() throws IOException {
    String text = "state;repair_rate;note\n1,5;0,5 * mu1 + 2,5e-3;1,5\n1,50;1,250 * mu;\n";
    assertThat(cells(text, "state")).containsExactly("1,5", "1,50");
    assertThat(cells(text, "note")).containsExactly("1,5", null);
    assertThat(cells(text, "repair_rate")).containsExactly("0.5 * mu1 + 2.5e-3", "1.250 * mu");
  }

  @Test
  void readsOneColumnWithDecimalCommas() throws IOException {
    assertThat(cells("value\n1,5\n2,25\n", "value")).containsExactly("1.5", "2.25");
    assertThat(cells("value\n1.500\n", "value")).containsExactly("1.500");
  }

  @Test
  void letsOtherNumbersSettleAnAmbiguousOne() throws IOException {
    assertThat(cells("state;value\na;1,234\nb;0,5\n", "value")).containsExactly("1.234", "0.5");
    assertThat(cells("state;value\na;1.234\nb;2.500,75\n", "value"))
        .containsExactly("1234", "2500.75");
    assertThat(cells("state,value\na,\"1,234\"\nb,\"2,500.75\"\n", "value"))
        .containsExactly("1234", "2500.75");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state;value\na;1,234\n",
        "state;value\na;1.234\n",
        "state,value\na,\"1,234\"\nb,0.5\n",
        "state;value\na;1.234\nb;0,5\n"
      })
  void refusesANumberThatReadsTwoWays(String text) {
    assertThatThrownBy(() -> read(text, CsvOptions.DETECT))
        .isInstanceOf(UpstateException.class)
        .hasMessageContainingAll("Table 't', row 1, column 'value'", "1.234 or 1234", "--decimal");
  }

  @Test
  void takesTheStatedDecimalMark() throws IOException {
    String text = "state;value\na;1,234\nb;2.500\n";
    assertThat(cells(read(text, decimal(DecimalMark.COMMA)), "value"))
        .containsExactly("1.234", "2500");
    assertThat(cells(read(text, decimal(DecimalMark.POINT)), "value"))
        .containsExactly("1234", "2.500");
  }

  @Test
  void leavesAStandardFileAloneWhenTheOptionIsForAnother() throws IOException {
    assertThat(cells(read("state,value\na,1.234\n", decimal(DecimalMark.COMMA)), "value"))
        .containsExactly("1.234");
  }

  @Test
  void leavesDatesAndQuotedParameterNamesToTheNode() throws IOException {
    String text = "start;repair_rate\n03.04.2026;0,5 * 'valve 1,5'\n12,5;1\n";
    assertThat(cells(text, "start")).containsExactly("03.04.2026", "12.5");
    assertThat(cells(text, "repair_rate")).containsExactly("0.5 * 'valve 1,5'", "1");
  }

  @Test
  void warnsOfARowThatMayBeCutOff() throws IOException {
    Path file =
        Files.writeString(folder.resolve("p.csv"), "parameter,value,low,high\na,2,1,3\nb,2");
    Outcome outcome = Outcome.of("node", "fuzzify-rates", "--in", "parameters=" + file);
    assertThat(outcome.succeeds()).contains("\nb,2,");
    assertThat(outcome.err()).contains("Line 3", "fewer cells");
  }

  @Test
  void neverTakesAnUpperTableForATitle() {
    refuses("state,value\na,1\n\nstate,value,start\nb,2,3\n", "Line 4", "3 cells");
  }

  @Test
  void namesTheLineOfADamagedRow() {
    refuses("Title\nstate,value\n\"a\nb\",1\nc,0,5\n", "Line 5", "3 cells", "decimal comma");
    refuses("state,value\na,1\n\"b,2\nc,3\n", "Line 3", "never closed");
    refuses("state,value\n\"a\"b,1\n", "Line 2", "closing quotation mark");
  }

  @Test
  void refusesWhatIsNoTable() {
    refuses("", "no header");
    refuses("PK\3\4rest", "Save the sheet as CSV");
    refuses("state,value\na,1\0\0\0", "zero bytes");
    refuses("state,value\n" + "x".repeat(2_000_000), "characters in a cell");
    refuses("state,value\n" + ",".repeat(30_000), "columns");
  }
}
