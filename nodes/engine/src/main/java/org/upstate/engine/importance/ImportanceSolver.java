package org.upstate.engine.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.bounds.Doubt;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.importance.Conditionals;
import org.upstate.engine.internal.importance.CutCubes;
import org.upstate.engine.internal.importance.FailureDiagram;
import org.upstate.engine.internal.importance.Ratio;
import org.upstate.engine.internal.importance.RatioBounds;
import org.upstate.engine.internal.importance.UnitRatios;
import org.upstate.engine.internal.levels.LevelRegions;
import org.upstate.engine.measure.FuzzyGauge;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.unit.When;

/** Finds the {@link Importance} of every unit of a system. */
public final class ImportanceSolver {
  /** The most branches that the searches may visit, with one sample for each bound. */
  private static final long MOST_STEPS = 50_000_000_000L;

  /** What a survey costs, in bounds. */
  private static final int SURVEY = 13;

  /**
   * What is asked.
   *
   * @param cases how many sets of levels share the limit on the work
   */
  private record Question(Parameters parameters, When when, ImportanceTable table, int cases) {}

  private final FailureDiagram system;
  private final ImportanceTable table;
  private final double[][] probabilities;

  /** The last of the alphas whose cut holds these levels. */
  private final int lastLevel;

  private final boolean isNominal;
  private final Monitor monitor;
  private final List<RatioBounds> searches = new ArrayList<>();

  /** Takes the rising alphas whose cuts hold the gauge's levels. */
  private ImportanceSolver(
      Question question, Gauge gauge, double[] alphas, boolean isNominal, Monitor monitor) {
    this.isNominal = isNominal;
    this.monitor = monitor.withoutProgress();
    table = question.table();
    lastLevel = alphas.length - 1;
    system = new FailureDiagram(gauge, this.monitor);
    Parameters parameters = question.parameters();
    probabilities =
        system.kinds().probabilities(question.when(), parameters.nominal(), this.monitor);
    system.warnOfLastingFailures(question.when(), probabilities[0], monitor);
    if (parameters.uncertain(gauge.system().parameters()).length > 0) {
      prepareSearches(question, alphas);
    }
  }

  /**
   * The importances by measure, by unit from the most important, by time and by alpha.
   *
   * @param alphas rising
   * @throws UpstateException if there is no measure, all units depend on each other, an uncertain
   *     parameter is in a duration or both in a rate and a level, or the work passes a limit
   */
  public static List<Importance> of(
      FuzzyGauge gauge,
      Parameters parameters,
      List<ImportanceMeasure> measures,
      When when,
      double[] alphas,
      Monitor monitor) {
    if (measures.isEmpty()) {
      throw new UpstateException("Ask for at least one measure.");
    }
    Limit.checkOutput(
        (double) gauge.system().units().size()
            * measures.size()
            * Math.max(1, when.times().length)
            * alphas.length);
    LevelCases cases = new LevelCases(gauge, parameters, monitor);
    List<LevelRegions.Witness> others = otherLevels(cases, alphas, monitor);
    ImportanceTable table = new ImportanceTable(measures, when, alphas);
    Question question = new Question(parameters, when, table, 1 + others.size());
    try {
      new ImportanceSolver(question, cases.nominal(), alphas, true, monitor)
          .solve(monitor.part(0, question.cases()));
      for (int i = 0; i < others.size(); i++) {
        double[] reaching = Arrays.copyOf(alphas, others.get(i).level() + 1);
        new ImportanceSolver(question, cases.at(others.get(i)), reaching, false, monitor)
            .solve(monitor.part(1 + i, question.cases()));
      }
    } catch (OverBudget tooLarge) {
      throw new UpstateException(
          "The importances of "
              + Names.quote(gauge.system().name())
              + " need too large a decision diagram. Study its parts one at a time.",
          tooLarge);
    }
    return table.rows(monitor);
  }

  private static List<LevelRegions.Witness> otherLevels(
      LevelCases cases, double[] alphas, Monitor monitor) {
    cases.requireSeparateParameters();
    LevelRegions.Found found =
        cases
            .others(alphas, monitor)
            .orElseThrow(
                () ->
                    new UpstateException(
                        "The uncertain performances and demands make too many cases of which"
                            + " states are up: the limit is "
                            + Numbers.count(LevelCases.MOST)
                            + ". Narrow their ranges, or give them as numbers."));
    if (!found.complete()) {
      monitor.warn(
          "The search over the uncertain performances and demands could not rule out a further"
              + " case. Some parameters attain the bounds given, but the true range may be wider.");
    }
    return found.witnesses();
  }

  private void prepareSearches(Question question, double[] alphas) {
    double steps =
        2.0
            * (system.size() + system.units().size())
            * system.units().size()
            * table.wanted().stream().map(ImportanceSolver::searched).distinct().count()
            * probabilities.length
            * question.cases();
    if (steps * (2 * alphas.length + SURVEY) > MOST_STEPS) {
      throw new UpstateException(
          "The ranges of these importances are too much work: the limit is "
              + Numbers.count(MOST_STEPS)
              + " steps. Ask for fewer measures, times or alphas, or make the parameters crisp.");
    }
    CutCubes cubes = new CutCubes(system, question.parameters(), question.when(), alphas, monitor);
    for (int time = 0; time < probabilities.length; time++) {
      searches.add(
          new RatioBounds(cubes, time, probabilities[time], steps * 2 * alphas.length, monitor));
    }
  }

