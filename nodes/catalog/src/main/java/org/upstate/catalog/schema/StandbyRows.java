package org.upstate.catalog.schema;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Standby;

/** The standby columns in the rows of one block. */
final class StandbyRows {
  static final Field RUNNING =
      Field.number(
              "running",
              "For standby: how many members run at once, the first ones to begin with. The others"
                  + " wait and deliver 0. One of the block's rows is enough. Empty means all.")
          .called("units running", "running units", "duty units")
          .perhaps("duty", "standby", "spares", "active")
          .labelled("Members running")
          .otherwise(Absence.of("all members run", Absence.Evidence.NAME))
          .added();
  static final Field DORMANCY =
      Field.formula(
              "dormancy",
              "A waiting member's failure rate as a share of its running one: 0 for cold standby,"
                  + " up to 1 for hot. Empty means 0.")
          .called("dormancy factor")
          .otherwise(Absence.of("waiting members do not fail", Absence.Evidence.NAME))
          .added();
  static final Field START_FAILURE =
      Field.formula(
              "start_failure",
              "The probability that a waiting member fails to start, and then needs repair. Empty"
                  + " means 0.")
          .called("failure to start", "fail to start", "start failure probability", "fts")
          .labelled("Failure to start")
          .otherwise(Absence.of("waiting members always start", Absence.Evidence.NAME))
          .added();

  private final String block;
  private final Rows rows;
  private final Optional<FormulaReader> formulas;
  private @Nullable Formula dormancy;
  private @Nullable Formula startFailure;

  /** A node without parameters refuses standby or only shows it. There, a formula is NaN. */
  StandbyRows(String block, Rows rows, Optional<FormulaReader> formulas) {
    this.block = block;
    this.rows = rows;
    this.formulas = formulas;
  }

  void add(int row) {
    dormancy = agreed(DORMANCY, row, dormancy);
    startFailure = agreed(START_FAILURE, row, startFailure);
  }

  /** Takes 0 where no row says how many members run. */
  Assembly applyTo(Assembly plain, int running, Monitor monitor) {
    Formula none = Formula.constant(0);
    Formula waiting = dormancy == null ? none : dormancy;
    Formula start = startFailure == null ? none : startFailure;
    if (running > plain.size()) {
      throw new UpstateException(
          "The block "
              + Names.quote(block)
              + " has "
              + plain.size()
              + " members with their copies, so 'running' cannot be "
              + running
              + ".");
    }
    if (running > 0 && running < plain.size()) {
      return plain.withStandby(new Standby(running, waiting, start));
    }
    if (!waiting.isZero() || !start.isZero()) {
      monitor.warn(
          rows.place()
              + ": All members of "
              + Names.quote(block)
              + " run, so its 'dormancy' and 'start_failure' change nothing. For standby, give"
              + " 'running' a number below that of the members.");
    }
    return plain;
  }

  private @Nullable Formula agreed(Field field, int row, @Nullable Formula earlier) {
    if (!rows.has(field, row)) {
      return earlier;
    }
    Formula own =
        formulas
            .map(reader -> reader.readProbability(rows, field, row, false))
            .orElseGet(() -> Formula.constant(rows.column(field).number(row)));
    if (earlier != null && !earlier.equals(own)) {
      throw rows.refusal(
          field,
          row,
          "An earlier row gives the block "
              + Names.quote(block)
              + " the "
              + field.name()
              + " "
              + earlier
              + ". All its rows must agree.");
    }
    return own;
  }
}
