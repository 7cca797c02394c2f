package org.upstate.catalog.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.table.Table;
import org.upstate.engine.fuzzy.Estimate;

/** Collects the measures table of a design, one measure after another. */
final class DesignMeasures {
  private final String system;
  private final double[] alphas;
  private final List<MeasureTable.Entry> entries = new ArrayList<>();

  /** The alphas rise. */
  DesignMeasures(String system, double[] alphas) {
    this.system = system;
    this.alphas = alphas;
  }

  void add(String measure, double value) {
    entries.add(new MeasureTable.Entry(system, measure, Double.NaN, 1, Estimate.crisp(value)));
  }

  /** One row for each alpha. A cut holds those above it, whatever a search's last digits say. */
  <T> void add(String measure, List<T> cuts, Function<T, Estimate> part) {
    Estimate[] nested = cuts.stream().map(part).toArray(Estimate[]::new);
    for (int i = nested.length - 2; i >= 0; i--) {
      nested[i] =
          new Estimate(
              nested[i].value(),
              Math.min(nested[i].low(), nested[i + 1].low()),
              Math.max(nested[i].high(), nested[i + 1].high()));
    }
    for (int i = 0; i < nested.length; i++) {
      entries.add(new MeasureTable.Entry(system, measure, Double.NaN, alphas[i], nested[i]));
    }
  }

  /** As {@link #add}, but an amount that is certain takes one row. */
  <T> void addAmount(String measure, List<T> cuts, Function<T, Estimate> part) {
    Estimate widest = part.apply(cuts.get(0));
    if (widest.low() == widest.high()) {
      add(measure, widest.value());
    } else {
      add(measure, cuts, part);
    }
  }

  Table build() {
    return MeasureTable.write(entries);
  }
}
