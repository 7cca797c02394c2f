package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.joint.SeriesModules;
import org.upstate.engine.joint.UntilFailure;
import org.upstate.engine.model.Component;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * A system up to its first failure, as chains that never leave their failed state: one for each of
 * its {@link SeriesModules}, or one for all. Against a demand of 1, the availability of either form
 * is the system's reliability.
 */
final class FirstFailure {
  /** One chain of so few states is quick for every measure, and has the closest proofs. */
  private static final int FEW_STATES = 127;

  /** A state costs about so many times more in an integral over time than in a linear solve. */
  private static final int INTEGRAL_COST = 16;

  /** With more modules, each derivative of one chain for all would pass over too many rates. */
  private static final int FEW_MODULES = 16;

  private final MarkovSystem system;
  private final double demand;
  private final Monitor monitor;
  private final MarkovSystem modules;
  private final double[] copies;

  /** At most so many working states would one chain for all have. */
  private final double jointStates;

  private @Nullable Component joint;
  private @Nullable UpstateException tooLarge;

  /**
   * Builds the chain of each module.
   *
   * @throws UpstateException if one passes a {@link Limit}
   */
  FirstFailure(MarkovSystem system, double demand, Monitor monitor) {
    this.system = system;
    this.demand = demand;
    this.monitor = monitor;
    List<SeriesModules.Part> parts =
        SeriesModules.of(system.structure(), system.components(), demand, monitor);
    List<Component> chains = new ArrayList<>();
    List<Slot> slots = new ArrayList<>();
    Set<String> names = new HashSet<>();
    copies = new double[parts.size()];
    double states = 1;
    for (SeriesModules.Part part : parts) {
      Component chain = chain(part, names);
      Item item = new Leaf(chain.name());
      double own = chain.chain().states() - 1;
      copies[chains.size()] = 1;
      for (int place = part.copies().size() - 1; place >= 0; place--) {
        int count = part.copies().get(place);
        item = Assembly.of(chain.name(), Rule.SERIES, 0, List.of(new Slot(item, count)));
        own = lumped(own, count);
        copies[chains.size()] *= count;
      }
      states *= Math.max(1, own);
      chains.add(chain);
      slots.add(new Slot(item, 1));
    }
    jointStates = states;
    modules =
        new MarkovSystem(
            SystemStructure.of(Assembly.of(system.name(), Rule.SERIES, 0, slots)), chains);
    joint = copies.length == 1 && copies[0] == 1 ? chains.get(0) : null;
  }

  private Component chain(SeriesModules.Part part, Set<String> names) {
    try {
      Component chain =
          chain(new MarkovSystem(part.structure(), part.components()), part.demand(), monitor);
      String name = chain.name();
      for (int number = 2; !names.add(name); number++) {
        name = chain.name() + " (" + number + ")";
      }
      return new Component(
          name, chain.states(), chain.performance(), chain.chain(), chain.rates(), chain.initial());
    } catch (UpstateException refusal) {
      String what =
          part.stages().size() == 1
              ? "The block " + Names.quote(part.stages().get(0)) + " needs"
              : "The stages " + Names.list(part.stages()) + " share units, and so need";
      throw new UpstateException(what + " one joint chain. " + refusal.getMessage(), refusal);
    }
  }

  private static Component chain(MarkovSystem part, double demand, Monitor monitor) {
    return part.isChain()
        ? UntilFailure.of(part.components().get(0), demand, monitor)
        : UntilFailure.of(part.structure(), part.components(), demand, monitor);
  }

  /** In how many ways so many interchangeable copies can be spread over the states. */
  private static double lumped(double states, int count) {
    double ways = 1;
    for (int copy = 1; copy <= count && ways < Double.POSITIVE_INFINITY; copy++) {
      ways = ways * (states - 1 + copy) / copy;
    }
    return ways;
  }

  /** The form in which a measure is the cheaper. */
  MarkovSystem chains(Measure measure) {
    double most = FEW_STATES;
    if (measure == Measure.MTTF) {
      double apart = modules.components().stream().mapToDouble(c -> c.chain().states()).sum();
      most = Math.max(most, Math.min(INTEGRAL_COST * apart, (double) Limit.JOINT_STATES.most()));
    }
    boolean isOne = copies.length == 1 && copies[0] == 1;
    return isOne || (jointStates <= most && copies.length <= FEW_MODULES)
        ? jointIfItFits().map(MarkovSystem::of).orElse(modules)
        : modules;
  }

  /** The mean time to failure from the modules, or from one chain for all where that fails. */
  Evaluator meanOfModules() {
    Evaluator byModules = new SeriesMttf(modules, copies);
    return (assignment, near, watcher) -> {
      try {
        return byModules.at(assignment, null, watcher);
      } catch (UpstateException refusal) {
        Component whole =
            jointIfItFits()
                .orElseThrow(() -> refusal.at("The mttf of " + Names.quote(system.name())));
        return SeriesMttf.mean(whole).at(assignment, null, watcher);
      }
    };
  }

  /**
   * One chain for the whole system.
   *
   * @throws UpstateException if it passes a {@link Limit}
   */
  synchronized Component joint() {
    if (tooLarge != null) {
      throw tooLarge;
    }
    if (joint == null) {
      try {
        joint = chain(system, demand, monitor);
      } catch (UpstateException refusal) {
        tooLarge = refusal;
        throw refusal;
      }
    }
    return joint;
  }

  Optional<Component> jointIfItFits() {
    try {
      return Optional.of(joint());
    } catch (UpstateException refusal) {
      return Optional.empty();
    }
  }
}
