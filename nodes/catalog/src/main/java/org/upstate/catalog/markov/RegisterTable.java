package org.upstate.catalog.markov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.ComponentDraft;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.catalog.schema.LawFields;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.parts.BetaFactor;

/** The components table, an asset register: one row for each unit that is up or down. */
final class RegisterTable {
  private static final Absence NO_FAILURES =
      Absence.of("nothing says how the units fail", Evidence.REFUSED, "failure_scale");
  private static final Absence NO_REPAIR =
      Absence.of(
          "units are never repaired",
          Evidence.ANY_FIGURES,
          "availability",
          "unavailability",
          "repair_scale");

  static final Field COMPONENT = UnitFields.component();
  static final Field FAILURE_RATE =
      Field.formula("failure_rate", "Failures per unit of working time. Give this or `mttf`.")
          .holding(Quantity.RATE)
          .called("lambda", "\u03bb", "fail rate", "hazard rate", "failures per", "fit", "fpmh")
          .called("failure rate \u03bb", "fit rate", "afr")
          .presumably("failure frequency")
          .otherwise(NO_FAILURES);
  static final Field MTTF =
      UnitFields.mttf("The mean time to failure, which leaves out the time in repair.")
          .otherwise(NO_FAILURES);
  static final Field REPAIR_RATE =
      Field.formula(
              "repair_rate", "Repairs per unit of down time, or 0 for none. Give this or `mttr`.")
          .holding(Quantity.RATE)
          .called(
              "mu",
              "\u03bc",
              "restoration rate",
              "recovery rate",
              "repair rate \u03bc",
              "repairs per")
          .otherwise(NO_REPAIR);
  static final Field MTTR = UnitFields.mttr("The mean time to repair.").otherwise(NO_REPAIR);
  private static final Field PERFORMANCE =
      UnitFields.withFormulas(
              UnitFields.performance("What the unit delivers while it works. Without it, 1."))
          .otherwise(Absence.of("each unit delivers 1", Evidence.UNEXPLAINED_FIGURES));
  private static final Field COUNT =
      UnitFields.count(
              "How many independent units the row stands for. Empty means 1. A structure that names"
                  + " the row gets them all, unless it gives a `count` of its own.")
          .otherwise(Absence.of("each row is one unit", Evidence.NAME))
          .added();
  private static final Field AVAILABILITY =
      UnitFields.availability("For a row without rates: the constant probability that it is up.")
          .otherwise(NO_FAILURES)
          .added();
  private static final Field UNAVAILABILITY =
      Field.formula("unavailability", "Or that it is down, such as a forced outage rate.")
          .called("forced outage rate", "for", "f.o.r.", "outage probability", "unavail")
          .presumably("efor", "eford", "pfd", "probability of failure", "failure probability")
          .otherwise(NO_FAILURES)
          .added();

  static final Input INPUT =
      Input.of(
          "components",
          "One row for each unit, as in an asset register.",
          COMPONENT,
          FAILURE_RATE,
          MTTF,
          REPAIR_RATE,
          MTTR,
          PERFORMANCE,
          COUNT,
          AVAILABILITY,
          UNAVAILABILITY,
          RegisterCauses.CAUSE,
          RegisterCauses.BETA,
          RegisterLaws.FAILURE_LAW,
          RegisterLaws.FAILURE_SHAPE,
          RegisterLaws.FAILURE_SCALE,
          RegisterLaws.REPAIR_LAW,
          RegisterLaws.REPAIR_SHAPE,
          RegisterLaws.REPAIR_SCALE,
          RegisterLaws.TEST_INTERVAL,
          RegisterLaws.FIRST_TEST);

  private static final LawFields FAILURE =
      new LawFields(
          RegisterLaws.FAILURE_LAW, RegisterLaws.FAILURE_SHAPE, RegisterLaws.FAILURE_SCALE, MTTF);
  private static final LawFields REPAIR =
      new LawFields(
          RegisterLaws.REPAIR_LAW, RegisterLaws.REPAIR_SHAPE, RegisterLaws.REPAIR_SCALE, MTTR);

