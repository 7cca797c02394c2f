package org.upstate.engine.internal.longrun;

import org.upstate.engine.internal.graph.BreadthFirstSearch;

/** The ways to solve a subchain, in the order in which they are tried. */
public enum SubchainMethod {
  /** Elimination that costs no more than sweeping would. */
  QUICK_ELIMINATION(1e6, 100),
  SWEEPS(0, 0),
  /** Elimination that costs no more than the multilevel method would. */
  MODERATE_ELIMINATION(1e8, 1000),
  MULTILEVEL(0, 0),
  /** Elimination that may take minutes. */
  FULL_ELIMINATION(1e11, 0);

  private static final int FEW_STATES = 1500;
  private static final int NARROW_LEVEL = 24;

  private final double work;
  private final double workPerEdge;

  SubchainMethod(double work, double workPerEdge) {
    this.work = work;
    this.workPerEdge = workPerEdge;
  }

  boolean eliminates() {
    return work > 0;
  }

  /** The steps of arithmetic that an elimination may take. */
  double budget(int edges) {
    return work + workPerEdge * edges;
  }

  /** Whether to look for an order of elimination. On a wide graph, looking in vain is slow. */
  boolean isPromising(BreadthFirstSearch.Shape shape, int edges) {
    return switch (this) {
      case QUICK_ELIMINATION -> shape.reached() <= FEW_STATES + NARROW_LEVEL * shape.levels();
      case MODERATE_ELIMINATION -> Math.pow(shape.widest(), 3) / 6 <= budget(edges);
      default -> true;
    };
  }
}
