package org.upstate.engine.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Assignment;

/**
 * The reliability of independent modules in series, or its complement. Both keep their relative
 * accuracy.
 *
 * @param modules each gives a reliability, with its complement
 * @param copies how many there are of each
 */
record SurvivalProduct(List<Evaluator> modules, double[] copies, boolean complement)
    implements Evaluator {
  @Override
  public Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor) {
    List<Evaluation> parts =
        IntStream.range(0, copies.length)
            .mapToObj(m -> modules.get(m).at(assignment, null, monitor.part(m, copies.length)))
            .toList();
    return new Evaluation() {
      private double[] logarithms(int time) {
        return parts.stream()
            .map(part -> part.reading(time, 0))
            .mapToDouble(
                own ->
                    own.complement() < 0.5 ? Math.log1p(-own.complement()) : Math.log(own.value()))
            .toArray();
      }

      @Override
      public Reading reading(int time, int quantity) {
        double sum = Sums.dot(copies, logarithms(time));
        double failed = Math.abs(Math.expm1(sum));
        return complement ? new Reading(failed, Math.exp(sum)) : new Reading(Math.exp(sum), failed);
      }

      @Override
      public double[] gradient(int time, int quantity) {
        double[] own = logarithms(time);
        double[] all =
            IntStream.range(0, own.length).mapToDouble(m -> copies[m] * own[m]).toArray();
        double[] before = Sums.before(all);
        double[] from = Sums.from(all);
        double[] gradient = new double[assignment.directionCount()];
        for (int m = 0; m < own.length; m++) {
          double others =
              Math.exp(before[m] + from[m + 1] + (copies[m] == 1 ? 0 : (copies[m] - 1) * own[m]));
          Sums.add(
              gradient, (complement ? -1 : 1) * copies[m] * others, parts.get(m).gradient(time, 0));
        }
        return gradient;
      }
    };
  }
}