  /** Two figures for one thing, of which one is printed with few digits, agree this well. */
  private static final double AGREEMENT = 0.05;

  private final Rows rows;
  private final FormulaReader formulas;
  private final double[] nominal;
  private final RegisterCauses causes;
  private final Model model;
  private final Map<String, Component> components = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final IntStream.Builder contradicted = IntStream.builder();
  private final IntStream.Builder mostlyDown = IntStream.builder();

  RegisterTable(Rows rows, Parameters parameters, Monitor monitor) {
    this.rows = rows;
    formulas = new FormulaReader(parameters);
    nominal = parameters.nominal();
    causes = new RegisterCauses(rows, formulas);
    for (int row = 0; row < rows.size(); row++) {
      monitor.step(row, rows.size());
      add(row);
    }
    try {
      model = new Model(parameters, List.copyOf(components.values()), causes.build(monitor));
      BetaFactor.check(model);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
    int[] down = mostlyDown.build().toArray();
    if (down.length > 0 && rows.assumesHours()) {
      monitor.warn(
          rows.place(down)
              + ": The unit is down longer than it is up. Some figures state their unit of time and"
              + " others do not: state it for all of them.");
    }
    int[] found = contradicted.build().toArray();
    if (found.length > 0) {
      monitor.warn(
          rows.place(found)
              + ": The availability is not used, since the row has a rate or a mean time of"
              + " failure, and it is not what the row's failures and repairs give.");
    }
  }

  Model model() {
    return model;
  }

  Copies copies() {
    return new Copies(counts);
  }

  private void add(int row) {
    String name = rows.name(COMPONENT, row);
    ComponentDraft draft = new ComponentDraft(name);
    Formula performance =
        rows.has(PERFORMANCE)
            ? formulas.readAmount(rows, PERFORMANCE, row, "performance")
            : Formula.constant(1);
    int up = draft.addState("up", performance, nominal);
    Optional<Formula> unavailability = unavailability(row);
    boolean fails = rows.has(FAILURE_RATE, row) || rows.has(MTTF, row) || FAILURE.isUsed(rows, row);
    if (unavailability.isPresent() && !fails) {
      if (REPAIR.isUsed(rows, row) || rows.has(RegisterLaws.TEST_INTERVAL, row)) {
        throw rows.refusal(
            row,
            "A law of repair or a test needs a failure rate or law, and the row has only an"
                + " availability.");
      }
      Field given = rows.has(UNAVAILABILITY, row) ? UNAVAILABILITY : AVAILABILITY;
      draft.start(up, formulas.readProbability(rows, given, row, given.equals(UNAVAILABILITY)));
      draft.start(draft.addState("down", 0), unavailability.get());
    } else {
      draft.start(up, Formula.constant(1));
      double share = addTransitions(row, draft, up);
      if (share > 0.5 && share < 1) {
        mostlyDown.add(row);
      }
      if (unavailability.filter(given -> differ(given.value(nominal), share)).isPresent()) {
        contradicted.add(row);
      }
    }
    if (components.put(name, draft.build()) != null) {
      throw rows.refusal(
          COMPONENT,
          row,
          Names.quote(name) + " stands in an earlier row too. For identical units, use `count`.");
    }
    causes.add(row, name, fails);
    if (rows.has(COUNT, row) && rows.whole(COUNT, row, Limit.COPIES.most()) > 1) {
      counts.put(name, rows.whole(COUNT, row, Limit.COPIES.most()));
    }
  }

  /** Returns about the share of time that the unit is down. */
  private double addTransitions(int row, ComponentDraft draft, int up) {
    Clock failure = failure(rows, row, formulas);
    Optional<Clock> tests = RegisterLaws.tests(rows, row, formulas);
    int failed = draft.addState(tests.isPresent() ? "hidden" : "down", 0);
    draft.addTransition(up, failed, failure);
    double downTime = Double.POSITIVE_INFINITY;
    if (tests.isPresent()) {
      downTime = tests.get().formulas().get(0).value(nominal) / 2;
      if (isRepairedAtOnce(row)) {
        draft.addTransition(failed, up, tests.get());
      } else {
        int down = draft.addState("down", 0);
        Clock repair = clock(rows, row, REPAIR, REPAIR_RATE, formulas);
        draft.addTransition(failed, down, tests.get());
        draft.addTransition(down, up, repair);
        downTime += mean(repair);
      }
    } else if (REPAIR.isUsed(rows, row)
        || Stream.of(REPAIR_RATE, MTTR, REPAIR.scale()).anyMatch(rows::has)) {
      Clock repair = clock(rows, row, REPAIR, REPAIR_RATE, formulas);
      draft.addTransition(failed, up, repair);
      downTime = mean(repair);
    }
    return 1 / (1 + mean(failure) / downTime);
  }

  private boolean isRepairedAtOnce(int row) {
    if (REPAIR.isUsed(rows, row) || rows.has(REPAIR_RATE, row)) {
      return false;
    }
    if (!rows.has(MTTR, row)) {
      throw rows.refusal(
          MTTR, row, "A unit with tests needs a time to repair what they find. 0 means at once.");
    }
    return rows.column(MTTR).number(row) == 0;
  }

  private double mean(Clock clock) {
    return clock instanceof Clock.Delay delay
        ? delay.at(nominal).mean()
        : 1 / clock.formulas().get(0).value(nominal);
  }

  /** What ends the life of the unit in a row. */
  static Clock failure(Rows rows, int row, FormulaReader formulas) {
    return clock(rows, row, FAILURE, FAILURE_RATE, formulas);
  }

  private static Clock clock(
      Rows rows, int row, LawFields law, Field rate, FormulaReader formulas) {
    return law.isUsed(rows, row)
        ? law.read(rows, row, rate, formulas)
        : new Clock.Rate(rate(rows, row, rate, law.mean(), formulas));
  }

  private Optional<Formula> unavailability(int row) {
    Optional<Formula> complement =
        Optional.of(AVAILABILITY)
            .filter(field -> rows.has(field, row))
            .map(field -> formulas.readProbability(rows, field, row, true));
    if (!rows.has(UNAVAILABILITY, row)) {
      return complement;
    }
    Formula given = formulas.readProbability(rows, UNAVAILABILITY, row, false);
    if (complement
        .filter(other -> differ(other.value(nominal), given.value(nominal)))
        .isPresent()) {
      throw rows.refusal(
          UNAVAILABILITY, row, "It is not 1 minus the availability. Give one of them.");
    }
    return Optional.of(given);
  }

  private static Formula rate(
      Rows rows, int row, Field rate, Field meanTime, FormulaReader formulas) {
    String both = Names.quote(rate.name()) + " or " + Names.quote(meanTime.name());
    if (!rows.has(rate, row) && !rows.has(meanTime, row)) {
      throw rows.refusal(
          rows.has(meanTime) ? meanTime : rate,
          row,
          "The value is missing. Give " + both + "; a rate of 0 means never.");
    }
    if (!rows.has(meanTime, row)) {
      return formulas.read(rows, rate, row, "rate");
    }
    Formula inverse = formulas.readInverse(rows, meanTime, row);
    if (!rows.has(rate, row)) {
      return inverse;
    }
    Formula given = formulas.read(rows, rate, row, "rate");
    // A spreadsheet often works out one from the other, and then both are the same figure.
    double[] none = {};
    if (given.parameters().length + inverse.parameters().length > 0
        || !(Math.abs(given.value(none) - inverse.value(none)) <= 1e-6 * given.value(none))) {
      throw rows.refusal(
          meanTime,
          row,
          "Give "
              + both
              + ", not both, or leave the setting "
              + meanTime.name()
              + "_column or "
              + rate.name()
              + "_column empty.");
    }
    return given;
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > AGREEMENT * Math.max(a, b);
  }
}
