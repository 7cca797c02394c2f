package org.upstate.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.FileFailure;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/**
 * KNIME's CSV Reader, where it does no more than {@code --in} would: it reads all rows and columns
 * of one file in the workflow's data area.
 *
 * @param file its path from the workflow's folder
 */
record CsvSource(String file) {
  static final String FACTORY =
      "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

  /** The file, unless this is another node or has a setting that only KNIME can honour. */
  static Optional<CsvSource> of(String factory, Config stored) {
    if (!factory.equals(FACTORY)) {
      return Optional.empty();
    }
    try {
      Config model = StoredSettings.model(stored);
      Config selection = model.config("settings").config("file_selection");
      Config path = selection.config("path");
      boolean plain =
          path.text("file_system_type").equals("RELATIVE")
              && path.text("file_system_specifier").equals("knime.workflow.data")
              && selection.config("filter_mode").text("filter_mode").equals("FILE")
              && keepsRows(model)
              && keepsCells(model)
              && keepsColumns(model);
      return plain ? Optional.of(new CsvSource("data/" + path.text("path"))) : Optional.empty();
    } catch (UpstateException otherSettings) {
      return Optional.empty();
    }
  }

  Table read(Path workflow, Function<InputStream, Table> reader) {
    try (WorkflowFiles files = WorkflowFiles.open(workflow);
        InputStream in = files.open(file)) {
      return reader.apply(in);
    } catch (IOException failure) {
      throw FileFailure.of("read", Names.quote(file), failure);
    } catch (UpstateException refusal) {
      throw refusal.at(Names.quote(file));
    }
  }

  private static boolean keepsRows(Config model) {
    Config settings = model.config("settings");
    Config limits = model.config("limit_rows");
    return settings.flag("has_column_header")
        && settings.text("comment_char").replace("\0", "").isEmpty()
        && settings.flag("use_line_break_row_delimiter")
        && !limits.flag("skip_lines")
        && !limits.flag("skip_data_rows")
        && !limits.flag("limit_data_rows");
  }

  private static boolean keepsCells(Config model) {
    Config advanced = model.config("advanced_settings");
    String charset = model.config("encoding").textOrNull("charset");
    return model.config("settings").text("quote_char").equals("\"")
        && model.config("settings").text("quote_escape_char").equals("\"")
        && advanced.text("quote_option").equals("REMOVE_QUOTES_AND_TRIM")
        && advanced.text("decimal_separator").equals(".")
        && advanced.text("thousands_separator").replace("\0", "").isEmpty()
        && (charset == null || charset.equals("UTF-8"));
  }

  private static boolean keepsColumns(Config model) {
    Config changes =
        model.configOrEmpty("table_spec_config_Internals").configOrEmpty("table_transformation");
    return !model.config("settings").flag("has_row_id")
        && !model.config("advanced_settings").flag("append_path_column_Internals")
        && (!changes.has("columns")
            || (changes.config("unknown_columns_transformation").flag("keep")
                && changes.config("columns").configs().values().stream()
                    .filter(entry -> entry.has("external_spec"))
                    .allMatch(CsvSource::isUnchanged)));
  }

  private static boolean isUnchanged(Config column) {
    return column.flag("keep")
        && column.text("name").equals(column.config("external_spec").text("name"));
  }
}
