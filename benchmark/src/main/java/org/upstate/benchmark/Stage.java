package org.upstate.benchmark;

import java.util.Arrays;

/**
 * A stage of unlike two-state units, in closed form. One unit alone must work, and of several, all
 * but one.
 */
record Stage(double[] failure, double[] repair) {
  int size() {
    return failure.length;
  }

  int needed() {
    return Math.max(1, size() - 1);
  }

  Stage times(double failureFactor, double repairFactor) {
    return new Stage(
        Arrays.stream(failure).map(rate -> rate * failureFactor).toArray(),
        Arrays.stream(repair).map(rate -> rate * repairFactor).toArray());
  }

  /** With another value for one rate. Even places are failure rates, and odd ones repair rates. */
  Stage with(int place, double rate) {
    Stage changed = times(1, 1);
    (place % 2 == 0 ? changed.failure : changed.repair)[place / 2] = rate;
    return changed;
  }

  double rate(int place) {
    return (place % 2 == 0 ? failure : repair)[place / 2];
  }

  /** At a time, which may be infinite. */
  double availability(double time) {
    double allUp = 1;
    double odds = 0;
    for (int unit = 0; unit < size(); unit++) {
      double sum = failure[unit] + repair[unit];
      double down = -Math.expm1(-sum * time) * failure[unit] / sum;
      allUp *= 1 - down;
      odds += down / (1 - down);
    }
    return allUp * (size() == 1 ? 1 : 1 + odds);
  }

  /** Its long-run failure frequency over its availability. */
  double hazard() {
    double all = Arrays.stream(failure).sum();
    double odds = 1;
    double flow = 0;
    for (int unit = 0; unit < size(); unit++) {
      odds += failure[unit] / repair[unit];
      flow += failure[unit] / repair[unit] * (all - failure[unit]);
    }
    return size() == 1 ? all : flow / odds;
  }

  /** Multiplies by its reliability at 0, step, 2 step and so on, from Runge-Kutta's method. */
  void multiplyByReliability(double[] product, double step) {
    double all = Arrays.stream(failure).sum();
    int spares = size() == 1 ? 0 : size();
    // The last state has all units up, and each other one unit down.
    double[] p = new double[spares + 1];
    p[spares] = 1;
    double[] term = new double[p.length];
    for (int time = 0; time < product.length; time++) {
      double reliability = 0;
      for (int state = 0; state < p.length; state++) {
        term[state] = p[state];
        reliability += p[state];
      }
      product[time] *= reliability;
      for (int order = 1; order <= 4; order++) {
        double share = step / order;
        double whole = term[spares];
        term[spares] *= -all * share;
        for (int unit = 0; unit < spares; unit++) {
          term[spares] += repair[unit] * term[unit] * share;
          double exit = repair[unit] + all - failure[unit];
          term[unit] = (failure[unit] * whole - exit * term[unit]) * share;
          p[unit] += term[unit];
        }
        p[spares] += term[spares];
      }
    }
  }
}
