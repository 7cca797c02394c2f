package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TimeUnit;

/** The setting that chooses a node's unit of time, and the column that hands it on. */
public final class TimeUnits {
  /** The unit of a row's times, rates and results. It is empty where nothing has stated one. */
  public static final Field COLUMN =
      Field.name("time_unit", "The unit of the table's times and rates, if it is known.").carried();

  static final Setting<Optional<TimeUnit>> SETTING =
      Setting.oneOf("time_unit", "Time unit", choices())
          .map(
              word -> Arrays.stream(TimeUnit.values()).filter(u -> word.equals("" + u)).findFirst())
          .group("Time")
          .help(
              "Figures that state a unit, as in `MTTR (h)` or `5 years`, are converted to this one."
                  + " The others are taken to be in it.");

  static final Heading HEADING = Heading.text(COLUMN.name());

  private TimeUnits() {}

  static Table appendTo(Table table, TimeUnit unit) {
    Column column = new Column(HEADING);
    String word = unit.toString();
    for (int row = 0; row < table.rows(); row++) {
      column.add(word);
    }
    return new Table(Stream.concat(table.columns().stream(), Stream.of(column)).toList());
  }

  private static List<Choice<String>> choices() {
    List<Choice<String>> choices = new ArrayList<>();
    choices.add(
        Choice.of(
            "auto", "From the tables", "The unit that all stated ones share, or else hours."));
    for (TimeUnit unit : TimeUnit.values()) {
      String word = unit.toString();
      String label = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
      choices.add(Choice.of(word, label, "Rates are per " + unit.singular() + "."));
    }
    return choices;
  }
}
