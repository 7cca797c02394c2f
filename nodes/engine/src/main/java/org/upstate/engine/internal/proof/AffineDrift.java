package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.formula.Formula;

/**
 * Bounds (Q u)(s) from above for all parameters of a box, where u and the bound are affine in the
 * linked parameters. A vector holds for each state its centre and then its slopes.
 *
 * <p>A parameter that is not linked is chosen anew in each state, which loses nothing if all states
 * agree, and otherwise a share that is proportional to the width of its side. A linked one keeps
 * one value in all states, and loses only the product of the slopes of the rates and of u: the
 * square of the width. A pass costs the options' edges times the linked parameters. For one thread.
 */
final class AffineDrift {
  private final RewardChain chain;
  private final int[] linked;
  private final int width;
  private final RateGroup[] groups;
  private final int[] firstGroup;
  private final int[] target;
  private final double rounding;
  private final long cost;

  /** For each edge, an affine term that is earned on each passage. */
  private final double[] terms;

  /** For each group: its bound's slopes, the option they are from, and the one that sets it. */
  private final double[] slopes;

  private final int[] central;
  private final int[] chosen;

  /** For the group at hand: each edge's rise of u, its slopes' size, and each option's sum. */
  private final double[] rise;

  private final double[] spread;
  private final double[] sums;

  /** Takes the places of the linked parameters, rising. */
  AffineDrift(RewardChain chain, Box box, int[] linked) {
    this.chain = chain;
    this.linked = linked;
    width = linked.length + 1;
    int[] firstEdge = chain.firstEdge();
    double[] centre = box.centre();
    List<RateGroup> all = new ArrayList<>();
    firstGroup = new int[chain.states() + 1];
    int degree = 0;
    for (int s = 0; s < chain.states(); s++) {
      all.addAll(RateGroup.of(chain, firstEdge[s], firstEdge[s + 1], box, centre, linked));
      firstGroup[s + 1] = all.size();
      degree = Math.max(degree, firstEdge[s + 1] - firstEdge[s]);
    }
    groups = all.toArray(RateGroup[]::new);
    target = chain.edges().stream().mapToInt(RewardChain.Edge::to).toArray();
    rounding = (32 + 2 * (degree + width)) * Math.ulp(1.0);
    long forms = chain.states();
    int options = 0;
    for (RateGroup group : groups) {
      forms += (long) group.options().length * group.edges().length;
      options = Math.max(options, group.options().length);
    }
    cost = forms * (width + 2);
    terms = new double[target.length * width];
    slopes = new double[groups.length * width];
    central = new int[groups.length];
    chosen = new int[groups.length];
    rise = new double[degree * width];
    spread = new double[degree];
    sums = new double[options * width];
  }

  /** The entries that a vector has for each state. */
  int width() {
    return width;
  }

  /** The steps of one pass over all states. */
  long cost() {
    return cost;
  }

  /** The steps that building it took. */
  long setupCost() {
    return 40 * cost;
  }

  /** The share of the size of its terms by which a sum here may be wrong. */
  double rounding() {
    return rounding;
  }

  /** Lets each passage earn its gain times a factor, less its cost times an affine price. */
  void price(double factor, double[] price) {
    for (int e = 0; e < target.length; e++) {
      RewardChain.Edge edge = chain.edges().get(e);
      for (int i = 0; i < width; i++) {
        terms[e * width + i] = (i == 0 ? factor * edge.gain() : 0) - price[i] * edge.cost();
      }
    }
  }

  /** For each edge, a rate that it never exceeds. */
  double[] highestRates() {
    double[] rates = new double[target.length];
    for (RateGroup group : groups) {
      for (AffineRate[] option : group.options()) {
        for (int i = 0; i < option.length; i++) {
          rates[group.edges()[i]] = Math.max(rates[group.edges()[i]], option[i].highest());
        }
      }
    }
    return rates;
  }

  /**
   * Writes the bound for one state, with its rounding, to {@code out}.
   *
   * @param free whether the bound takes the slopes of the options that are best at the centre. If
   *     not, it keeps those of the last free call, and is then convex in the centres of u.
   */
  void bound(int state, double[] u, boolean free, double[] out) {
    Arrays.fill(out, 0);
    for (int g = firstGroup[state]; g < firstGroup[state + 1]; g++) {
      AffineRate[][] options = groups[g].options();
      rises(groups[g], state, u);
      int best = 0;
      double most = Double.NEGATIVE_INFINITY;
      for (int o = 0; o < options.length; o++) {
        double atCentre = sum(groups[g].edges(), options[o], o * width);
        if (atCentre > most) {
          most = atCentre;
          best = o;
        }
      }
      for (int i = 1; i < width; i++) {
        if (free) {
          slopes[g * width + i] = sums[best * width + i];
        }
        out[i] += slopes[g * width + i];
      }
      out[0] += worst(g, options.length);
      central[g] = free ? best : central[g];
    }
  }

