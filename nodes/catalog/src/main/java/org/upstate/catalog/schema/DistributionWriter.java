package org.upstate.catalog.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Limit;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;

/**
 * Writes the distribution table: the probability of each state or level, with both of its tails.
 */
public final class DistributionWriter {
  public static final List<Heading> HEADINGS =
      List.of(
          Heading.text("component"),
          Heading.number("time"),
          Heading.number("alpha"),
          Heading.text("state"),
          Heading.number("performance"),
          Heading.number("probability"),
          Heading.number("low"),
          Heading.number("high"),
          Heading.number("at_least_low"),
          Heading.number("at_least_high"),
          Heading.number("below_low"),
          Heading.number("below_high"));

  public DistributionWriter() {}

  /**
   * Which distribution a row belongs to.
   *
   * @param time NaN for the long run
   */
  public record Key(String component, double time, double alpha) {}

  private final Column[] columns = HEADINGS.stream().map(Column::new).toArray(Column[]::new);
  private long rows;

  public static Output output(String help) {
    return Output.table("distribution", help, HEADINGS).carrying(TimeUnits.COLUMN);
  }

  /**
   * Appends a row. Both tails are given so that neither must be taken as one minus the other.
   *
   * @param state null in a row that stands for a whole performance level
   * @param atLeast bounds on the probability of this performance or more
   * @param below bounds on the probability of less than this performance
   */
  public void add(
      Key key,
      @Nullable String state,
      double performance,
      Estimate probability,
      Interval atLeast,
      Interval below) {
    Limit.OUTPUT_ROWS.check((double) ++rows);
    columns[0].add(key.component());
    columns[1].addNumber(key.time());
    columns[2].addNumber(key.alpha());
    columns[3].add(state);
    columns[4].addNumber(performance);
    columns[5].addNumber(probability.value());
    columns[6].addNumber(probability.low());
    columns[7].addNumber(probability.high());
    columns[8].addNumber(atLeast.low());
    columns[9].addNumber(atLeast.high());
    columns[10].addNumber(below.low());
    columns[11].addNumber(below.high());
  }

  public Table build() {
    return new Table(List.of(columns));
  }
}
