package org.upstate.engine.internal.overtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * Uniformization that stops once it has proven that the chain has forgotten where it started.
 *
 * <p>Call the states that can be left living. Run backwards, k jumps give for every start i the
 * probability u(i) of being alive, and the mean f(i) of any reward. Whatever the distribution was k
 * jumps earlier, the mean reward of the living now lies between the least and the greatest f(i) /
 * u(i). Once these agree, that mean is therefore fixed for ever. The rewards are being in each
 * group, and the flow into each group's absorbing states. From then on, the living keep their
 * shares and decay at a fixed rate. A chain that mixes slowly never passes this test. It costs
 * O(groups x edges) for each jump until then.
 *
 * <p>For the test without decay: B. Sericola, "Availability analysis of repairable computer systems
 * and stationarity detection", <i>IEEE Transactions on Computers</i> 48(11), 1166-1172, 1999.
 */
public final class SteadyStateDetection {
  private static final double AGREEMENT = 1e-14;
  private static final double NO_ONE = 1e-296;
  private static final int JUMPS_PER_TEST = 32;

  private final KolmogorovEquations equations;
  private final Partition grouping;
  private final TimeGrid grid;
  private final int parts;
  private final double q;
  private final double[] scales;
  private final int[] living;
  private final UniformizedMatrix matrix;
  private final List<Reward> rewards = new ArrayList<>();
  private final double[][] start;
  private double[][] alive;
  private double[][] spare;

  /** By part and group: the probability of the absorbing states. */
  private final double[] absorbed;

  private enum Kind {
    SHARE,
    ABSORPTION,
    LOSS
  }

  /** The vector f, as {@code mean} times u plus a {@code rest} that rounding cannot stall. */
  private final class Reward {
    final Kind kind;
    final int group;
    final double[] mean = new double[parts];
    double[][] rest = new double[parts][grouping.groupOfState().length];
    boolean settled;

    Reward(Kind kind, int group) {
      this.kind = kind;
      this.group = group;
    }

