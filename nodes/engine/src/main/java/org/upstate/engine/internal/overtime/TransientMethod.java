package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionRates;

/** One way to solve the Kolmogorov equations of a chain at fixed times. */
public interface TransientMethod {
  /**
   * Solves the equations, and their sensitivity equations along each direction.
   *
   * @return for each time, the sum over each group, followed by the same for each direction
   */
  double[][] solve(TransitionRates values, List<TransitionRates> directions, Monitor monitor);

  /** The same method, but given at most so many directions at once, to bound its memory. */
  default TransientMethod inBatches(double most, int groups) {
    int size = (int) Math.max(1, most);
    return (values, directions, monitor) -> {
      if (directions.size() <= size) {
        return solve(values, directions, monitor);
      }
      double[][] sums = new double[0][];
      for (int first = 0; first < directions.size(); first += size) {
        int last = Math.min(directions.size(), first + size);
        double[][] batch = solve(values, directions.subList(first, last), monitor);
        sums = first == 0 ? batch : sums;
        for (int time = 0; time < sums.length; time++) {
          if (first == 0) {
            sums[time] = Arrays.copyOf(batch[time], (directions.size() + 1) * groups);
          } else {
            System.arraycopy(
                batch[time], groups, sums[time], (first + 1) * groups, (last - first) * groups);
          }
        }
      }
      return sums;
    };
  }

  /** Adds a vector over the states to the given part of one time's result. */
  static void addByGroup(Partition grouping, double[] vector, int from, double[] result, int part) {
    int[] group = grouping.groupOfState();
    int offset = part * grouping.groups();
    for (int state = 0; state < group.length; state++) {
      result[offset + group[state]] += vector[from + state];
    }
  }
}
