package org.upstate.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.cli.csv.CsvOptions;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import picocli.CommandLine.Option;

/** The options that settle what a CSV file leaves open. They hold for every input file. */
final class CsvArguments {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of CSV files without a byte-order mark, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The character between cells, or the word tab.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, for numbers such as 1,234.")
  private @Nullable String decimal;

  CsvOptions options() {
    return new CsvOptions(
        read("--encoding", encoding, CsvArguments::charset),
        read("--delimiter", delimiter, CsvArguments::character),
        read("--decimal", decimal, word -> Setting.choose(word, List.of(DecimalMark.values()))));
  }

  private static <T> @Nullable T read(
      String option, @Nullable String text, Function<String, T> reader) {
    try {
      return text == null ? null : reader.apply(text);
    } catch (UpstateException refusal) {
      throw refusal.at(option);
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new UpstateException(
          Names.quote(name) + " is not a known encoding, such as UTF-8 or windows-1252.", unknown);
    }
  }

  private static char character(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1 || "\"\r\n".contains(text)) {
      throw new UpstateException(
          "Give one character, other than a quotation mark, or the word tab.");
    }
    return text.charAt(0);
  }
}
