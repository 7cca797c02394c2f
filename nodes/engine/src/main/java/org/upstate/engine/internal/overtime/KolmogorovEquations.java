package org.upstate.engine.internal.overtime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.internal.graph.BreadthFirstSearch;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * The Kolmogorov equations of a chain at one point (part 0), and their derivative along each
 * direction (the other parts).
 */
public record KolmogorovEquations(
    TransitionGraph chain, List<TransitionRates> numbers, List<RateMatrix> matrices) {
  /** Sparse methods take a number below this for 0, since subnormal arithmetic is slow. */
  static final double NEGLIGIBLE = 1e-306;

  public static KolmogorovEquations of(
      TransitionGraph chain, TransitionRates values, List<TransitionRates> directions) {
    List<TransitionRates> numbers = new ArrayList<>(directions);
    numbers.add(0, values);
    List<RateMatrix> matrices = new ArrayList<>();
    for (TransitionRates part : numbers) {
      matrices.add(RateMatrix.of(chain, part));
    }
    return new KolmogorovEquations(chain, numbers, matrices);
  }

  int parts() {
    return numbers.size();
  }

  RateMatrix matrix(int part) {
    return matrices.get(part);
  }

  boolean conserves() {
    for (TransitionRates part : numbers) {
      if (!part.conserves()) {
        return false;
      }
    }
    return true;
  }

  /** Writes one part of the initial probabilities into a vector of zeros. */
  void start(int part, double[] vector, int offset) {
    for (int i = 0; i < chain.startStates().length; i++) {
      vector[offset + chain.startStates()[i]] = numbers.get(part).initial()[i];
    }
  }

  /** Every part of the initial probabilities, by state. */
  double[][] start() {
    double[][] start = new double[parts()][chain.states()];
    for (int part = 0; part < parts(); part++) {
      start(part, start[part], 0);
    }
    return start;
  }

  /**
   * For each part, the size of a derivative whose elasticity is about 1: the largest relative
   * change of a number. A rate counts as at least one over the horizon, and a probability of 0 as
   * 1.
   */
  double[] scales(double horizon) {
    TransitionRates values = numbers.get(0);
    double[] scales = new double[parts()];
    scales[0] = 1;
    for (int part = 1; part < parts(); part++) {
      TransitionRates slope = numbers.get(part);
      double scale = 0;
      for (int r = 0; r < values.inflow().length; r++) {
        double change = Math.max(Math.abs(slope.inflow()[r]), Math.abs(slope.outflow()[r]));
        scale = Math.max(scale, change / (values.inflow()[r] + 1 / horizon));
      }
      for (int i = 0; i < values.initial().length; i++) {
        double size = values.initial()[i] == 0 ? 1 : values.initial()[i];
        scale = Math.max(scale, Math.abs(slope.initial()[i]) / size);
      }
      scales[part] = scale == 0 ? 1 : scale;
    }
    return scales;
  }

  /** Whether the rate carries anything, in any part. */
  boolean flows(int rate) {
    for (TransitionRates part : numbers) {
      if (part.inflow()[rate] != 0) {
        return true;
      }
    }
    return false;
  }

  /** The states at which any part can be other than 0. */
  BitSet reachable() {
    int[] starts =
        IntStream.range(0, chain.startStates().length)
            .filter(i -> numbers.stream().anyMatch(part -> part.initial()[i] != 0))
            .map(i -> chain.startStates()[i])
            .toArray();
    return new BreadthFirstSearch(
            chain.firstEdge(), chain.target(), edge -> flows(chain.rateIndex()[edge]))
        .reach(starts);
  }
}
