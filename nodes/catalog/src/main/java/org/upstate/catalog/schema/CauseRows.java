package org.upstate.catalog.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.CommonCause;
import org.upstate.engine.model.Model;
import org.upstate.engine.parts.BetaFactor;

/**
 * The common causes in a model table. Each member has a row of the kind {@code cause}, and names
 * its cause on all its rows. So a table that loses those rows, or the columns, is refused.
 */
final class CauseRows {
  static final String KIND = "cause";
  static final Field BETA =
      Field.formula("common_beta", "The share of the failure rate that is due to that cause.")
          .carried();

  private CauseRows() {}

  /** The model with the causes in the chosen rows. */
  static Model read(Rows rows, IntPredicate chosen, Model independent) {
    Map<String, String> marks =
        new LinkedHashMap<>(
            CauseMarks.read(rows, ModelAssembler.COMPONENT, MeasureTable.DEFAULT_COMPONENT)
                .byComponent());
    FormulaReader formulas = new FormulaReader(independent.parameters());
    Map<String, Map<String, Formula>> causes = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      if (!chosen.test(row)) {
        continue;
      }
      String member = rows.name(ModelAssembler.COMPONENT, row);
      if (!rows.has(CauseMarks.COLUMN, row) || !rows.has(BETA, row)) {
        throw rows.refusal(
            row,
            Names.quote(member)
                + " has a common cause, but its 'common_cause' or 'common_beta' is missing. Keep"
                + " all columns of a model, as by their union in a Concatenate node.");
      }
      if (marks.remove(member) == null) {
        throw rows.refusal(row, "An earlier row gives " + Names.quote(member) + " its cause.");
      }
      causes
          .computeIfAbsent(rows.name(CauseMarks.COLUMN, row), name -> new LinkedHashMap<>())
          .put(member, formulas.readProbability(rows, BETA, row, false));
    }
    if (!marks.isEmpty()) {
      throw rows.refusal(
          "There is a 'common_cause', but no row of the kind 'cause', for "
              + Names.list(marks.keySet())
              + ". Keep all rows of a component.");
    }
    try {
      Model model =
          new Model(independent.parameters(), independent.components(), CommonCause.allOf(causes));
      BetaFactor.check(model);
      return model;
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
  }

  /** Adds the rows, which must be the last. Their first two cells are the kind and the member. */
  static void addRows(Model model, TableBuilder table, int columns) {
    for (CommonCause cause : model.causes()) {
      for (String member : cause.betas().keySet()) {
        Object[] cells = new Object[columns];
        cells[0] = KIND;
        cells[1] = member;
        table.add(cells);
      }
    }
  }

  /** The table with the two columns, where the model has a cause. */
  static Table withColumns(Model model, Table table) {
    if (model.causes().isEmpty()) {
      return table;
    }
    Map<String, String> marks = new LinkedHashMap<>();
    model
        .causes()
        .forEach(cause -> cause.betas().keySet().forEach(m -> marks.put(m, cause.name())));
    Column betas = new Column(Heading.text(BETA.name()));
    while (betas.size() < table.rows() - marks.size()) {
      betas.add(null);
    }
    model.causes().forEach(cause -> cause.betas().values().forEach(b -> betas.add(b.toString())));
    List<Column> marked = new CauseMarks(marks).appendTo(table).columns();
    return new Table(Stream.concat(marked.stream(), Stream.of(betas)).toList());
  }
}
