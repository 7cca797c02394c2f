package org.upstate.engine.internal.allocation;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.upstate.engine.internal.StepBudget;

/**
 * A second lower bound beside {@link DynamicProgrammingBound}, by Lagrangian relaxation. At one
 * demand the losses -ln(availability) of the subsystems add up. Put a price on cost and on weight,
 * let each subsystem take its option of least loss plus charges, and refund what is spare: no
 * design within the limits loses less. Any prices give a bound, and bisection finds those that make
 * it tight.
 *
 * <p>Cost: 17 passes over all options for each demand, or 17 times 17 with a weight limit.
 *
 * <p>Everett, "Generalized Lagrange multiplier method for solving problems of optimum allocation of
 * resources", <i>Operations Research</i> 11 (1963), 399-417.
 */
final class LagrangianBound {
  private static final int HALVINGS = 16;
  private static final double LEAST_EXPONENT = -60;
  private static final double MOST_EXPONENT = 8;
  private static final double MOST_LOSS = 40;

  private final long spareCost;
  private final long spareWeight;
  private final double[] costPrice;
  private final double[] weightPrice;

  /** By demand and stage, the least loss plus charges from that stage on. */
  private final double[][] least;

  /** The choice at some prices, with its spare cost and weight used. */
  private record Choice(
      double costPrice, double weightPrice, double[] least, double cost, double weight) {}

  LagrangianBound(
      List<Stage> stages, int demands, long spareCost, long spareWeight, StepBudget work) {
    this.spareCost = spareCost;
    this.spareWeight = spareWeight;
    costPrice = new double[demands];
    weightPrice = new double[demands];
    least = new double[demands][];
    for (int j = 0; j < demands; j++) {
      int demand = j;
      List<double[]> offers = stages.stream().map(stage -> offers(stage, demand)).toList();
      DoubleFunction<Choice> atWeightPrice =
          perWeight ->
              bisect(perCost -> choose(offers, perCost, perWeight, work), Choice::cost, spareCost);
      Choice choice =
          spareWeight == 0
              ? atWeightPrice.apply(0)
              : bisect(atWeightPrice, Choice::weight, spareWeight);
      costPrice[j] = choice.costPrice;
      weightPrice[j] = choice.weightPrice;
      least[j] = choice.least;
    }
  }

  /** Whether the prices were made for about this spare cost. */
  boolean suit(long cost) {
    return Math.abs(cost - spareCost) <= spareCost / 500;
  }

  /** A lower bound on how often the subsystems from this stage on fall short of the demand. */
  double miss(int stage, int demand, long cost, long weight) {
    // The factor outweighs the rounding of the sums. The series is below exp(loss) - 1.
    double loss =
        least[demand][stage] * (1 - 1e-13)
            - costPrice[demand] * cost
            - weightPrice[demand] * weight;
    double odds = loss * (1 + loss * (0.5 + loss / 6));
    return loss > 0 ? odds / (1 + odds) : 0;
  }

  /** The tightest choice met on the way to the price at which just the spare amount is used. */
  private Choice bisect(DoubleFunction<Choice> atPrice, ToDoubleFunction<Choice> used, long spare) {
    Choice best = atPrice.apply(0);
    if (used.applyAsDouble(best) <= spare) {
      return best;
    }
    double low = LEAST_EXPONENT;
    double high = MOST_EXPONENT;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      Choice choice = atPrice.apply(StrictMath.exp(middle) / (spare + 1.0));
      best = dual(choice) > dual(best) ? choice : best;
      if (used.applyAsDouble(choice) > spare) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return best;
  }

  private double dual(Choice choice) {
    return choice.least[0] - choice.costPrice * spareCost - choice.weightPrice * spareWeight;
  }

  private static Choice choose(
      List<double[]> offers, double costPrice, double weightPrice, StepBudget work) {
    double[] least = new double[offers.size() + 1];
    double cost = 0;
    double weight = 0;
    for (int s = offers.size() - 1; s >= 0; s--) {
      double[] offer = offers.get(s);
      double lowest = Double.POSITIVE_INFINITY;
      int best = 0;
      for (int i = 0; i < offer.length; i += 3) {
        double charged = offer[i] + costPrice * offer[i + 1] + weightPrice * offer[i + 2];
        if (charged < lowest) {
          lowest = charged;
          best = i;
        }
      }
      least[s] = least[s + 1] + lowest;
      cost += offer[best + 1];
      weight += offer[best + 2];
      work.spend(offer.length / 3);
    }
    return new Choice(costPrice, weightPrice, least, cost, weight);
  }

  /** The loss, spare cost and spare weight of each option in turn. */
  private static double[] offers(Stage stage, int demand) {
    return stage.bestAtDemand().get(demand).stream()
        .flatMapToDouble(
            option ->
                DoubleStream.of(
                    Math.min(MOST_LOSS, -StrictMath.log1p(-option.miss()[demand])),
                    (double) (option.cost() - stage.leastCost()),
                    (double) (option.weight() - stage.leastWeight())))
        .toArray();
  }
}
