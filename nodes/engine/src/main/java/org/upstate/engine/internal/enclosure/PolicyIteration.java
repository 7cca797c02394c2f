package org.upstate.engine.internal.enclosure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.upstate.engine.internal.StepBudget;

/**
 * Howard's policy iteration for the extreme rates, in high precision. Its answer is only a
 * candidate: the bound comes from an inequality that is then evaluated without any rounding. It
 * takes at most 40 eliminations at each of two precisions. See R. A. Howard, Dynamic Programming
 * and Markov Processes, MIT Press, 1960, and for the inequality A. R. Odoni, On finding the maximal
 * gain for Markov decision processes, Operations Research 17 (1969), 857-860.
 */
final class PolicyIteration {
  private static final int MOST_STATES = 3000;
  private static final int MOST_ROUNDS = 40;

  /** The second precision is tried when the first leaves a visible gap. */
  private static final int[] PRECISIONS = {90, 600};

  private static final BigDecimal VISIBLE = new BigDecimal("1e-16");

  private final IntervalChain chain;
  private final Outward side;
  private final long mostOperations;
  private final StepBudget work;

  /** The operations are those of one elimination. */
  PolicyIteration(IntervalChain chain, Outward side, long mostOperations, StepBudget work) {
    this.chain = chain;
    this.side = side;
    this.mostOperations = mostOperations;
    this.work = work;
  }

  /**
   * Bounds the long-run share of time in the set, for a chain whose states all communicate. For any
   * vector v, that share lies within the extreme entry of f + Q v, where f marks the set.
   */
  Optional<Double> share(boolean[] inSet) {
    Optional<Double> best = Optional.empty();
    for (int i = 0; i < PRECISIONS.length && chain.states() <= MOST_STATES; i++) {
      MathContext digits = new MathContext(PRECISIONS[i]);
      // Rates are kept off zero, so that every policy has one closed class.
      BigDecimal leastShare = BigDecimal.ONE.movePointLeft(20 + PRECISIONS[i] / 15);
      Optional<BigDecimal[]> bias =
          improve(rates -> bias(rates, inSet, digits), leastShare, digits);
      if (bias.isEmpty()) {
        break;
      }
      List<BigDecimal> gains =
          IntStream.range(0, inSet.length)
              .mapToObj(s -> drift(bias.get(), s).add(inSet[s] ? BigDecimal.ONE : BigDecimal.ZERO))
              .sorted()
              .toList();
      BigDecimal least = gains.get(0).max(BigDecimal.ZERO);
      BigDecimal largest = gains.get(gains.size() - 1).min(BigDecimal.ONE);
      double bound = side.round(side == Outward.UPPER ? largest : least);
      best = Optional.of(side.tighter(bound, best.orElse(bound)));
      if (largest.subtract(least).compareTo(largest.multiply(VISIBLE)) <= 0) {
        break;
      }
    }
    return best;
  }

  /**
   * Bounds the expected value of the first state outside the inner ones, which every policy must
   * leave. A vector v that has those values outside is an upper bound if Q v <= 0 inside.
   */
  Optional<double[]> arrival(BitSet inner, double[] outside) {
    Optional<double[]> best = Optional.empty();
    for (int i = 0; i < PRECISIONS.length && chain.states() <= MOST_STATES; i++) {
      MathContext digits = new MathContext(PRECISIONS[i]);
      // A tiny reward for time leaves the inequality some room for the errors of the solution.
      BigDecimal margin =
          new BigDecimal(side.sign * chain.fastestExit()).movePointLeft(PRECISIONS[i] - 20);
      Optional<BigDecimal[]> values =
          improve(rates -> arrival(rates, inner, outside, margin, digits), BigDecimal.ZERO, digits);
      if (values.isPresent()
          && inner.stream().allMatch(s -> side.sign * drift(values.get(), s).signum() <= 0)) {
        double[] bounds =
            Arrays.stream(values.get())
                .mapToDouble(value -> side.round(value.max(BigDecimal.ZERO).min(BigDecimal.ONE)))
                .toArray();
        best = Optional.of(bounds);
        double slowest = Arrays.stream(chain.low()).filter(rate -> rate > 0).min().orElse(1);
        if (inner.stream().allMatch(s -> bounds[s] * slowest > 1e-30 * chain.fastestExit())) {
          break;
        }
      }
    }
    return best;
  }

