package org.upstate.catalog.markov;

import java.util.Optional;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.catalog.schema.LawFields;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;

/** The columns of the components table that state laws of time and proof tests. */
final class RegisterLaws {
  private static final Absence CONSTANT_FAILURES =
      Absence.of("failure rates are constant", Absence.Evidence.NAME);
  private static final Absence CONSTANT_REPAIRS =
      Absence.of("repair rates are constant", Absence.Evidence.NAME);
  private static final Absence SEEN =
      Absence.of("each failure is seen at once", Absence.Evidence.NAME);

  static final Field FAILURE_LAW =
      Field.name(
              "failure_law",
              "The law of the time to failure: "
                  + LawFields.LAWS
                  + ". Empty means a constant rate.")
          .called("failure distribution", "life distribution", "life law")
          .perhaps("law", "distribution")
          .otherwise(CONSTANT_FAILURES)
          .added();
  static final Field FAILURE_SHAPE =
      Field.formula("failure_shape", LawFields.SHAPE_HELP)
          .called("weibull shape", "weibull beta", "life shape")
          .perhaps("shape")
          .otherwise(CONSTANT_FAILURES)
          .added();
  static final Field FAILURE_SCALE =
      Field.formula(
              "failure_scale", LawFields.SCALE_HELP + " `mttf`, the mean, may be given instead.")
          .holding(Quantity.TIME)
          .called("weibull scale", "weibull eta", "characteristic life", "life scale")
          .perhaps("scale", "eta")
          .otherwise(CONSTANT_FAILURES)
          .added();
  static final Field REPAIR_LAW =
      Field.name(
              "repair_law",
              "The law of the time to repair, after which the unit is as good as new.")
          .called("repair distribution")
          .otherwise(CONSTANT_REPAIRS)
          .added();
  static final Field REPAIR_SHAPE =
      Field.formula("repair_shape", "That law's shape.").otherwise(CONSTANT_REPAIRS).added();
  static final Field REPAIR_SCALE =
      Field.formula("repair_scale", "That law's scale. `mttr`, the mean, may be given instead.")
          .holding(Quantity.TIME)
          .otherwise(CONSTANT_REPAIRS)
          .added();
  static final Field TEST_INTERVAL =
      Field.formula(
              "test_interval",
              "The time between proof tests. A failure then stays hidden until the next test, and"
                  + " `mttr` may be 0.")
          .holding(Quantity.TIME)
          .called("proof test interval", "proof test period", "test period")
          .perhaps("ti", "t1", "inspection interval")
          .labelled("Proof-test interval")
          .otherwise(SEEN)
          .added();
  static final Field FIRST_TEST =
      Field.formula(
              "first_test",
              "The time of the first test, to stagger the tests of several units. Empty means one"
                  + " interval.")
          .holding(Quantity.TIME)
          .called("first proof test")
          .perhaps("test offset")
          .otherwise(Absence.of("each first test is after one interval", Absence.Evidence.NAME))
          .added();

  private RegisterLaws() {}

  /** The row's tests, if it has any. */
  static Optional<Clock> tests(Rows rows, int row, FormulaReader formulas) {
    if (!rows.has(TEST_INTERVAL, row)) {
      if (rows.has(FIRST_TEST, row)) {
        throw rows.refusal(FIRST_TEST, row, "A first test needs a 'test_interval'.");
      }
      return Optional.empty();
    }
    Formula interval = formulas.readPositive(rows, TEST_INTERVAL, row, "test interval");
    return Optional.of(
        new Clock.Tests(
            interval,
            rows.has(FIRST_TEST, row) ? formulas.read(rows, FIRST_TEST, row, "time") : interval));
  }
}
