package org.upstate.engine.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Numbers;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.formula.Expression;
import org.upstate.engine.internal.formula.FormulaParser;
import org.upstate.engine.internal.formula.IntervalBranchAndBound;
import org.upstate.engine.internal.formula.Operator;

/** A number, or arithmetic over parameters. Two formulas are equal when their trees are. */
public final class Formula {

  private static final int[] NONE = {};

  private final Expression expression;
  private final @Nullable String text;
  private final int[] parameters;
  private final List<Expression> derivatives;

  Formula(Expression expression, @Nullable String text) {
    this.expression = expression;
    this.text = text;
    BitSet used = new BitSet(0);
    expression.collect(used);
    parameters = used.isEmpty() ? NONE : used.stream().toArray();
    derivatives =
        used.isEmpty() ? List.of() : used.stream().mapToObj(expression::derivative).toList();
  }

  public static Formula constant(double value) {
    return new Formula(Expression.of(value), null);
  }

  /**
   * Reads numbers, names, {@code + - * / ^}, brackets, and exp, ln and sqrt. A name with other
   * signs than letters, digits and underscores stands in single quotes, or alone.
   *
   * @param parameters each known name's place in a point
   * @throws UpstateException if the text is no formula, names an unknown parameter, or is nested
   *     too deeply
   */
  public static Formula parse(String text, Map<String, Integer> parameters) {
    return new Formula(new FormulaParser(text, parameters).parse(), text);
  }

  /** A formula's text, quoted or bracketed where that is needed within a larger one. */
  public static String asOperand(String text, Map<String, Integer> parameters) {
    if (FormulaParser.isOneToken(text)) {
      return text;
    }
    return parameters.containsKey(text) ? "'" + text + "'" : "(" + text + ")";
  }

  /** The sum, as a balanced tree so that its depth stays small. */
  public static Formula sum(List<Formula> formulas) {
    return new Formula(sumOf(formulas), null);
  }

  private static Expression sumOf(List<Formula> formulas) {
    int half = formulas.size() / 2;
    if (half == 0) {
      return formulas.isEmpty() ? Expression.of(0) : formulas.get(0).expression;
    }
    return Expression.of(
        Operator.ADD,
        sumOf(formulas.subList(0, half)),
        sumOf(formulas.subList(half, formulas.size())));
  }

  public Formula times(Formula other) {
    return new Formula(Expression.of(Operator.MULTIPLY, expression, other.expression), null);
  }

  /** One minus this. */
  public Formula complement() {
    return new Formula(Expression.of(Operator.SUBTRACT, Expression.of(1), expression), null);
  }

  public Formula power(int exponent) {
    return exponent == 0
        ? constant(1)
        : new Formula(Expression.of(Operator.POWER, expression, Expression.of(exponent)), null);
  }

  /** The places of the parameters that it uses, rising. The array must not be changed. */
  public int[] parameters() {
    return parameters;
  }

  /** The places of the parameters that any of the formulas uses, rising. */
  public static int[] parametersOf(Collection<Formula> formulas) {
    BitSet used = new BitSet();
    for (Formula formula : formulas) {
      for (int place : formula.parameters) {
        used.set(place);
      }
    }
    return used.isEmpty() ? NONE : used.stream().toArray();
  }

  public boolean isZero() {
    return expression.is(0);
  }

  /** The value. One that differs from zero only by rounding, as 1 - 0.7 - 0.3 does, is zero. */
  public double value(double[] point) {
    return expression.value(point).cleaned();
  }

  /** The derivative with respect to one parameter. */
  public double slope(double[] point, int parameter) {
    int place = Arrays.binarySearch(parameters, parameter);
    return place < 0 ? 0 : derivatives.get(place).value(point).value();
  }

  /**
   * An enclosure of the derivative by one parameter over a box of all parameters, by interval
   * arithmetic. It is unbounded where the derivative may not exist.
   */
  public Interval slopes(List<Interval> box, int parameter) {
    int place = Arrays.binarySearch(parameters, parameter);
    return place < 0 ? Interval.point(0) : derivatives.get(place).range(box::get);
  }

  /** Whether it is written as a straight line in the parameter, whatever the others are. */
  public boolean isLinearIn(int parameter) {
    int place = Arrays.binarySearch(parameters, parameter);
    BitSet inSlope = new BitSet(0);
    if (place >= 0) {
      derivatives.get(place).collect(inSlope);
    }
    return !inSlope.get(parameter);
  }

  /** The least value over a box of all parameters. */
  public Extreme lowest(List<Interval> box) {
    return extreme(box, 1);
  }

  /** The greatest value over a box of all parameters. */
  public Extreme highest(List<Interval> box) {
    return extreme(box, -1);
  }

  /**
   * An enclosure of the values over a box, by interval arithmetic. It is quicker than {@link
   * #lowest} and {@link #highest}, but can be wider, and even unbounded.
   */
  public Interval range(List<Interval> box) {
    return expression.range(box::get);
  }

  private Extreme extreme(List<Interval> box, int sign) {
    IntervalBranchAndBound.Result found =
        new IntervalBranchAndBound(expression, parameters, derivatives, box, sign).search();
    return new Extreme(found.bound(), found.attained(), found.point());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula && expression.equals(formula.expression);
  }

  @Override
  public int hashCode() {
    return expression.hashCode();
  }

  /** The text that it was read from. */
  @Override
  public String toString() {
    if (text != null) {
      return text;
    }
    return expression instanceof Expression.Constant constant
        ? Numbers.format(constant.number())
        : "a derived formula";
  }
}