    /** Moves the least ratio into the mean. Derivatives take their turn once the value agrees. */
    void test() {
      settled = true;
      for (int part = 0; part < parts && (settled || part > 1); part++) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int state : living) {
          if (!(alive[0][state] < NO_ONE)) {
            least = Math.min(least, rest[part][state] / alive[0][state]);
            greatest = Math.max(greatest, rest[part][state] / alive[0][state]);
          }
        }
        if (least > greatest) {
          return;
        }
        move(part, least);
        double size = Math.abs(mean[part]) + (part == 0 ? 0 : scales[part] * Math.abs(mean[0]));
        settled &= greatest - least <= AGREEMENT * size + NO_ONE;
      }
    }

    private void move(int part, double ratio) {
      double before = mean[part];
      mean[part] += ratio;
      for (int other = 0; other < (part == 0 ? parts : 1); other++) {
        for (int state : living) {
          rest[part + other][state] -= (mean[part] - before) * alive[other][state];
        }
      }
    }

    /** The reward at this jump, from the initial probabilities. */
    double[] expected(double[] mass) {
      double[] sum = settled ? new double[parts] : fromStart(rest);
      for (int part = 0; part < parts; part++) {
        sum[part] += mean[0] * mass[part] + (part == 0 ? 0 : mean[part] * mass[0]);
      }
      return sum;
    }
  }

  public SteadyStateDetection(KolmogorovEquations equations, Partition grouping, TimeGrid grid) {
    this.equations = equations;
    this.grouping = grouping;
    this.grid = grid;
    parts = equations.parts();
    q = UniformizedMatrix.rate(equations.matrix(0).fastest(), grid.horizon());
    scales = equations.scales(grid.horizon());
    BitSet members = equations.reachable();
    members.stream().filter(this::absorbs).boxed().toList().forEach(members::clear);
    living = members.stream().toArray();
    matrix = new UniformizedMatrix(equations, q, members, false);
    start = equations.start();
    alive = new double[parts][equations.chain().states()];
    spare = new double[parts][equations.chain().states()];
    absorbed = new double[parts * grouping.groups()];
    for (int state : equations.chain().startStates()) {
      for (int part = 0; part < parts && !members.get(state); part++) {
        absorbed[part * grouping.groups() + grouping.groupOfState()[state]] += start[part][state];
      }
    }
    findRewards(members);
  }

  /** In multiply-adds, if no group has both living and absorbing states. */
  static double costPerJump(TransitionGraph chain, Partition grouping) {
    return (grouping.groups() + 1.0) * (2.0 * chain.states() + chain.edges() + 200);
  }

  private boolean absorbs(int state) {
    return equations.matrices().stream().allMatch(a -> a.exit()[state] == 0 && a.loss()[state] == 0)
        && IntStream.range(
                equations.chain().firstEdge()[state], equations.chain().firstEdge()[state + 1])
            .noneMatch(edge -> equations.flows(equations.chain().rateIndex()[edge]));
  }

  private void findRewards(BitSet members) {
    TransitionGraph chain = equations.chain();
    Map<Kind, Reward[]> known = new EnumMap<>(Kind.class);
    for (int state : living) {
      alive[0][state] = 1;
      reward(known, Kind.SHARE, grouping.groupOfState()[state])[0][state] = 1;
      for (int part = 0; part < parts; part++) {
        RateMatrix rates = equations.matrix(part);
        if (rates.loss()[state] != 0) {
          reward(known, Kind.LOSS, 0)[part][state] = rates.loss()[state] / q;
        }
        for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
          double rate = rates.inflow()[chain.rateIndex()[edge]];
          if (rate != 0 && !members.get(chain.target()[edge])) {
            int group = grouping.groupOfState()[chain.target()[edge]];
            reward(known, Kind.ABSORPTION, group)[part][state] += rate / q;
          }
        }
      }
    }
  }

  private double[][] reward(Map<Kind, Reward[]> known, Kind kind, int group) {
    Reward[] ofKind = known.computeIfAbsent(kind, unused -> new Reward[grouping.groups()]);
    if (ofKind[group] == null) {
      ofKind[group] = new Reward(kind, group);
      rewards.add(ofKind[group]);
    }
    return ofKind[group].rest;
  }

  /**
   * The results as {@link TransientMethod} gives them, or null after an overflow or the last jump.
   */
  public double @Nullable [][] solve(int mostJumps, Monitor monitor) {
    PoissonMixture mixture = new PoissonMixture(grid.times(), q, time -> NO_ONE, absorbed.length);
    boolean immortal = rewards.stream().allMatch(reward -> reward.kind == Kind.SHARE);
    for (int jump = 0; jump <= mostJumps; jump++) {
      monitor.step(jump, mostJumps + 1L);
      if (jump % JUMPS_PER_TEST == 0) {
        rewards.stream().filter(reward -> !reward.settled).forEach(Reward::test);
        if (rewards.stream().allMatch(reward -> reward.settled)) {
          return decay().finish(mixture, jump, q, grid, monitor);
        }
      }
      double[] terms = countAndAbsorb();
      if (!Arrays.stream(terms).allMatch(Double::isFinite)) {
        return null;
      }
      mixture.add(jump, () -> terms);
      if (mixture.isFinished()) {
        return mixture.sums();
      }
      alive = immortal ? alive : jump(alive);
      for (Reward reward : rewards) {
        reward.rest = reward.settled ? reward.rest : jump(reward.rest);
      }
    }
    return null;
  }

  private double[][] jump(double[][] vector) {
    double[][] result = spare;
    matrix.jump(vector, result);
    spare = vector;
    return result;
  }

  /** Returns the results at this jump, and absorbs what flows at the next. */
  private double[] countAndAbsorb() {
    double[] terms = absorbed.clone();
    double[] mass = fromStart(alive);
    for (Reward reward : rewards) {
      double[] expected = reward.expected(mass);
      for (int part = 0; part < parts && reward.kind != Kind.LOSS; part++) {
        (reward.kind == Kind.SHARE ? terms : absorbed)[part * grouping.groups() + reward.group] +=
            expected[part];
      }
    }
    return terms;
  }

  private double[] fromStart(double[][] vector) {
    double[] sum = new double[parts];
    for (int state : equations.chain().startStates()) {
      for (int part = 0; part < parts; part++) {
        sum[part] += start[0][state] * vector[part][state];
        sum[part] += part == 0 ? 0 : start[part][state] * vector[0][state];
      }
    }
    return sum;
  }

  private QuasiStationaryDecay decay() {
    double[] mass = fromStart(alive);
    Dual[] present = new Dual[grouping.groups()];
    Arrays.fill(present, new Dual(new double[parts]));
    Dual[] flow = present.clone();
    Dual hazard = present[0];
    for (Reward reward : rewards) {
      if (reward.kind != Kind.LOSS) {
        (reward.kind == Kind.SHARE ? present : flow)[reward.group] =
            new Dual(reward.expected(mass));
      }
      hazard = reward.kind == Kind.SHARE ? hazard : hazard.plus(new Dual(reward.mean));
    }
    return new QuasiStationaryDecay(present, flow, absorbed, hazard);
  }
}
