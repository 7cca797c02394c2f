package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.unit.When;

/**
 * The mean time to failure as the integral of a smooth reliability that never rises, by the
 * trapezoidal rule in the logarithm of time. Its error falls geometrically with the number of
 * nodes, which does not depend on how stiff or reliable the system is: about 150, and more where
 * lives are nearly fixed or of very different lengths.
 *
 * <p>L. N. Trefethen and J. A. C. Weideman, "The exponentially convergent trapezoidal rule",
 * <i>SIAM Review</i> 56(3), 385-458, 2014.
 */
final class SurvivalIntegral implements Evaluation {
  /** By how much, relatively, the rule may differ from the one with every other node. */
  private static final double TOLERANCE = 1e-10;

  /** The share of the integral that the time before the first node may get wrong. */
  private static final double EARLY_ERROR = 1e-13;

  private static final double UNDERFLOW = 1e-280;
  private static final int MOST_NODES = 50_000;
  private static final int BATCH = 256;

  /**
   * Time 0, and the times scale 2^(j / density) from scale 2^first to scale 2^last.
   *
   * @param density even
   */
  private record Rule(double scale, int first, int last, int density) {
    double[] times() {
      return IntStream.rangeClosed(0, (last - first) * density + 1)
          .mapToDouble(node -> node == 0 ? 0 : time(node - 1))
          .toArray();
    }

    private double time(int step) {
      double fraction = (double) (step % density) / density;
      return Math.scalb(scale * StrictMath.pow(2, fraction), first + step / density);
    }

    /**
     * For every {@code stride}-th node. Time 0 stands in for the endless nodes before the first.
     */
    double[] weights(double[] times, int stride) {
      double step = Math.log(2) * stride / density;
      double[] weights = new double[times.length];
      weights[0] = step * times[1] / Math.expm1(step);
      for (int node = 1; node < times.length; node += stride) {
        weights[node] = step * times[node];
      }
      return weights;
    }
  }

  /** A rule with its nodes, and the weights of all of them and of every other one. */
  private record Nodes(Rule rule, double[] times, double[] fine, double[] coarse) {
    static Nodes of(Rule rule) {
      double[] times = rule.times();
      return new Nodes(rule, times, rule.weights(times, 1), rule.weights(times, 2));
    }

    /** The rule to try next, which is this one if it is accurate for these values. */
    Rule next(double[] values) {
      double integral = Sums.dot(fine, values);
      int octaves = rule.last - rule.first;
      if (!(values[values.length - 1] < UNDERFLOW)) {
        return new Rule(rule.scale, rule.first, rule.last + octaves / 4, rule.density);
      }
      if (times[1] * (values[0] - values[1]) > EARLY_ERROR * integral) {
        return new Rule(rule.scale, rule.first - octaves / 4, rule.last, rule.density);
      }
      return Math.abs(integral - Sums.dot(coarse, values))
              <= TOLERANCE * integral + UNDERFLOW * times[times.length - 1]
          ? rule
          : new Rule(rule.scale, rule.first, rule.last, 2 * rule.density);
    }
  }

  /** The reliability at some of the nodes. */
  private record Batch(double[] times, Evaluation evaluation, double[] values) {}

  private final List<Batch> batches = new ArrayList<>();
  private final Nodes nodes;
  private final double integral;
  private final int directions;
  private final @Nullable Evaluator afresh;

