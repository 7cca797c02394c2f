package org.upstate.catalog.decision;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.internal.plant.DemandCheck;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.allocation.Allocation;
import org.upstate.engine.allocation.Design;
import org.upstate.engine.allocation.FuzzyAllocation;
import org.upstate.engine.allocation.Goal;
import org.upstate.engine.allocation.Problem;
import org.upstate.engine.allocation.Version;
import org.upstate.engine.ugf.Levels;

/** What Allocate Redundancy has to say about its answer. */
record AllocationWarnings(Monitor monitor) {
  /** {@code where} is empty, or a phrase with a leading space that names the cut. */
  void ofTarget(Goal goal, Allocation allocation, String where) {
    if (goal.target().isPresent() && !allocation.targetMet()) {
      Design best = allocation.chosen();
      monitor.warn(
          "The availability target of "
              + Numbers.format(goal.target().getAsDouble())
              + (allocation.proven() ? " cannot be met" : " was not met")
              + where
              + (allocation.proven()
                  ? ". The best that can be reached"
                  : ". The best that was found")
              + " within the limits is "
              + Numbers.brief(best.availability())
              + " (unavailability "
              + Numbers.brief(best.unavailability())
              + "), at a cost of "
              + Numbers.brief(best.cost())
              + ". The output is that design.");
    }
  }

  /** A register that serves as a catalogue may state dependence, which the search leaves out. */
  void ofDependence(Rows catalogue) {
    List<String> found =
        catalogue.unread().stream()
            .map(Column::heading)
            .filter(heading -> Stream.of("beta", "crews", "running").anyMatch(heading::isNamed))
            .map(Heading::name)
            .toList();
    if (!found.isEmpty()) {
      monitor.warn(
          catalogue.place()
              + ": "
              + Names.list(found)
              + " cannot be honoured here, so all units run, and fail and are repaired"
              + " independently. Check the design with Reliability Measures.");
    }
  }

  void ofProof(FuzzyAllocation found) {
    if (!found.assured().proven()) {
      monitor.warn(
          "There are too many designs to prove which is best, so this is the best that was"
              + " found. Fewer units or versions, or no mixing, may allow a proof.");
    } else if (!found.nominal().proven()) {
      monitor.warn(
          "The design for the nominal values is only the best that was found, so assurance_cost"
              + " may be too low.");
    }
  }

  void ofDemand(Catalogue catalogue, Problem problem) {
    double peak = DemandCheck.peak(problem.load());
    List<String> small =
        IntStream.range(0, problem.subsystems().size())
            .filter(
                s ->
                    problem.subsystems().get(s).stream()
                        .noneMatch(
                            version ->
                                Levels.meets(problem.maxUnits() * version.performance(), peak)))
            .mapToObj(s -> catalogue.shelves().get(s).subsystem())
            .toList();
    if (!small.isEmpty()) {
      monitor.warn(
          "Even with the most units allowed ("
              + problem.maxUnits()
              + "), these subsystems cannot deliver a demand of "
              + Numbers.brief(peak)
              + ": "
              + Names.list(small)
              + ".");
    }
    DemandCheck.warnIfSlight(
        problem.subsystems().stream().flatMap(List::stream).mapToDouble(Version::performance),
        problem.load(),
        monitor);
  }
}
