package org.upstate.catalog.study;

import java.util.List;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.schema.StructureTable;
import org.upstate.catalog.table.Result;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.Importances;
import org.upstate.engine.importance.Importance;
import org.upstate.engine.importance.ImportanceMeasure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.unit.When;

/** The node Importance Measures. */
final class ImportanceMeasures {
  static final Input STRUCTURE =
      StructureTable.input(
          "How the components form a system: a block diagram, a fault tree or a network.");
  private static final Input LOAD_CURVE =
      DemandTable.formulaInput(
          "A load curve, which replaces the demand setting. The system is then down for the share"
              + " of the time in which it misses the load.");

  private static final List<Choice<ImportanceMeasure>> CHOICES =
      List.of(
          Choice.of(
              ImportanceMeasure.CRITICALITY,
              "Criticality",
              "The share of the system's downtime that would go if the unit never failed. It shows"
                  + " what to improve first."),
          Choice.of(
              ImportanceMeasure.BIRNBAUM,
              "Birnbaum",
              "The probability that the unit decides whether the system is up. It does not depend"
                  + " on how reliable the unit itself is."),
          Choice.of(
              ImportanceMeasure.FUSSELL_VESELY,
              "Fussell-Vesely",
              "The share of the system's downtime in which a minimal cut set with the unit is down."
                  + " For units that are either up or down."),
          Choice.of(
              ImportanceMeasure.RAW,
              "Risk achievement worth",
              "How many times the unavailability grows while the unit is out. It shows what not to"
                  + " take out of service."),
          Choice.of(
              ImportanceMeasure.RRW,
              "Risk reduction worth",
              "How many times the unavailability would shrink if the unit never failed."));

  private static final Setting<List<ImportanceMeasure>> MEASURES =
      Setting.someOf("measures", "Measures", CHOICES, CHOICES.stream().map(Choice::value).toList())
          .notEmpty("It needs at least one measure.")
          .group("Result")
          .help("How the units are ranked.");

  static final Node NODE =
      Node.declare(
              "importance",
              "Importance Measures",
              "Ranks the units by how much they matter to the system's downtime.")
          .description(
              """
              Each measure compares the system's unavailability with what it would be if one unit were always at its best,
              or always at its worst. For units that are never repaired, give the mission time. Plot Ranking draws the
              result.

              A unit with a count gets the importance of one of its copies. A unit that several blocks share is one unit. A
              common cause is a unit of its own. Units that share repair crews or stand by depend on each other, so their
              block counts as one unit, with a warning.

              A risk reduction worth is infinite where the system cannot fail without the unit. A measure that would be
              0 / 0, as at time 0, is left missing.

              With uncertain parameters, `low` and `high` are the extremes that the measure itself reaches. They can lie
              inside the parameters' ranges, and the node warns when its search is in doubt. Where the ranges of two units
              overlap, the data may not settle which matters more.
              """)
          .inputs(ModelTable.INPUT, STRUCTURE, LOAD_CURVE)
          .outputs(
              MeasureTable.output(
                  "One row for each measure, unit, time and alpha. The most important unit comes"
                      + " first."))
          .settings(
              MEASURES, SolveOptions.TIMES_OR_LONG_RUN, DemandTable.DEMAND, SolveOptions.ALPHAS)
          .runs(ImportanceMeasures::run);

  private ImportanceMeasures() {}

  static boolean hasNoRows(Run run) {
    return run.rows(ModelTable.INPUT).size() == 0 && run.rows(STRUCTURE).size() == 0;
  }

  /** The system at the ports, against the demand of the setting or of a port. */
  static Analysis analysis(Run run) {
    Study study = Study.read(run, Method.AUTO);
    return study.analysis(study.subjects().get(0), List.of(), run.monitor());
  }

  private static List<Result> run(Run run) {
    if (hasNoRows(run)) {
      return List.of(MeasureTable.write(List.of()));
    }
    List<Importance> found =
        Importances.of(analysis(run).withAlphas(run.get(SolveOptions.ALPHAS)))
            .measures(run.get(MEASURES), When.of(run.get(SolveOptions.TIMES_OR_LONG_RUN)));
    return List.of(MeasureTable.write(found.stream().map(ImportanceMeasures::entry).toList()));
  }

  private static MeasureTable.Entry entry(Importance each) {
    return new MeasureTable.Entry(
        each.unit(), each.measure().toString(), each.time(), each.alpha(), each.estimate());
  }
}
