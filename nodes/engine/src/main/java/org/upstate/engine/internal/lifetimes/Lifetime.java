package org.upstate.engine.internal.lifetimes;

/**
 * What is known of some units' lives: each is at least {@code from} and at most {@code to}.
 *
 * @param to equal to {@code from} for a failure at a known age, and infinite for a survivor
 */
public record Lifetime(double from, double to, double count) {
  public Lifetime {
    if (!(from >= 0 && Double.isFinite(from) && to >= from && to > 0 && count > 0)) {
      throw new IllegalArgumentException("A lifetime needs ordered ages and a count above 0");
    }
  }

  public boolean failed() {
    return Double.isFinite(to);
  }

  public boolean isExact() {
    return from == to;
  }
}
