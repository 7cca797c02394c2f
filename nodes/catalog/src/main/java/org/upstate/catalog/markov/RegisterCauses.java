package org.upstate.catalog.markov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.FormulaReader;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.CommonCause;

/** The columns of the components table that state common causes. */
final class RegisterCauses {
  private static final Absence INDEPENDENT =
      Absence.of("units fail independently", Absence.Evidence.NAME);

  static final Field CAUSE =
      Field.name(
              "cause",
              "The name of a common cause, which fails all units that have it at once, and all"
                  + " their copies. It needs a `beta`.")
          .called("common cause", "common cause group", "ccf", "ccf group", "cccg")
          .grouping()
          .labelled("Common cause")
          .otherwise(INDEPENDENT)
          .added();
  static final Field BETA =
      Field.formula(
              "beta",
              "The share of the unit's failure rate that is due to its `cause`, from 0 to 1.")
          .called("beta factor", "\u03b2", "\u03b2 factor", "ccf beta")
          .labelled("Common-cause share (beta)")
          .otherwise(INDEPENDENT)
          .added();

  private final Rows rows;
  private final FormulaReader formulas;
  private final Map<String, Map<String, Formula>> betas = new LinkedHashMap<>();
  private final IntStream.Builder withoutBeta = IntStream.builder();
  private final IntStream.Builder withoutCause = IntStream.builder();

  RegisterCauses(Rows rows, FormulaReader formulas) {
    this.rows = rows;
    this.formulas = formulas;
  }

  void add(int row, String component, boolean hasRate) {
    if (rows.has(CAUSE, row) && rows.has(BETA, row)) {
      Formula beta = formulas.readProbability(rows, BETA, row, false);
      if (!hasRate && !beta.isZero()) {
        throw rows.refusal(
            BETA,
            row,
            "It is a share of the failure rate, and the row has only an availability. Give it an"
                + " mttf and an mttr.");
      }
      betas
          .computeIfAbsent(rows.name(CAUSE, row), cause -> new LinkedHashMap<>())
          .put(component, beta);
    } else if (rows.has(CAUSE, row)) {
      withoutBeta.add(row);
    } else if (rows.has(BETA, row) && rows.column(BETA).number(row) != 0) {
      withoutCause.add(row);
    }
  }

  /** Leaves out a cause such as "none", in which no member has a share. Call it once. */
  List<CommonCause> build(Monitor monitor) {
    warn(withoutBeta, "A 'cause' without a 'beta'", monitor);
    warn(withoutCause, "A 'beta' without a 'cause'", monitor);
    betas.values().removeIf(shares -> shares.values().stream().allMatch(Formula::isZero));
    return CommonCause.allOf(betas);
  }

  private void warn(IntStream.Builder found, String subject, Monitor monitor) {
    int[] places = found.build().toArray();
    if (places.length > 0) {
      monitor.warn(
          rows.place(places)
              + ": "
              + subject
              + " changes nothing, so the unit fails independently of all others.");
    }
  }
}
