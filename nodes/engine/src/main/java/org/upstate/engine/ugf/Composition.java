package org.upstate.engine.ugf;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.DiagramCache;
import org.upstate.engine.internal.ugf.EvaluationPass;
import org.upstate.engine.internal.ugf.UgfCompiler;
import org.upstate.engine.internal.ugf.UgfProgram;
import org.upstate.engine.internal.ugf.UgfTerm;
import org.upstate.engine.structure.SystemStructure;

/**
 * The universal generating function of a structure, compiled once for fixed performance levels. Any
 * number of threads may then evaluate it.
 *
 * <p>The probability of a system level is a polynomial in the components' probabilities, with one
 * factor for each physical unit and no negative coefficient. Nothing is subtracted, and nothing
 * assumes that a component's probabilities sum to one. So a result keeps its relative accuracy down
 * to about 1e-280, and lower or upper bounds as input give the bounds of interval arithmetic.
 */
public final class Composition implements LevelPolynomial {
  private final List<UgfTerm> terms;
  private final UgfTerm root;
  private final int size;
  private final int components;

  private Composition(UgfProgram program, UgfTerm root, int components) {
    this.root = root;
    this.components = components;
    terms = program.terms();
    size = program.size();
  }

  /**
   * Compiles the structure, or refuses one that passes a {@link Limit}.
   *
   * @param levels for each of {@link SystemStructure#units}, its performances in any order; they
   *     may repeat
   * @throws UpstateException past a limit
   * @throws IllegalArgumentException unless each component has levels
   */
  public static Composition of(SystemStructure structure, List<double[]> levels, Monitor monitor) {
    return of(structure, levels, Double.POSITIVE_INFINITY, monitor);
  }

  /** As {@link #of(SystemStructure, List, Monitor)}. */
  public static Composition of(Structure structure, List<double[]> levels, Monitor monitor) {
    return of(structure.general(), levels, monitor);
  }

  /** As {@link StructureFunction#compile(List, double, Monitor)}. */
  public static Composition of(
      SystemStructure structure, List<double[]> levels, double enough, Monitor monitor) {
    return of(structure, levels, enough, new DiagramCache(), monitor);
  }

  static Composition of(
      SystemStructure structure,
      List<double[]> levels,
      double enough,
      DiagramCache cache,
      Monitor monitor) {
    if (levels.size() != structure.units().size()
        || levels.stream().anyMatch(own -> own.length == 0)) {
      throw new IllegalArgumentException("Each component needs its levels");
    }
    UgfProgram program = new UgfProgram(monitor);
    return new Composition(
        program, UgfCompiler.compile(structure, levels, enough, cache, program), levels.size());
  }

  @Override
  public double[] levels() {
    return root.levels.clone();
  }

  @Override
  public double[] probabilities(double[][] p, Monitor monitor) {
    return forward(p, new double[0][], monitor).value(root);
  }

  @Override
  public double[][] gradient(double[][] p, double[] weights, Monitor monitor) {
    double[][] gradient = zeros(p);
    weighted(p, weights, gradient, monitor).backward(terms);
    return gradient;
  }

  @Override
  public double[][] gradientSlope(
      double[][] p, double[] weights, double[][] direction, Monitor monitor) {
    if (direction.length != components) {
      throw new IllegalArgumentException("Each component needs its direction");
    }
    double[][] slope = zeros(p);
    weighted(p, weights, zeros(p), monitor)
        .withChange(terms, new EvaluationPass(size, direction, slope, monitor));
    return slope;
  }

  private static double[][] zeros(double[][] like) {
    double[][] zeros = new double[like.length][];
    Arrays.setAll(zeros, component -> new double[like[component].length]);
    return zeros;
  }

  /** A pass that is ready to go back. */
  private EvaluationPass weighted(
      double[][] p, double[] weights, double[][] gradient, Monitor monitor) {
    if (weights.length != root.levels.length) {
      throw new IllegalArgumentException("Each level needs a weight");
    }
    EvaluationPass pass = forward(p, gradient, monitor);
    System.arraycopy(weights, 0, pass.slope(root), 0, weights.length);
    return pass;
  }

  private EvaluationPass forward(double[][] p, double[][] gradient, Monitor monitor) {
    if (p.length != components) {
      throw new IllegalArgumentException("Each component needs its probabilities");
    }
    EvaluationPass pass = new EvaluationPass(size, p, gradient, monitor);
    pass.forward(terms);
    return pass;
  }
}
