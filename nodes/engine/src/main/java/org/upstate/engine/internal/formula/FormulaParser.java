package org.upstate.engine.internal.formula;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.text.DecimalText;

/** Recursive descent, with the usual precedence: -a^2 is -(a^2), and a^b^c is a^(b^c). */
public final class FormulaParser {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*+|'([^']*+)'");

  private final String text;
  private final Map<String, Integer> parameters;
  private int position;
  private int nesting;

  public FormulaParser(String text, Map<String, Integer> parameters) {
    this.text = text;
    this.parameters = parameters;
  }

  public static boolean isOneToken(String text) {
    return (!text.isEmpty() && DecimalText.end(text, 0) == text.length())
        || NAME.matcher(text).matches();
  }

  public Expression parse() {
    double number = Numbers.parse(text);
    Integer whole = parameters.get(text);
    if (Double.isFinite(number)) {
      if (whole != null) {
        throw new UpstateException(
            Names.quote(text)
                + " is both a number and the name of a parameter. Rename the parameter.");
      }
      return Expression.of(number);
    }
    if (whole != null) {
      return new Expression.Parameter(whole);
    }
    Expression expression = sum();
    if (peek() >= 0) {
      throw expected("an operator");
    }
    return expression;
  }

  private Expression sum() {
    Expression expression = product();
    double magnitude = constantSize(expression);
    while (peek() == '+' || peek() == '-') {
      Operator operator = take() == '+' ? Operator.ADD : Operator.SUBTRACT;
      Expression next = product();
      magnitude += constantSize(next);
      expression = join(operator, expression, next);
      // Folded constants lose their history, so the rounding in 1 - 0.9 - 0.1 is dropped here.
      if (constantSize(expression) < Math.ulp(magnitude) && Double.isFinite(magnitude)) {
        expression = Expression.of(0);
      }
    }
    return expression;
  }

  /** A constant's absolute value, or NaN for another term. */
  private static double constantSize(Expression expression) {
    return expression instanceof Expression.Constant constant
        ? Math.abs(constant.number())
        : Double.NaN;
  }

  private Expression product() {
    Expression expression = signed();
    while (peek() == '*' || peek() == '/') {
      Operator operator = take() == '*' ? Operator.MULTIPLY : Operator.DIVIDE;
      expression = join(operator, expression, signed());
    }
    return expression;
  }

  private Expression signed() {
    Limit.EXPRESSION_DEPTH.check(++nesting);
    Expression expression;
    if (peek() == '+' || peek() == '-') {
      Operator operator = take() == '+' ? Operator.ADD : Operator.SUBTRACT;
      expression = join(operator, Expression.of(0), signed());
    } else {
      expression = operand();
      if (peek() == '^') {
        take();
        expression = join(Operator.POWER, expression, signed());
      }
    }
    nesting--;
    return expression;
  }

  private Expression operand() {
    if (peek() == '(') {
      return bracket();
    }
    int start = position;
    position = DecimalText.end(text, start);
    if (position > start) {
      return Expression.of(Double.parseDouble(text.substring(start, position)));
    }
    Matcher match = NAME.matcher(text).region(position, text.length());
    if (!match.lookingAt()) {
      throw expected("a number, a parameter or '('");
    }
    position = match.end();
    String name = match.group(1) == null ? match.group() : match.group(1);
    return peek() == '(' ? call(name) : parameter(name);
  }

  private Expression bracket() {
    take();
    Expression expression = sum();
    if (peek() != ')') {
      throw expected("')'");
    }
    take();
    return expression;
  }

  private Expression call(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "exp" -> join(Operator.EXP, bracket(), Expression.of(0));
      case "ln" -> join(Operator.LN, bracket(), Expression.of(0));
      case "sqrt" -> join(Operator.POWER, bracket(), Expression.of(0.5));
      default ->
          throw new UpstateException(
              Names.quote(name)
                  + " is not a function. There are exp, ln and sqrt; to multiply, write *.");
    };
  }

  private Expression parameter(String name) {
    Integer index = parameters.get(name);
    if (index == null) {
      String hint =
          parameters.isEmpty()
              ? " No parameters are given."
              : Names.suggest(name, parameters.keySet());
      throw new UpstateException("There is no parameter " + Names.quote(name) + "." + hint);
    }
    return new Expression.Parameter(index);
  }

  private static Expression join(Operator operator, Expression a, Expression b) {
    Expression expression = Expression.of(operator, a, b);
    Limit.EXPRESSION_DEPTH.check(expression.depth());
    return expression;
  }

  /** The next sign after any spaces, or -1 at the end. */
  private int peek() {
    while (position < text.length()
        && (Character.isWhitespace(text.charAt(position))
            || Character.isSpaceChar(text.charAt(position)))) {
      position++;
    }
    if (position == text.length()) {
      return -1;
    }
    return switch (text.charAt(position)) {
      case '\u2212' -> '-';
      case '\u00d7', '\u00b7' -> '*';
      default -> text.charAt(position);
    };
  }

  private int take() {
    int sign = peek();
    position++;
    return sign;
  }

  private UpstateException expected(String what) {
    String where = peek() < 0 ? "at its end" : "at character " + (position + 1);
    String hint = peek() == ',' ? " Write decimals with a point." : "";
    return new UpstateException(
        "The formula " + Names.quote(text) + " needs " + what + " " + where + "." + hint);
  }
}
