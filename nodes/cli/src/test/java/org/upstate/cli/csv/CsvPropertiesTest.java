package org.upstate.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.cli.Damage;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;

class CsvPropertiesTest {
  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.strings()
        .withChars("=+-@'\" ,;|\t\r\na1.é")
        .ofMinLength(1)
        .ofMaxLength(6)
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  private static Table read(byte[] bytes, List<WantedColumn> wanted) {
    return new CsvReader(CsvOptions.DETECT, Monitor.SILENT)
        .read(new ByteArrayInputStream(bytes), wanted);
  }

  private static String write(List<String> texts, double number) throws IOException {
    TableBuilder table = new TableBuilder(List.of(Heading.text("text"), Heading.number("number")));
    texts.forEach(text -> table.add(text, number));
    StringWriter out = new StringWriter();
    CsvWriter.write(table.build(), out);
    return out.toString();
  }

  @Property(seed = "1", tries = 200)
  void everyCellReadsBackUnchanged(@ForAll("texts") List<String> texts, @ForAll long bits)
      throws IOException {
    double number =
        Double.isNaN(Double.longBitsToDouble(bits))
            ? Double.NEGATIVE_INFINITY
            : Double.longBitsToDouble(bits);
    Table table = read(write(texts, number).getBytes(StandardCharsets.UTF_8), List.of());
    assertThat(IntStream.range(0, table.rows()).mapToObj(table.column("text")::text))
        .containsExactlyElementsOf(texts);
    assertThat(table.column("number").number(0) == number).isTrue();
  }

  @Property(seed = "2", tries = 300)
  void anotherParserFindsNoFormula(@ForAll("texts") List<String> texts) throws IOException {
    List<CSVRecord> records = CSVParser.parse(write(texts, 1), CSVFormat.RFC4180).getRecords();
    assertThat(records).hasSize(texts.size() + 1);
    for (CSVRecord row : records) {
      assertThat(row.get(0)).doesNotMatch("(?s)(?! *[+-](1+\\.?1*|\\.1+)\\s*$) *[=+@\\t\\r-].*");
    }
  }

  @Property(seed = "3", tries = 40)
  void splitsWhatAnotherWriterJoins(@ForAll("texts") List<String> texts, @ForAll boolean quoteAll)
      throws IOException {
    StringWriter out = new StringWriter();
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setQuoteMode(quoteAll ? QuoteMode.ALL : QuoteMode.MINIMAL)
            .get();
    // Enough rows that cells straddle the ends of the reader's buffer.
    int rows = 200_000 / format.format(texts.toArray()).length();
    CSVPrinter printer = new CSVPrinter(out, format);
    for (int i = 0; i < rows; i++) {
      printer.printRecord(texts);
    }
    Records records = new Records(new StringReader(out.toString()), ',');
    List<String> cells = new ArrayList<>();
    int same = 0;
    while (records.next(cells) && cells.equals(texts)) {
      same++;
    }
    assertThat(same).isEqualTo(rows);
  }

  @Property(seed = "4", tries = 400)
  void damageGivesATableOrAClearError(@ForAll long seed, @ForAll boolean wide) {
    String text =
        "Log\nname;rate;start\n\"a;b\";0,5 * mu;23/04/2026 08:00\nÜ;1.234,5;2026-04-03T08:00Z\n";
    byte[] bytes =
        Damage.to(
            text.getBytes(wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8),
            seed,
            "\"",
            ";",
            ",",
            "\r",
            "1,234",
            "99/99/9999 99:99",
            "2026-01-01 1:00+99",
            "1 Xyz 2026",
            ".",
            "1e");
    List<WantedColumn> wanted = List.of("rate"::equals, "start"::equals);
    try {
      assertThat(read(bytes, wanted).columns()).isNotEmpty();
    } catch (UpstateException refusal) {
      assertThat(refusal.getMessage())
          .endsWith(".")
          .doesNotContain("Exception")
          .hasSizeLessThan(400);
    }
  }
}
