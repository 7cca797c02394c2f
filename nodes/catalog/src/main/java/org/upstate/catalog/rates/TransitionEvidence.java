package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.log.LogSettings;
import org.upstate.catalog.internal.log.RowNotes;
import org.upstate.catalog.internal.log.StateLog;
import org.upstate.catalog.internal.log.StateNames;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.estimation.Inspections;
import org.upstate.engine.internal.estimation.Move;
import org.upstate.engine.internal.estimation.Observation;
import org.upstate.engine.internal.estimation.PanelFit;
import org.upstate.engine.internal.estimation.RateEstimate;
import org.upstate.engine.internal.estimation.StatusChanges;

/**
 * Sets a log of states against the list of transitions, completes the list, and estimates its rates
 * per unit of the log's times.
 */
record TransitionEvidence(Run run, StateLog log, StateNames states, TransitionList transitions) {
  List<RateEstimate> fromChanges() {
    StatusChanges changes =
        new StatusChanges(
            log.assets(), states.all().size(), log.start(), log.endOrLast(), monitor());
    RowNotes notes = new RowNotes(rows());
    notes.add(changes.afterWindow(), "Left out, since the time is after the window.");
    notes.add(
        changes.repeats(),
        "The asset already had this state, so no change was counted. A row may be missing. If the"
            + " rows are checks of the state, and not its changes, set observed to inspections.");
    notes.add(
        changes.ties(),
        "An asset has different states at one time. They were taken in the order of the log, each"
            + " as a change.");
    for (List<Observation> path : log.assets()) {
      if (Double.isFinite(log.start()) && path.get(0).time() > log.start()) {
        notes.add(
            path.get(0).row(),
            "This is the asset's first row, so it is watched only from here. If its state at"
                + " window_start is known, add a row for that.");
      }
    }
    Set<Move> possible = Set.copyOf(transitions.possibleMoves());
    changes.moves().forEach((move, rows) -> addSeen(move, rows, possible, notes));
    notes.report(monitor());
    warnOfEndStates();
    return changes.estimate(
        transitions.inLogUnits(log.perUnit()),
        transitions.parameters().size(),
        run.get(LogSettings.CONFIDENCE));
  }

  List<RateEstimate> fromInspections() {
    PanelFit.checkSize(states.all().size(), 0);
    Inspections inspections =
        new Inspections(
            log.assets(), states.all().size(), log.start(), log.end(), monitor().withoutProgress());
    RowNotes notes = new RowNotes(rows());
    notes.add(inspections.outsideWindow(), "Left out, since the time is outside the window.");
    notes.add(inspections.repeats(), "Left out, since the same inspection stands in another row.");
    notes.add(
        inspections.ties(),
        "An asset has different states at one time. That was taken as work done at the inspection,"
            + " in the order of the log, and adds to no rate.");
    for (List<Observation> path : log.assets()) {
      if (path.size() == 1) {
        notes.add(
            path.get(0).row(),
            "This is the asset's only row, so it adds nothing. If an earlier state is known, as"
                + " when it was new, add a row for that.");
      }
    }
    notes.report(monitor());
    if (run.isConnected(TransitionList.INPUT)) {
      refuseImpossible(inspections.moves());
    } else {
      inspections.moves().keySet().forEach(transitions::add);
      PanelFit.checkSize(states.all().size(), transitions.parameters().size());
      warnOfShortcuts();
    }
    warnOfEndStates();
    return PanelFit.estimate(
        inspections,
        transitions.inLogUnits(log.perUnit()),
        transitions.parameters().size(),
        run.get(LogSettings.CONFIDENCE),
        monitor());
  }

  private void addSeen(Move move, List<Integer> rows, Set<Move> possible, RowNotes notes) {
    if (transitions.has(move)) {
      if (!possible.contains(move)) {
        throw refusal(
            rows, "The asset goes " + states.describe(move) + ", whose rate is given as 0.");
      }
      return;
    }
    transitions.add(move);
    if (run.isConnected(TransitionList.INPUT)) {
      rows.forEach(
          row ->
              notes.add(
                  row,
                  "The table 'transitions' lacks this move, so it was added with a rate of its"
                      + " own."));
    }
  }

  private void refuseImpossible(Map<Move, List<Integer>> seen) {
    List<Move> possible = transitions.possibleMoves();
    seen.forEach(
        (move, rows) -> {
          if (!Inspections.connects(possible, move)) {
            throw refusal(
                rows,
                "The asset has gone "
                    + states.describe(move)
                    + " since its last inspection, but no moves in the table 'transitions' lead"
                    + " that way. Add one, or correct the state. After a renewal, give the asset a"
                    + " new name.");
          }
        });
  }

  /** A change between inspections may have passed through other states. */
  private void warnOfShortcuts() {
    List<Move> moves = transitions.possibleMoves();
    for (Move move : moves) {
      List<Move> others = new ArrayList<>(moves);
      others.remove(move);
      if (Inspections.connects(others, move)) {
        monitor()
            .warn(
                "Without a table 'transitions', every change between two inspections was fitted as"
                    + " a direct move, even that "
                    + states.describe(move)
                    + ", which may have passed through other states. List the moves that are"
                    + " possible.");
        return;
      }
    }
  }

  /** A list that the user made says on purpose which states are never left. */
  private void warnOfEndStates() {
    List<Move> moves = transitions.possibleMoves();
    Set<Integer> left = moves.stream().map(Move::from).collect(Collectors.toSet());
    List<String> ends =
        IntStream.range(0, states.all().size())
            .filter(state -> !left.contains(state) && !transitions.lists(state))
            .mapToObj(states.all()::get)
            .toList();
    if (!ends.isEmpty()) {
      monitor()
          .warn(
              "No asset was seen to leave "
                  + Names.list(ends)
                  + ", so the model never does. If it can, list that move in the table"
                  + " 'transitions'.");
    }
  }

  private UpstateException refusal(List<Integer> rows, String problem) {
    int[] sorted = rows.stream().mapToInt(Integer::intValue).sorted().toArray();
    return new UpstateException(rows().place(sorted) + ": " + problem);
  }

  private Rows rows() {
    return run.rows(StateLog.INPUT);
  }

  private Monitor monitor() {
    return run.monitor().part(1, 2);
  }
}
