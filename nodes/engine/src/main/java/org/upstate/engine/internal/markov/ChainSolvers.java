package org.upstate.engine.internal.markov;

import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.chain.Solver;

/** Chooses the solver of a chain. No times ask for the long run. */
public interface ChainSolvers {
  Solver solver(Chain chain, Grouping grouping, double[] times);
}
