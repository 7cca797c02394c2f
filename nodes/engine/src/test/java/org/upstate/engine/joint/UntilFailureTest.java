package org.upstate.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.joint.StateCountLowerBound;
import org.upstate.engine.internal.joint.StateSpace;
import org.upstate.engine.internal.joint.StateSpaceBuilder;
import org.upstate.engine.model.Component;
import org.upstate.engine.ugf.Block;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.Member;
import org.upstate.engine.ugf.PhysicalUnits;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.ugf.Unit;

class UntilFailureTest {
  private static final double[] NO_PARAMETERS = {};
  private static final int STEPS = 12;

  /** A unit that goes between its two states at rates small enough to serve as probabilities. */
  private record Kind(double[] performance, double[] rate, double[] initial) {
    Component component(String name) {
      int[] starts = IntStream.of(0, 1).filter(state -> initial[state] > 0).toArray();
      return new Component(
          name,
          List.of("a", "b"),
          performance,
          Chain.of(2, new int[] {0, 1}, new int[] {1, 0}, new int[] {0, 1}, starts),
          Arrays.stream(rate).mapToObj(Formula::constant).toList(),
          Arrays.stream(starts).mapToObj(state -> Formula.constant(initial[state])).toList());
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(new double[] {0, 2}, new double[] {0.1, 0.03}, new double[] {0, 1}),
          new Kind(new double[] {1, 0}, new double[] {0.02, 0.07}, new double[] {1, 0}),
          new Kind(new double[] {1, 3}, new double[] {0.05, 0.04}, new double[] {0.3, 0.7}));

  /** Lumping keeps the survival of the discrete chain I + Q, as it keeps that of exp(Qt). */
  @Property(seed = "3", tries = 600)
  void survivesLikeTheChainOfAllUnits(@ForAll long seed) {
    Random random = new Random(seed);
    PhysicalUnits units = PhysicalUnits.draw(random, 8);
    List<String> names = units.structure().components();
    List<Kind> kinds = random.ints(names.size(), 0, 3).mapToObj(KINDS::get).toList();
    List<Component> components =
        IntStream.range(0, names.size())
            .mapToObj(c -> kinds.get(c).component(names.get(c)))
            .toList();
    int demand = 1 + random.nextInt(3);
    Component joint = UntilFailure.of(units.structure(), components, demand, Monitor.SILENT);
    assertThat(survival(joint)).isCloseTo(bruteForce(units, kinds, demand), within(1e-13));
    StateSpace space = StateSpaceBuilder.of(units.structure().general(), components);
    assertThat(StateCountLowerBound.leastStates(space, demand, Monitor.SILENT))
        .isLessThan(joint.chain().states());
  }

  @Test
  void foreseesTooManyStates() {
    List<String> names = IntStream.range(0, 60).mapToObj(i -> "u" + i).toList();
    List<Component> components = new ArrayList<>();
    for (String name : names) {
      double[] rate = {1, 1 + components.size()};
      components.add(new Kind(new double[] {0, 1}, rate, new double[] {0, 1}).component(name));
    }
    StateSpace space =
        StateSpaceBuilder.of(
            Structure.joining("s", BlockType.PARALLEL, 0, names).general(), components);
    assertThat(StateCountLowerBound.leastStates(space, 1, Monitor.SILENT)).isEqualTo(1 << 18);
    assertThat(StateCountLowerBound.leastStates(space, 57, Monitor.SILENT)).isEqualTo(1 << 3);
  }

  @Test
  void keepsNoFailedState() {
    List<String> names = IntStream.range(0, 5).mapToObj(i -> "u" + i).toList();
    List<Component> components = new ArrayList<>();
    for (String name : names) {
      double[] rate = {1, 1 + components.size()};
      components.add(new Kind(new double[] {0, 1}, rate, new double[] {0, 1}).component(name));
    }
    StateSpace space =
        StateSpaceBuilder.of(
            Structure.joining("s", BlockType.PARALLEL, 0, names).general(), components);
    List<Integer> targets = new ArrayList<>();
    space.moves(space.home(), (target, rate, copies) -> targets.add(target) && targets.size() > 3);
    assertThat(targets).containsExactly(1, 1, 1, 1, 2);
  }

  @Test
  void lumpsBridgesWhetherCopiedOrWrittenOut() {
    // A bridge works in 16 of its 32 states. Two unordered working bridges: 16 * 17 / 2.
    assertThat(states(List.of(new Member(bridge("x"), 2)))).isEqualTo(1 + 136);
    assertThat(states(List.of(new Member(bridge("x"), 1), new Member(bridge("y"), 1))))
        .isEqualTo(1 + 136);
  }

  private static int states(List<Member> inSeries) {
    Structure structure = Structure.of(new Block("s", BlockType.SERIES, 0, inSeries));
    List<Component> components =
        structure.components().stream().map(KINDS.get(0)::component).toList();
    return UntilFailure.of(structure, components, 1, Monitor.SILENT).chain().states();
  }

  private static Block bridge(String name) {
    List<Member> paths = new ArrayList<>();
    for (String path : List.of("ad", "be", "ace", "bcd")) {
      Stream<Member> members = path.chars().mapToObj(c -> new Member(new Unit(name + c), 1));
      paths.add(new Member(new Block(name + path, BlockType.SERIES, 0, members.toList()), 1));
    }
    return new Block(name, BlockType.MAX, 0, paths);
  }

  private static double survival(Component joint) {
    Chain chain = joint.chain();
    double[] p = new double[chain.states()];
    for (int i = 0; i < chain.startStates().length; i++) {
      p[chain.startStates()[i]] = joint.initial().get(i).value(NO_PARAMETERS);
    }
    for (int step = 0; step < STEPS; step++) {
      double[] next = p.clone();
      for (int from = 0; from < p.length; from++) {
        for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
          double flow = p[from] * joint.rates().get(chain.rateIndex()[edge]).value(NO_PARAMETERS);
          next[from] -= flow;
          next[chain.target()[edge]] += flow;
        }
      }
      p = next;
    }
    return 1 - p[0];
  }

  private static double bruteForce(PhysicalUnits units, List<Kind> kinds, int demand) {
    double[] p = new double[1 << units.size()];
    boolean[] up = new boolean[p.length];
    for (int state = 0; state < p.length; state++) {
      double[] performance = new double[units.size()];
      double start = 1;
      for (int unit = 0; unit < performance.length; unit++) {
        Kind kind = kinds.get(units.component(unit));
        performance[unit] = kind.performance()[(state >> unit) & 1];
        start *= kind.initial()[(state >> unit) & 1];
      }
      up[state] = units.performance(performance) >= demand;
      p[state] = up[state] ? start : 0;
    }
    for (int step = 0; step < STEPS; step++) {
      double[] next = p.clone();
      for (int from = 0; from < p.length; from++) {
        for (int unit = 0; unit < units.size(); unit++) {
          double flow = p[from] * kinds.get(units.component(unit)).rate()[(from >> unit) & 1];
          int to = from ^ (1 << unit);
          next[from] -= flow;
          next[to] += up[to] ? flow : 0;
        }
      }
      p = next;
    }
    return Arrays.stream(p).sum();
  }
}
