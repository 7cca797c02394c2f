package org.upstate.engine.internal.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Shape;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.Behaviour;

/**
 * What the form of a model proves of a response over a box of parameters. The cost is one pass over
 * the transitions.
 *
 * <p>Two copies of a two-state unit can be coupled so that the one that fails less, is repaired
 * sooner and starts better is never the worse one. A monotone structure keeps that order at all
 * times, and so does each measure with a trend. See R. E. Barlow and F. Proschan, Statistical
 * Theory of Reliability and Life Testing, Holt, Rinehart and Winston, 1975.
 *
 * <p>One rate changes a generator by a matrix of rank one. While it stays above zero, a long-run
 * measure is therefore a ratio of two straight lines in it, and so monotone. Its direction may
 * depend on the other rates. See P. J. Schweitzer, Perturbation theory and finite Markov chains,
 * Journal of Applied Probability 5 (1968), 401-413.
 */
public final class Monotonicity {
  private final List<Interval> box;
  private final List<Behaviour> units;
  private final Shape shape;

  /** The parameters that may make some unit better as they rise, and worse. */
  private final BitSet helps = new BitSet();

  private final BitSet harms = new BitSet();
  private final BitSet ofOneRate = new BitSet();

  /** Takes an interval for every parameter. */
  public Monotonicity(Response response, List<Interval> box) {
    this(response.units(), response.shape(), box);
  }

  /** What holds while only some of a response's units change. */
  public Monotonicity(List<Behaviour> units, Shape shape, List<Interval> box) {
    this.box = box;
    this.units = units;
    this.shape = shape;
    for (Behaviour unit : units) {
      Optional<Component> chain =
          unit.asMarkov()
              .filter(any -> unit.levels().stream().allMatch(f -> f.parameters().length == 0));
      if (chain.isPresent() && chain.get().chain().states() == 2) {
        observeTwoStates(chain.get());
      } else {
        Arrays.stream(unit.parameters()).forEach(helps::set);
        Arrays.stream(unit.parameters()).forEach(harms::set);
      }
      if (shape.longRunOfOneChain()) {
        chain.ifPresent(component -> findThoseOfOneRate(component, ofOneRate));
      }
    }
  }

  /** 1 if the response never falls as the parameter rises, -1 if it never rises, or else 0. */
  public int sign(int parameter) {
    if (helps.get(parameter) == harms.get(parameter)) {
      return 0;
    }
    return helps.get(parameter) ? shape.trend() : -shape.trend();
  }

  /** The end at which a parameter with a {@link #sign} gives that side of the response. */
  public Side end(int parameter, Side side) {
    return sign(parameter) > 0 ? side : side.opposite();
  }

  /**
   * Whether the parameter drives one rate of a long run, strictly one way. An extreme then has it
   * at an end. If all parameters do, a corner that no single one can improve is the extreme.
   */
  public boolean drivesOneRate(int parameter) {
    return ofOneRate.get(parameter);
  }

  /**
   * The parameters that drive one rate of one physical unit, in a long run that is linear in each
   * unit. An extreme has them at their ends too, but several corners may each beat their
   * neighbours.
   */
  BitSet ofOneRateOfOneUnit() {
    BitSet found = new BitSet();
    BitSet used = new BitSet();
    BitSet twice = new BitSet();
    for (Behaviour unit : shape.longRunOfSingleUnits() ? units : List.<Behaviour>of()) {
      unit.asMarkov()
          .filter(Component::hasFixedLevels)
          .ifPresent(chain -> findThoseOfOneRate(chain, found));
      Arrays.stream(unit.parameters()).forEach(i -> (used.get(i) ? twice : used).set(i));
    }
    found.andNot(twice);
    return found;
  }

  /** Whether no search is needed while only these parameters vary. */
  public boolean settles(int[] parameters) {
    return Arrays.stream(parameters).allMatch(parameter -> sign(parameter) != 0)
        || Arrays.stream(parameters).allMatch(this::drivesOneRate);
  }

  private void observeTwoStates(Component unit) {
    int better = unit.performance()[1] > unit.performance()[0] ? 1 : 0;
    Chain chain = unit.chain();
    for (int edge = 0; edge < chain.edges(); edge++) {
      observe(unit.rates().get(chain.rateIndex()[edge]), chain.target()[edge] == better);
    }
    for (int i = 0; i < chain.startStates().length; i++) {
      observe(unit.initial().get(i), chain.startStates()[i] == better);
    }
  }

  private void observe(Formula formula, boolean isGood) {
    for (int parameter : formula.parameters()) {
      Interval slopes = formula.slopes(box, parameter);
      if (slopes.high() >= 0 && !(slopes.high() == 0 && slopes.low() < 0)) {
        (isGood ? helps : harms).set(parameter);
      }
      if (slopes.low() < 0) {
        (isGood ? harms : helps).set(parameter);
      }
    }
  }

  private void findThoseOfOneRate(Component component, BitSet found) {
    int[] edgesOfRate = new int[component.rates().size()];
    Arrays.stream(component.chain().rateIndex()).forEach(rate -> edgesOfRate[rate]++);
    Map<Integer, Integer> uses = new HashMap<>();
    for (int rate = 0; rate < edgesOfRate.length; rate++) {
      for (int parameter : component.rates().get(rate).parameters()) {
        uses.merge(parameter, edgesOfRate[rate], Integer::sum);
      }
    }
    for (int rate = 0; rate < edgesOfRate.length; rate++) {
      Formula formula = component.rates().get(rate);
      for (int parameter : formula.parameters()) {
        if (edgesOfRate[rate] == 1
            && uses.getOrDefault(parameter, 0) == 1
            && !formula.slopes(box, parameter).contains(0)
            && formula.lowest(box).bound() > 0) {
          found.set(parameter);
        }
      }
    }
    component.initial().forEach(f -> Arrays.stream(f.parameters()).forEach(found::clear));
  }
}
