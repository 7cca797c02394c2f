package org.upstate.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Notation;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;

/** Reads a CSV file into text columns, in one pass over its records. An empty cell is missing. */
public final class CsvReader {
  private final CsvOptions options;
  private final Monitor monitor;

  public CsvReader(CsvOptions options, Monitor monitor) {
    this.options = options;
    this.monitor = monitor;
  }

  /** Reads a file that starts with its header, and leaves every cell as it is written. */
  public static Table read(Path file) {
    return new CsvReader(CsvOptions.DETECT, Monitor.SILENT).read(file, List.of());
  }

  /** Reads a file for a port that wants these columns. */
  public Table read(Path file, List<WantedColumn> wanted) {
    try {
      if (Files.isDirectory(file)) {
        throw new UpstateException("This is a folder, not a CSV file.");
      }
      if (Files.isRegularFile(file)) {
        return parse(file, wanted);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return read(pipe, wanted);
      }
    } catch (IOException failure) {
      throw FileFailure.of("read", file, failure);
    } catch (UpstateException refusal) {
      throw refusal.at(file.toString());
    }
  }

  /** Reads a pipe by way of a copy, since finding the encoding takes a pass of its own. */
  public Table read(InputStream pipe, List<WantedColumn> wanted) {
    try {
      Path copy = Files.createTempFile("upstate", ".csv");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        pipe.transferTo(out);
        return parse(copy, wanted);
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException failure) {
      throw FileFailure.of("read", "the piped table", failure);
    }
  }

  private Table parse(Path file, List<WantedColumn> wanted) throws IOException {
    Charset charset = Encodings.of(file, options.encoding());
    try {
      Header header = Header.find(sample(file, charset), options.delimiter(), wanted);
      Table table = rows(file, charset, header);
      if (options.encoding() == null && charset.equals(Encodings.WINDOWS)) {
        monitor.warn(
            "The file is not UTF-8, and was read as Windows-1252. If names look wrong, name its"
                + " encoding with --encoding.");
      }
      return table;
    } catch (CharacterCodingException failure) {
      throw new UpstateException(
          "The text is not valid " + charset + ". Name its encoding with --encoding.", failure);
    }
  }

  private static String sample(Path file, Charset charset) throws IOException {
    char[] chars = new char[Header.SAMPLE];
    int length = 0;
    try (Reader reader = Files.newBufferedReader(file, charset)) {
      for (int count = 0; count >= 0 && length < chars.length; ) {
        count = reader.read(chars, length, chars.length - length);
        length += Math.max(count, 0);
      }
    }
    String sample = new String(chars, 0, length);
    Records.requireText(sample.indexOf(0) < 0);
    return sample;
  }

  private Table rows(Path file, Charset charset, Header header) throws IOException {
    int[] named =
        IntStream.range(0, header.names().size())
            .filter(i -> !header.names().get(i).isEmpty())
            .toArray();
    Notation notation = new Notation(header.delimiter(), options.decimal());
    List<Column> columns =
        Arrays.stream(named).mapToObj(i -> new Column(header.heading(i), notation)).toList();
    try (SeekableByteChannel channel = Files.newByteChannel(file);
        Reader reader =
            new InputStreamReader(Channels.newInputStream(channel), charset.newDecoder())) {
      reader.skip(header.offset());
      Records records = new Records(reader, header.delimiter());
      List<String> cells = new ArrayList<>();
      long firstShort = 0;
      try {
        records.next(cells);
        for (long count = 0; records.next(cells); count++) {
          if (isData(cells, header)) {
            append(cells, named, columns);
            if (firstShort == 0 && cells.size() < header.names().size()) {
              firstShort = header.linesAbove() + records.line();
            }
          }
          if (count % 50_000 == 0) {
            monitor.step(channel.position(), channel.size());
          }
        }
      } catch (UpstateException refusal) {
        throw refusal.at("Line " + (header.linesAbove() + records.line()));
      }
      if (firstShort > 0) {
        monitor.warn(
            "Line "
                + firstShort
                + " is the first with fewer cells than the header. The cells that such rows lack"
                + " were read as empty.");
      }
    }
    return new Table(columns);
  }

  private static boolean isData(List<String> cells, Header header) {
    int filled = Header.filled(cells);
    if (filled > header.names().size()) {
      throw new UpstateException(
          "There are "
              + filled
              + " cells, and the header has "
              + header.names().size()
              + ". Put quotes around a cell that holds the delimiter, such as a number with a"
              + " decimal comma, or name the delimiter with --delimiter.");
    }
    return filled > 0 && !header.isRepeatedBy(cells);
  }

  private static void append(List<String> cells, int[] named, List<Column> columns) {
    for (int i = 0; i < named.length; i++) {
      String cell = named[i] < cells.size() ? cells.get(named[i]) : "";
      columns.get(i).add(cell.isEmpty() ? null : FormulaGuard.remove(cell));
    }
  }
}
