package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.model.Assignment;

/**
 * Quantities that are weighted sums over one solution.
 *
 * @param totalsOne whether the solver gives probabilities, and not times
 */
public record ExpectationEvaluator(
    SystemSolver solver, List<Expectation> quantities, boolean totalsOne) implements Evaluator {
  @Override
  public Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor) {
    Solution solution =
        solver.solve(assignment, near instanceof Sums sums ? sums.solution() : null, monitor);
    return new Sums(solution, quantities, totalsOne && assignment.conserves());
  }

  private record Sums(Solution solution, List<Expectation> quantities, boolean normalised)
      implements Evaluation {
    @Override
    public Reading reading(int time, int quantity) {
      Expectation expectation = quantities.get(quantity);
      double[] values = solution.values(time);
      double value = Weights.sum(expectation.weight(), values);
      IntToDoubleFunction complement = expectation.complement();
      if (complement == null || !normalised) {
        return Reading.of(value);
      }
      return Reading.ofProbability(value, Weights.sum(complement, values));
    }

    @Override
    public double[] gradient(int time, int quantity) {
      double[] weights = new double[solution.values(time).length];
      Arrays.setAll(weights, quantities.get(quantity).weight());
      return normalised
          ? Weights.centredDerivatives(solution, time, weights)
          : solution.derivatives(time, weights);
    }

    @Override
    public Optional<Pivots> pivots(int times) {
      if (!(normalised && solution instanceof StructureSolver.Composed composed)) {
        return Optional.empty();
      }
      Reading[] readings = new Reading[times];
      Arrays.setAll(readings, time -> reading(time, 0));
      return Optional.of(new PivotalDecomposition(composed, quantities.get(0), readings));
    }
  }
}