  private void solve(Monitor progress) {
    solveNominal(progress.part(0, 10));
    solveEachUnit(progress);
  }

  /** Takes the ratio at the nominal rates. */
  private void note(int unit, ImportanceMeasure measure, int time, Ratio.Value ratio) {
    table.attain(name(unit), measure, time, lastLevel, value(measure, ratio));
    if (isNominal) {
      table.setValue(name(unit), measure, time, value(measure, ratio));
    }
  }

  /** Criticality and the risk reduction worth rise with the same ratio. */
  private static ImportanceMeasure searched(ImportanceMeasure measure) {
    return measure == ImportanceMeasure.RRW ? ImportanceMeasure.CRITICALITY : measure;
  }

  private static double value(ImportanceMeasure measure, Ratio.Value ratio) {
    double above = ratio.numerator();
    double below = ratio.denominator();
    return switch (measure) {
      case BIRNBAUM, FUSSELL_VESELY -> Math.min(1, above / below);
      case CRITICALITY -> above / (above + below);
      case RAW -> Math.max(1, above / below);
      case RRW -> (above + below) / below;
    };
  }

  private void solveNominal(Monitor part) {
    for (int time = 0; time < probabilities.length; time++) {
      part.step(time, probabilities.length);
      Conditionals all = new Conditionals(system, probabilities[time], monitor);
      for (int unit : system.reported()) {
        for (ImportanceMeasure measure : table.measures()) {
          double rise = all.birnbaum(unit);
          Ratio.Value ratio =
              switch (measure) {
                case BIRNBAUM -> new Ratio.Value(rise, 1);
                case CRITICALITY, RRW -> new Ratio.Value(all.excess(unit), all.withBest(unit));
                case RAW ->
                    new Ratio.Value(
                        all.withBest(unit) + rise, all.withBest(unit) + all.excess(unit));
                case FUSSELL_VESELY -> new Ratio.Value(Double.NaN, 1);
              };
          note(unit, measure, time, ratio);
        }
      }
    }
  }

  private String name(int unit) {
    return system.units().get(unit).name();
  }

  /** Fussell-Vesely and all ranges need diagrams of the unit's own. */
  private void solveEachUnit(Monitor progress) {
    if (searches.isEmpty() && !table.wanted().contains(ImportanceMeasure.FUSSELL_VESELY)) {
      return;
    }
    UnitRatios ratios = new UnitRatios(system, monitor);
    int[] units = system.reported();
    for (int done = 0; done < units.length; done++) {
      progress.step(units.length / 9 + done, units.length / 9 + units.length);
      int unit = units[done];
      Map<ImportanceMeasure, Ratio> own = new EnumMap<>(ImportanceMeasure.class);
      if (table.wanted().contains(ImportanceMeasure.FUSSELL_VESELY)) {
        addFussellVesely(ratios, unit, own);
      }
      for (ImportanceMeasure measure :
          searches.isEmpty() ? Set.<ImportanceMeasure>of() : table.wanted()) {
        switch (searched(measure)) {
          case BIRNBAUM -> own.put(measure, ratios.birnbaum(unit));
          case CRITICALITY -> own.computeIfAbsent(searched(measure), any -> ratios.reduction(unit));
          case RAW -> own.put(measure, ratios.achievement(unit));
          default -> {}
        }
      }
      search(unit, own);
    }
  }

  private void addFussellVesely(UnitRatios ratios, int unit, Map<ImportanceMeasure, Ratio> own) {
    ImportanceMeasure measure = ImportanceMeasure.FUSSELL_VESELY;
    if (system.levels(unit).length > 2) {
      table.noteManyStates(name(unit));
      return;
    }
    try {
      Ratio ratio = ratios.fussellVesely(unit, table.mostFussellVeselySteps());
      for (int time = 0; time < probabilities.length; time++) {
        monitor.checkCancelled();
        note(unit, measure, time, ratio.value(probabilities[time]));
      }
      own.put(measure, ratio);
    } catch (OverBudget tooLarge) {
      table.giveUpFussellVesely();
    }
  }

  private void search(int unit, Map<ImportanceMeasure, Ratio> ratios) {
    List<ImportanceMeasure> keys = List.copyOf(ratios.keySet());
    Set<Doubt> doubts = Collections.synchronizedSet(EnumSet.noneOf(Doubt.class));
    List<List<RatioBounds.Range>> found =
        Parallel.map(
            keys.size() * searches.size(),
            task ->
                searches
                    .get(task / keys.size())
                    .of(Objects.requireNonNull(ratios.get(keys.get(task % keys.size()))), doubts));
    for (int task = 0; task < found.size(); task++) {
      for (ImportanceMeasure measure : table.wanted()) {
        List<RatioBounds.Range> ranges =
            searched(measure) == keys.get(task % keys.size()) ? found.get(task) : List.of();
        for (int level = 0; level < ranges.size(); level++) {
          int time = task / keys.size();
          table.attain(name(unit), measure, time, level, value(measure, ranges.get(level).low()));
          table.attain(name(unit), measure, time, level, value(measure, ranges.get(level).high()));
        }
      }
    }
    if (doubts.stream().anyMatch(doubt -> doubt != Doubt.NONE)) {
      table.noteDoubt(name(unit));
    }
  }
}
