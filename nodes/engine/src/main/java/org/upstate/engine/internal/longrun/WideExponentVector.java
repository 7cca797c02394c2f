package org.upstate.engine.internal.longrun;

/**
 * Numbers with an exponent of their own, so that they neither overflow nor underflow. Entry i is
 * {@code digits()[i] B^exponent(i)}, with the base B = 2^512. Digits are kept between 2^-256 and
 * 2^256, so exponents are nearly always 0.
 */
final class WideExponentVector {
  private static final double BASE = 0x1p512;
  private static final double INVERSE = 0x1p-512;
  private static final double LARGE = 0x1p256;
  private static final double SMALL = 0x1p-256;

  private final double[] digits;
  private final int[] exponent;

  WideExponentVector(int size) {
    digits = new double[size];
    exponent = new int[size];
  }

  static WideExponentVector of(double[] values) {
    WideExponentVector vector = new WideExponentVector(values.length);
    for (int i = 0; i < values.length; i++) {
      vector.set(i, values[i], 0);
    }
    return vector;
  }

  /** The array itself, for plain arithmetic while all exponents are 0. */
  double[] digits() {
    return digits;
  }

  boolean isNarrow(int from, int to) {
    int any = 0;
    for (int i = from; i < to; i++) {
      any |= exponent[i];
    }
    return any == 0;
  }

  int exponent(int i) {
    return exponent[i];
  }

  double get(int i) {
    return times(i, 1);
  }

  /** The product of an entry and a factor, rounded to the range of a double. */
  double times(int i, double factor) {
    return narrow(digits[i] * factor, exponent[i]);
  }

  /** The double nearest to {@code value B^power}. */
  static double narrow(double value, int power) {
    double scaled = value;
    for (int steps = Math.min(5, Math.abs(power)); steps > 0; steps--) {
      scaled *= power > 0 ? BASE : INVERSE;
    }
    return scaled;
  }

  /** Sets an entry to {@code value B^power}. */
  void set(int i, double value, int power) {
    int shift = shift(value);
    digits[i] = shift == 0 ? value : narrow(value, -shift);
    exponent[i] = power + shift;
  }

  /** The power of the base that brings a value into the range of the digits. */
  private static int shift(double value) {
    double size = Math.abs(value);
    if (size > LARGE) {
      return size > LARGE * BASE ? 2 : 1;
    }
    if (size < SMALL && size > 0) {
      return size < SMALL * INVERSE ? -2 : -1;
    }
    return 0;
  }

  /** Adds {@code value B^power} to an entry. */
  void add(int i, double value, int power) {
    if (power == exponent[i] || digits[i] == 0) {
      set(i, digits[i] + value, power);
    } else if (value != 0) {
      // Of two numbers whose exponents differ by 2 or more, the smaller one does not count.
      int gap = power + shift(value) - exponent[i];
      if (gap > 1) {
        set(i, value, power);
      } else if (gap >= -1) {
        set(i, digits[i] + narrow(value, power - exponent[i]), exponent[i]);
      }
    }
  }

  /** Adds a_j b_k to entry i. */
  void addProduct(int i, WideExponentVector a, int j, WideExponentVector b, int k) {
    add(i, a.digits[j] * b.digits[k], a.exponent[j] + b.exponent[k]);
  }

  /** Multiplies entry i by a_j. */
  void multiply(int i, WideExponentVector a, int j) {
    set(i, digits[i] * a.digits[j], exponent[i] + a.exponent[j]);
  }

  /** Scales the entries so that they add up to one. */
  void normalize() {
    WideExponentVector sum = new WideExponentVector(1);
    for (int i = 0; i < digits.length; i++) {
      sum.add(0, digits[i], exponent[i]);
    }
    for (int i = 0; i < digits.length; i++) {
      set(i, digits[i] / sum.digits[0], exponent[i] - sum.exponent[0]);
    }
  }
}
