package org.upstate.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.upstate.catalog.page.Html;

/** Where a report goes. It replaces an earlier one, but never a file that Upstate did not write. */
public final class ReportFile {
  public static final String NAME = "report.html";

  private static final int HEAD = 200;

  private ReportFile() {}

  /** The first of report.html, report-2.html ... that is free, or is a report. */
  public static Path in(Path folder) {
    Path file = folder.resolve(NAME);
    for (int number = 2; Files.exists(file) && !isReport(file); number++) {
      file = folder.resolve("report-" + number + ".html");
    }
    return file;
  }

  private static boolean isReport(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.UTF_8).contains(Html.GENERATOR);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
