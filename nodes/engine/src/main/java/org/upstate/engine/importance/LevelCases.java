package org.upstate.engine.importance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.levels.LevelRegions;
import org.upstate.engine.measure.FuzzyGauge;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.unit.When;

/**
 * A system at its nominal performances and demands, and at all others that change which states are
 * up.
 */
final class LevelCases {
  /** The most cases of one system. */
  static final int MOST = 1_000;

  private final FuzzyGauge fuzzy;
  private final Parameters parameters;
  private final Gauge nominal;

  /**
   * Warns where blocks stand in for their dependent units.
   *
   * @throws UpstateException if that would leave only one unit
   */
  LevelCases(FuzzyGauge fuzzy, Parameters parameters, Monitor monitor) {
    this.fuzzy = fuzzy;
    this.parameters = parameters;
    nominal = fuzzy.at(parameters.nominal());
    List<String> given = fuzzy.system().structure().units();
    List<String> used = nominal.system().structure().units();
    SortedSet<String> blocks = new TreeSet<>(used);
    blocks.removeAll(Set.copyOf(given));
    if (used.size() == 1) {
      fuzzy
          .system()
          .structure()
          .asBlocks()
          .ifPresent(all -> all.requireOwnCrews("A study of single units"));
    }
    if (!blocks.isEmpty()) {
      SortedSet<String> members = new TreeSet<>(given);
      members.removeAll(Set.copyOf(used));
      monitor.warn(
          "With shared crews or standby, "
              + Names.list(members)
              + " depend on each other, and have no results of their own. Each such block counts as"
              + " one unit: "
              + Names.list(blocks)
              + ".");
    }
  }

  Gauge nominal() {
    return nominal;
  }

  Gauge at(LevelRegions.Witness witness) {
    return fuzzy.at(witness.point());
  }

  /** The other cases, or nothing if they are too many. */
  Optional<LevelRegions.Found> others(double[] alphas, Monitor monitor) {
    return response()
        .filter(response -> parameters.uncertain(response.levelParameters()).length > 0)
        .map(response -> LevelRegions.of(response, parameters, alphas, MOST, monitor))
        .orElse(Optional.of(new LevelRegions.Found(List.of(), true)));
  }

  /**
   * Refuses what the cases do not cover.
   *
   * @throws UpstateException if an uncertain parameter is in a duration, or both in a level and in
   *     a rate
   */
  void requireSeparateParameters() {
    LevelResponse response = response().orElse(null);
    if (response == null) {
      return;
    }
    int[] inRates = nominal.system().parameters();
    int[] inLevels = response.levelParameters();
    IntStream both =
        Arrays.stream(inLevels).filter(each -> Arrays.binarySearch(inRates, each) >= 0);
    refuse(both.toArray(), "both in a rate and in a performance or the demand");
    refuse(Formula.parametersOf(fuzzy.demand().durations()), "in a duration of the demand");
  }

  private void refuse(int[] places, String where) {
    List<String> names =
        Arrays.stream(parameters.uncertain(places)).mapToObj(parameters.names()::get).toList();
    if (!names.isEmpty()) {
      throw new UpstateException(
          "Importances have no ranges over an uncertain parameter that is "
              + where
              + ": "
              + Names.list(names)
              + ". Write a number there, or a crisp parameter.");
    }
  }

  private Optional<LevelResponse> response() {
    return fuzzy.system().hasFixedLevels() && fuzzy.demand().parameters().length == 0
        ? Optional.empty()
        : fuzzy.response(Measure.UNAVAILABILITY, When.longRun(), parameters.nominal()).levels();
  }
}
