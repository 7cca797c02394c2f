package org.upstate.catalog.study;

import java.util.List;
import java.util.stream.Stream;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.fuzzy.Interval;

/** Collects the proven bounds that Reliability Measures sets beside its rows. */
final class OuterColumns {
  static final List<Heading> HEADINGS =
      List.of(Heading.number("outer_low"), Heading.number("outer_high"), Heading.text("proof"));

  private final TableBuilder cells = new TableBuilder(HEADINGS);

  /** Adds one row for each result, and returns the results without their proofs. */
  List<Analysis.Result> add(List<Analysis.Proven> results) {
    for (Analysis.Proven each : results) {
      cells.add(
          each.outer().map(Interval::low).orElse(null),
          each.outer().map(Interval::high).orElse(null),
          each.proof().toString());
    }
    return results.stream().map(Analysis.Proven::result).toList();
  }

  Table appendTo(Table measures) {
    return new Table(
        Stream.concat(measures.columns().stream(), cells.build().columns().stream()).toList());
  }
}
