package org.upstate.engine.internal.ugf;

import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.internal.Sums;

/**
 * Conditions on a shared part S: P(block) is the sum over s of P(S = s) P(block | S = s). It
 * evaluates its loop once for each level of S, so nested ones multiply.
 *
 * <p>The pivotal decomposition: R. E. Barlow and F. Proschan, <i>Statistical Theory of Reliability
 * and Life Testing</i>, Holt, Rinehart and Winston, 1975.
 */
public final class Conditioning extends UgfTerm {
  /** Stands for the shared part wherever it is used. The mixture sets it to one level at a time. */
  public static final class Given extends UgfTerm {
    public final int number;
    private final UgfTerm source;

    public Given(int id, int number, UgfTerm source) {
      super(id, source.levels, List.of(source));
      this.number = number;
      this.source = source;
      conditions.set(number);
    }

    @Override
    double[] evaluate(EvaluationPass pass) {
      return pass.value(this);
    }

    @Override
    void differentiate(EvaluationPass pass, double[] slope) {
      // A fixed level is a constant.
    }
  }

  private final Given given;
  private final UgfTerm body;
  private final List<UgfTerm> loop;
  private final double combinations;
  private final int depth;

  /** The loop holds the terms that depend on the given level, the body among them. */
  Conditioning(int id, Given given, UgfTerm body, List<UgfTerm> loop) {
    super(id, body.levels, List.of(body));
    this.given = given;
    this.body = body;
    this.loop = loop;
    conditions.clear(given.number);
    combinations =
        given.levels.length * loop.stream().mapToDouble(UgfTerm::combinations).max().orElse(1);
    Limit.SHARED_COMBINATIONS.check(15 * combinations);
    // Shared parts with a single level add no combinations, but each takes room on the stack.
    depth = 1 + loop.stream().mapToInt(UgfTerm::depth).max().orElse(0);
    Limit.SHARED_UNITS.check(depth);
  }

  @Override
  int depth() {
    return depth;
  }

  @Override
  double combinations() {
    return combinations;
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    double[] weights = pass.value(given.source);
    double[] value = new double[levels.length];
    for (int level = 0; level < weights.length; level++) {
      if (weights[level] != 0) {
        Sums.add(value, weights[level], conditional(pass, level));
      }
    }
    return value;
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    double[] weights = pass.value(given.source);
    for (int level = 0; level < weights.length; level++) {
      pass.slope(given.source)[level] += Sums.dot(slope, conditional(pass, level));
      Sums.add(pass.slope(body), weights[level], slope);
      pass.backward(loop);
    }
  }

  private double[] conditional(EvaluationPass pass, int level) {
    double[] certain = new double[given.levels.length];
    certain[level] = 1;
    pass.set(given, certain);
    pass.forward(loop);
    return pass.value(body);
  }
}
