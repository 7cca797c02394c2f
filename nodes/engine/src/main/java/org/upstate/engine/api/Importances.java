package org.upstate.engine.api;

import java.util.List;
import org.upstate.engine.UpstateException;
import org.upstate.engine.importance.CutSetSolver;
import org.upstate.engine.importance.CutSets;
import org.upstate.engine.importance.Importance;
import org.upstate.engine.importance.ImportanceMeasure;
import org.upstate.engine.importance.ImportanceSolver;
import org.upstate.engine.unit.When;

/**
 * Which units matter to the system of an {@link Analysis}, against its demand and with its alphas
 * and its monitor. Ranges are always those that the parameters attain.
 *
 * <pre>{@code
 * Importances units = Importances.of(station);
 * List<Importance> ranking = units.measures(List.of(ImportanceMeasure.CRITICALITY), When.longRun());
 * CutSets cuts = units.cutSets(When.longRun(), 3, 100);
 * }</pre>
 *
 * <p>A common cause is a unit of its own. A block with crews or standby counts as one unit, with a
 * warning.
 */
public final class Importances {
  private final Analysis analysis;

  private Importances(Analysis analysis) {
    this.analysis = analysis;
  }

  public static Importances of(Analysis analysis) {
    return new Importances(analysis);
  }

  /**
   * The importances by measure, by unit from the most important, by time and by alpha.
   *
   * @throws UpstateException if there is no measure, all units depend on each other, an uncertain
   *     parameter is in a duration or both in a rate and a level, or the work passes a limit
   * @throws CancellationException if the monitor cancels
   */
  public List<Importance> measures(List<ImportanceMeasure> measures, When when) {
    Gauges gauges = analysis.gauges();
    return ImportanceSolver.of(
        gauges.checked(),
        analysis.parameters(),
        measures,
        when,
        analysis.alphas(),
        gauges.monitor());
  }

  /**
   * Counts all minimal cut sets, and lists the most probable. Their probabilities have the range
   * over the cut of the lowest alpha.
   *
   * @param when the long run, or one time
   * @param maxOrder the most members of a listed set
   * @param maxSets the most sets in the list
   * @throws UpstateException if an argument is out of range, there are several demands, all units
   *     depend on each other, or a diagram passes its limit
   * @throws CancellationException if the monitor cancels
   */
  public CutSets cutSets(When when, int maxOrder, int maxSets) {
    Gauges gauges = analysis.gauges();
    CutSetSolver.Query query =
        new CutSetSolver.Query(when, maxOrder, maxSets, analysis.alphas()[0]);
    return CutSetSolver.of(gauges.checked(), analysis.parameters(), query, gauges.monitor());
  }
}