  /** The highest that any option's sum lies above the group's slopes. NaN is passed on. */
  private double worst(int g, int options) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int o = 0; o < options; o++) {
      double value = sums[o * width];
      for (int i = 1; i < width; i++) {
        double slope = slopes[g * width + i];
        value += Math.abs(sums[o * width + i] - slope) + rounding * Math.abs(slope);
      }
      if (value > worst || Double.isNaN(value)) {
        worst = value;
        chosen[g] = o;
      }
    }
    return worst;
  }

  private void rises(RateGroup group, int state, double[] u) {
    int[] edges = group.edges();
    for (int e = 0; e < edges.length; e++) {
      int to = target[edges[e]] * width;
      int term = edges[e] * width;
      rise[e * width] = u[to] - u[state * width] + terms[term];
      double size = 0;
      for (int i = 1; i < width; i++) {
        double slope = u[to + i] - u[state * width + i] + terms[term + i];
        rise[e * width + i] = slope;
        size += Math.abs(slope) + rounding * Math.abs(terms[term + i]);
      }
      spread[e] = size;
    }
  }

  /** Encloses the sum of rate times rise in an affine form, and returns it at the centre. */
  private double sum(int[] edges, AffineRate[] option, int at) {
    double atCentre = 0;
    double rest = 0;
    for (int i = 1; i < width; i++) {
      sums[at + i] = 0;
    }
    for (int e = 0; e < option.length; e++) {
      AffineRate rate = option[e];
      double own = rise[e * width];
      double size = Math.abs(own) + spread[e];
      atCentre += rate.centre() * own;
      rest +=
          rate.spread() * spread[e]
              + rate.error() * size
              + rounding * rate.highest() * (size + Math.abs(terms[edges[e] * width]));
      for (int i = 1; i < width; i++) {
        double slope = rise[e * width + i];
        sums[at + i] += rate.centre() * slope + rate.slopes()[i - 1] * own;
        // A square with a negative factor adds nothing.
        double square = rate.slopes()[i - 1] * slope;
        rest += square < 0 ? square : 0;
      }
    }
    sums[at] = atCentre + rest;
    return atCentre;
  }

  /**
   * Writes the derivative of the state's last bound by the rise along each of its edges.
   *
   * @param atCentre whether to write instead the rates that are best at the centre
   */
  void rates(int state, double[] u, boolean atCentre, double[] rates) {
    for (int g = firstGroup[state]; g < firstGroup[state + 1]; g++) {
      AffineRate[] option = groups[g].options()[atCentre ? central[g] : chosen[g]];
      if (!atCentre) {
        rises(groups[g], state, u);
        sum(groups[g].edges(), option, 0);
      }
      for (int e = 0; e < option.length; e++) {
        double rate = option[e].centre();
        if (!atCentre) {
          rate += option[e].error() * Math.signum(rise[e * width]);
          for (int i = 1; i < width; i++) {
            rate += option[e].slopes()[i - 1] * Math.signum(sums[i] - slopes[g * width + i]);
          }
        }
        rates[groups[g].edges()[e]] = Math.max(0, rate);
      }
    }
  }

  /** Adds the parameters' shares in the state's last bound, over so much time in it. */
  void addRegrets(int state, double[] u, double time, Regrets regrets) {
    for (int g = firstGroup[state]; g < firstGroup[state + 1] && time > 0; g++) {
      int[] edges = groups[g].edges();
      AffineRate[] option = groups[g].options()[chosen[g]];
      rises(groups[g], state, u);
      sum(edges, option, 0);
      double switching = 0;
      for (int i = 1; i < width; i++) {
        double own = time * Math.abs(sums[i] - slopes[g * width + i]);
        regrets.add(linked[i - 1], own / 2);
        switching += own;
      }
      for (int e = 0; e < edges.length; e++) {
        Formula rate = chain.edges().get(edges[e]).rate();
        regrets.observe(rate, option[e].point(), time * rise[e * width]);
        regrets.addSwitch(
            rate, option[e].point(), groups[g].options()[central[g]][e].point(), switching);
        addCurvature(option[e], e, time, regrets);
      }
      regrets.closeGroup();
    }
  }

  private void addCurvature(AffineRate rate, int e, double time, Regrets regrets) {
    double error = rate.error() * (Math.abs(rise[e * width]) + spread[e]);
    for (int i = 1; i < width; i++) {
      double own = Math.abs(rate.slopes()[i - 1]);
      double share =
          (own * spread[e] + rate.spread() * Math.abs(rise[e * width + i])) / 2
              + Math.min(0, rate.slopes()[i - 1] * rise[e * width + i])
              + (own > 0 ? error * own / rate.spread() : 0);
      regrets.add(linked[i - 1], time * share);
    }
  }
}
