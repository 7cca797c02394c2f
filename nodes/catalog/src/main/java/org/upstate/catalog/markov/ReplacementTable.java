package org.upstate.catalog.markov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.maintenance.AgeReplacement;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Parameters;

/** The components table as Replacement Age reads it: each unit's life and costs. */
final class ReplacementTable {
  private static final String AT_ONCE = "a replacement takes no time";

  /** A column of the register that the policy cannot honour, and what it assumes instead. */
  private record Refused(Field field, String assumption) {
    static Refused of(Field like, String assumption) {
      String help = "Refused where it is filled, since the node assumes that " + assumption + ".";
      return new Refused(
          new Field(like.name(), like.kind(), false, help, like.reading())
              .otherwise(Absence.of(assumption, Absence.Evidence.NAME)),
          assumption);
    }

    /** No downtime and no common share are what is assumed. A repair rate of 0 is never. */
    boolean isStated(Rows rows, int row) {
      return rows.has(field, row)
          && (rows.column(field).number(row) != 0
              || field.name().equals(RegisterTable.REPAIR_RATE.name()));
    }
  }

  private static final List<Refused> REFUSED =
      List.of(
          Refused.of(RegisterTable.MTTR, AT_ONCE),
          Refused.of(RegisterTable.REPAIR_RATE, AT_ONCE),
          Refused.of(RegisterLaws.REPAIR_SCALE, AT_ONCE),
          Refused.of(RegisterLaws.TEST_INTERVAL, "each failure is seen at once"),
          Refused.of(RegisterCauses.BETA, "units have no common cause"));

  static final Input INPUT =
      Input.of(
          "components",
          "One row for each unit or class, as from Fit Lifetimes.",
          Stream.concat(
                  Stream.of(
                      RegisterTable.COMPONENT,
                      RegisterLaws.FAILURE_LAW,
                      RegisterLaws.FAILURE_SHAPE,
                      RegisterLaws.FAILURE_SCALE,
                      RegisterTable.MTTF,
                      RegisterTable.FAILURE_RATE,
                      ReplacementCosts.OWN_PLANNED,
                      ReplacementCosts.OWN_FAILURE),
                  REFUSED.stream().map(Refused::field))
              .toArray(Field[]::new));

  private ReplacementTable() {}

  static List<AgeReplacement> read(Run run) {
    Parameters parameters = BuildMarkovModel.parameters(run);
    FormulaReader formulas = new FormulaReader(parameters);
    ReplacementCosts costs = new ReplacementCosts(run, formulas);
    Rows rows = run.rows(INPUT);
    Map<String, AgeReplacement> units = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      run.monitor().checkCancelled();
      String name = rows.name(RegisterTable.COMPONENT, row);
      if (units.containsKey(name)) {
        throw rows.refusal(
            RegisterTable.COMPONENT, row, Names.quote(name) + " stands in an earlier row too.");
      }
      refuseWhatIsNotHonoured(rows, row);
      Clock life = RegisterTable.failure(rows, row, formulas);
      ReplacementCosts.Pair pair = costs.of(name, rows, row);
      try {
        units.put(name, new AgeReplacement(name, life, pair.planned(), pair.failure(), parameters));
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place(row));
      }
    }
    costs.warnOfUnused(units.keySet(), run.monitor());
    return List.copyOf(units.values());
  }

  private static void refuseWhatIsNotHonoured(Rows rows, int row) {
    for (Refused column : REFUSED) {
      if (column.isStated(rows, row)) {
        throw rows.refusal(
            column.field(),
            row,
            "Replacement Age assumes that "
                + column.assumption()
                + ". To accept that, leave the setting "
                + column.field().name()
                + "_column empty"
                + (column.assumption().equals(AT_ONCE)
                    ? ", and count the downtime into the costs."
                    : "."));
      }
    }
  }
}