  /**
   * Integrates a reliability that tends to zero.
   *
   * @param scale a first guess of the result
   * @param afresh solves a variation for which these nodes are too few; null to offer no {@link
   *     #pivots}
   * @throws UpstateException if the rule does not converge
   */
  SurvivalIntegral(
      Function<When, Evaluator> reliability,
      double scale,
      Assignment assignment,
      @Nullable Evaluator afresh,
      Monitor monitor) {
    this.afresh = afresh;
    directions = assignment.directionCount();
    Rule rule = new Rule(scale, -24, 12, 4);
    Nodes tried;
    double[] values;
    do {
      tried = Nodes.of(rule);
      double[] missing = missing(tried.times());
      for (int from = 0; from < missing.length; from += BATCH) {
        double[] times = Arrays.copyOfRange(missing, from, Math.min(missing.length, from + BATCH));
        Evaluation solved = reliability.apply(When.at(times)).at(assignment, null, monitor);
        double[] own = new double[times.length];
        Arrays.setAll(own, slot -> solved.reading(slot, 0).value());
        batches.add(new Batch(times, solved, own));
      }
      values = gather(tried, batches.stream().map(Batch::values).toList());
      rule = tried.next(values);
    } while (!rule.equals(tried.rule()));
    nodes = tried;
    integral = Sums.dot(nodes.fine(), values);
  }

  /** The times that no batch has yet. Each rule has all the nodes of those before it. */
  private double[] missing(double[] times) {
    double last = times[times.length - 1];
    if (times.length > MOST_NODES || times[1] < Double.MIN_NORMAL || Double.isInfinite(last)) {
      throw new UpstateException(
          "The integral of the reliability over time did not converge at "
              + Numbers.count(batches.stream().mapToLong(batch -> batch.times().length).sum())
              + " times. Check the smallest and the largest rates.");
    }
    return Arrays.stream(times)
        .filter(time -> batches.stream().allMatch(b -> Arrays.binarySearch(b.times(), time) < 0))
        .toArray();
  }

  /** Values by batch, in the order of the nodes. */
  private double[] gather(Nodes order, List<double[]> byBatch) {
    double[] values = new double[order.times().length];
    for (int batch = 0; batch < byBatch.size(); batch++) {
      double[] times = batches.get(batch).times();
      int node = 0;
      for (int slot = 0; slot < times.length; slot++) {
        while (order.times()[node] < times[slot]) {
          node++;
        }
        values[node] = byBatch.get(batch)[slot];
      }
    }
    return values;
  }

  @Override
  public Reading reading(int time, int quantity) {
    return Reading.of(integral);
  }

  @Override
  public double[] gradient(int time, int quantity) {
    double[] total = new double[directions];
    for (Batch batch : batches) {
      for (int slot = 0; slot < batch.times().length; slot++) {
        double weight = nodes.fine()[Arrays.binarySearch(nodes.times(), batch.times()[slot])];
        Sums.add(total, weight, batch.evaluation().gradient(slot, 0));
      }
    }
    // A system that surely starts down gives no hint of how long it would live if it did not.
    return integral > 0
        ? total
        : Arrays.stream(total).map(slope -> slope == 0 ? 0 : Double.NaN).toArray();
  }

  @Override
  public Optional<Pivots> pivots(int times) {
    Evaluator fallback = afresh;
    if (fallback == null) {
      return Optional.empty();
    }
    List<Pivots> byBatch =
        batches.stream()
            .map(batch -> batch.evaluation().pivots(batch.times().length).orElseThrow())
            .toList();
    return Optional.of(
        along -> {
          List<Pivots.Variation> variations =
              byBatch.stream().flatMap(each -> each.along(along).stream()).toList();
          return variations.size() < byBatch.size()
              ? Optional.empty()
              : Optional.of(varied(variations, fallback));
        });
  }

  private Pivots.Variation varied(List<Pivots.Variation> byBatch, Evaluator fallback) {
    return (assignment, monitor) -> {
      double[] values =
          gather(
              nodes,
              byBatch.stream()
                  .map(each -> Arrays.stream(each.at(assignment, monitor)))
                  .map(readings -> readings.mapToDouble(Reading::value).toArray())
                  .toList());
      return new Reading[] {
        nodes.next(values).equals(nodes.rule())
            ? Reading.of(Sums.dot(nodes.fine(), values))
            : fallback.at(assignment, null, monitor).reading(0, 0)
      };
    };
  }
}
