package org.upstate.cli.csv;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Notation.DecimalMark;

/** What the user says about the form of CSV files. Null leaves a point to the file itself. */
public record CsvOptions(
    @Nullable Charset encoding, @Nullable Character delimiter, @Nullable DecimalMark decimal) {
  public static final CsvOptions DETECT = new CsvOptions(null, null, null);
}
