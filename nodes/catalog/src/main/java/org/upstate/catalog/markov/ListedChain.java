package org.upstate.catalog.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.plant.OwnFailures;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.parts.BetaFactor;

/**
 * A chain that gets rows in a distribution table.
 *
 * @param grouping the chain's states that each row stands for
 * @param states the name of each row; empty where the rows are levels
 */
record ListedChain(
    String name, Component chain, Grouping grouping, List<String> states, double[] performance) {

  /**
   * Each component as it behaves on its own. Then, so that Compose UGF can join them exactly, each
   * member of a cause apart from that cause, and each cause.
   *
   * @param model whose performances are numbers
   */
  static List<ListedChain> of(Model model, BetaFactor split, boolean byState) {
    List<ListedChain> whole = new ArrayList<>();
    List<ListedChain> pieces = new ArrayList<>();
    Map<String, Double> best = new LinkedHashMap<>();
    for (Component component : model.components()) {
      ListedChain listed = of(component.name(), component, byState);
      String cause = split.causes().get(component.name());
      if (cause == null) {
        whole.add(listed);
        continue;
      }
      Component struck = split.withCause(component);
      whole.add(listed.solvedBy(struck));
      String own = new OwnFailures(component.name(), cause).name();
      pieces.add(of(own, split.apartFromCause(component), byState));
      best.merge(cause, struck.performance()[0], Math::max);
    }
    best.forEach(
        (cause, level) ->
            pieces.add(of(cause, delivering(split.cause(cause).orElseThrow(), level), byState)));
    whole.addAll(pieces);
    return whole;
  }

  private static ListedChain of(String name, Component chain, boolean byState) {
    return byState
        ? new ListedChain(
            name,
            chain,
            Grouping.eachState(chain.states().size()),
            chain.states(),
            chain.performance())
        : new ListedChain(name, chain, chain.byLevel(), List.of(), chain.levels());
  }

  /**
   * The same rows for a unit that is up or down, from a chain that is up in state 0 alone. A tested
   * unit is in its own failed state, or else in that of its cause.
   */
  private ListedChain solvedBy(Component struck) {
    int up = chain.startStates()[0];
    int size = chain.states().size();
    int[] rowOf = grouping.groupOfState();
    int[] rows =
        IntStream.range(0, struck.states().size())
            .map(s -> rowOf[chain.isMarkov() ? (s == 0 ? up : 1 - up) : (s < size ? s : s / size)])
            .toArray();
    return new ListedChain(
        name, struck, new Grouping(rows, grouping.groups()), states, performance);
  }

  /** An absent cause is shown with what its best member delivers. */
  private static Component delivering(Component cause, double level) {
    return cause.delivering(
        cause.name(),
        Arrays.stream(cause.performance())
            .map(own -> own == 0 ? 0 : level > 0 ? level : 1)
            .toArray());
  }
}
