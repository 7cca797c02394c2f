package org.upstate.engine.internal.formula;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.upstate.engine.fuzzy.Interval;

/**
 * A node of a formula's tree. Parameters are numbered by their place in a point or a box. A value
 * or a range costs one walk of the tree.
 *
 * <p>R. E. Moore, R. B. Kearfott and M. J. Cloud, <i>Introduction to Interval Analysis</i>, SIAM,
 * 2009.
 */
public sealed interface Expression {
  Rounded value(double[] point);

  /** An enclosure of the values over the box, by interval arithmetic. */
  Interval range(IntFunction<Interval> box);

  Expression derivative(int parameter);

  void collect(BitSet parameters);

  default int depth() {
    return 0;
  }

  default boolean is(double number) {
    return this instanceof Constant constant && constant.number() == number;
  }

  static Expression of(double number) {
    return new Constant(number);
  }

  /** Applies the operator, folding constants and neutral operands. */
  static Expression of(Operator operator, Expression a, Expression b) {
    if (a instanceof Constant x && b instanceof Constant y) {
      return of(operator.apply(x.number(), y.number()));
    }
    boolean keepsFirst =
        switch (operator) {
          case ADD, SUBTRACT -> b.is(0);
          case MULTIPLY, DIVIDE, POWER -> b.is(1);
          case EXP, LN -> false;
        };
    if (keepsFirst) {
      return a;
    }
    if ((operator == Operator.ADD && a.is(0)) || (operator == Operator.MULTIPLY && a.is(1))) {
      return b;
    }
    return new Operation(operator, a, b, 1 + Math.max(a.depth(), b.depth()));
  }

  record Constant(double number) implements Expression {
    @Override
    public Rounded value(double[] point) {
      return Rounded.of(number);
    }

    @Override
    public Interval range(IntFunction<Interval> box) {
      return Double.isFinite(number) ? Interval.point(number) : Operator.ANYTHING;
    }

    @Override
    public Expression derivative(int parameter) {
      return Expression.of(0);
    }

    @Override
    public void collect(BitSet parameters) {}
  }

  record Parameter(int index) implements Expression {
    @Override
    public Rounded value(double[] point) {
      return Rounded.of(point[index]);
    }

    @Override
    public Interval range(IntFunction<Interval> box) {
      return box.apply(index);
    }

    @Override
    public Expression derivative(int parameter) {
      return Expression.of(parameter == index ? 1 : 0);
    }

    @Override
    public void collect(BitSet parameters) {
      parameters.set(index);
    }
  }

  record Operation(Operator operator, Expression a, Expression b, int depth) implements Expression {
    @Override
    public Rounded value(double[] point) {
      return a.value(point).apply(operator, b.value(point));
    }

    @Override
    public Interval range(IntFunction<Interval> box) {
      return operator.apply(a.range(box), b.range(box));
    }

    @Override
    public Expression derivative(int parameter) {
      Expression da = a.derivative(parameter);
      Expression db = b.derivative(parameter);
      if (da.is(0) && db.is(0)) {
        return da;
      }
      return switch (operator) {
        case ADD, SUBTRACT -> of(operator, da, db);
        case MULTIPLY -> of(Operator.ADD, times(da, b), times(a, db));
        case DIVIDE -> of(Operator.DIVIDE, of(Operator.SUBTRACT, da, times(this, db)), b);
        case POWER -> {
          Expression lowered = of(Operator.POWER, a, of(Operator.SUBTRACT, b, of(1)));
          yield of(
              Operator.ADD,
              times(times(b, lowered), da),
              times(times(this, of(Operator.LN, a, of(0))), db));
        }
        case EXP -> times(this, da);
        case LN -> of(Operator.DIVIDE, da, a);
      };
    }

    @Override
    public void collect(BitSet parameters) {
      a.collect(parameters);
      b.collect(parameters);
    }

    private static Expression times(Expression x, Expression y) {
      return x.is(0) || y.is(0) ? of(0) : of(Operator.MULTIPLY, x, y);
    }

    private static Expression of(double number) {
      return Expression.of(number);
    }

    private static Expression of(Operator operator, Expression x, Expression y) {
      return Expression.of(operator, x, y);
    }
  }
}