  private Optional<BigDecimal[]> arrival(
      BigDecimal[] rates, BitSet inner, double[] outside, BigDecimal margin, MathContext digits) {
    BigDecimal[][] rewards = new BigDecimal[chain.states()][1];
    for (int s = 0; s < chain.states(); s++) {
      rewards[s][0] = margin;
      for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
        if (!inner.get(chain.target()[edge])) {
          rewards[s][0] =
              rewards[s][0].add(
                  rates[edge].multiply(new BigDecimal(outside[chain.target()[edge]])), digits);
        }
      }
    }
    return new RewardEquations(chain, rates, inner, rewards, digits)
        .solve(mostOperations, work)
        .map(
            total ->
                IntStream.range(0, total.length)
                    .mapToObj(s -> inner.get(s) ? total[s][0] : new BigDecimal(outside[s]))
                    .toArray(BigDecimal[]::new));
  }

  /** The relative values of a policy, from the time in the set and in all until state 0. */
  private Optional<BigDecimal[]> bias(BigDecimal[] rates, boolean[] inSet, MathContext digits) {
    BitSet inner = new BitSet();
    inner.set(1, chain.states());
    BigDecimal[][] rewards = new BigDecimal[chain.states()][];
    Arrays.setAll(
        rewards,
        s -> new BigDecimal[] {inSet[s] ? BigDecimal.ONE : BigDecimal.ZERO, BigDecimal.ONE});
    return new RewardEquations(chain, rates, inner, rewards, digits)
        .solve(mostOperations, work)
        .map(
            total -> {
              BigDecimal[] cycle = rewards[0].clone();
              for (int edge = 0; edge < chain.firstEdge()[1]; edge++) {
                for (int kind = 0; kind < cycle.length; kind++) {
                  cycle[kind] =
                      cycle[kind].add(
                          rates[edge].multiply(total[chain.target()[edge]][kind]), digits);
                }
              }
              BigDecimal gain = cycle[0].divide(cycle[1], digits);
              return Arrays.stream(total)
                  .map(own -> own[0].subtract(gain.multiply(own[1]), digits))
                  .toArray(BigDecimal[]::new);
            });
  }

  /** The values of the last policy. No rate is taken below the given share of its highest. */
  private Optional<BigDecimal[]> improve(
      Function<BigDecimal[], Optional<BigDecimal[]>> evaluate,
      BigDecimal leastShare,
      MathContext digits) {
    BigDecimal[] high =
        Arrays.stream(chain.high()).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    BigDecimal[] low = new BigDecimal[high.length];
    Arrays.setAll(
        low,
        edge ->
            chain.low()[edge] > 0
                ? new BigDecimal(chain.low()[edge])
                : high[edge].multiply(leastShare));
    BigDecimal[] rates = high.clone();
    Optional<BigDecimal[]> values = Optional.empty();
    boolean changed = true;
    for (int round = 0; round < MOST_ROUNDS && changed; round++) {
      values = evaluate.apply(rates);
      changed = false;
      for (int s = 0; s < chain.states() && values.isPresent(); s++) {
        BigDecimal own = values.get()[s];
        BigDecimal noise = own.abs().movePointLeft(digits.getPrecision() - 10);
        for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
          BigDecimal rise = values.get()[chain.target()[edge]].subtract(own);
          BigDecimal wanted = side.sign * rise.signum() > 0 ? high[edge] : low[edge];
          if (rise.abs().compareTo(noise) > 0 && wanted.compareTo(rates[edge]) != 0) {
            rates[edge] = wanted;
            changed = true;
          }
        }
      }
    }
    return values;
  }

  /** One entry of Q v, exactly. */
  private BigDecimal drift(BigDecimal[] values, int state) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
      BigDecimal rise = values[chain.target()[edge]].subtract(values[state]);
      sum = sum.add(rise.multiply(new BigDecimal(chain.rate(edge, rise.signum(), side))));
    }
    return sum;
  }
}
