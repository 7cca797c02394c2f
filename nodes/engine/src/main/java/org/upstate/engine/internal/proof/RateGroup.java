package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;

/**
 * Transitions out of one state whose rates are chosen together. Wherever the parameters lie in a
 * box, the rates are a mixture of the options. Rates that are linear in a parameter that they
 * share, as r c and r (1 - c) are, take it at the same end. That is parameter lifting: T. Quatmann,
 * C. Dehnert, N. Jansen, S. Junges and J.-P. Katoen, Parameter synthesis for Markov models: faster
 * than ever, ATVA 2016, LNCS 9938, 50-67.
 *
 * @param edges positions in the chain's list
 * @param options for each, the rate of every edge
 */
record RateGroup(int[] edges, AffineRate[][] options) {
  private static final int MOST_OPTIONS = 16;

  /** The groups of the edges from {@code first} up to {@code end}, which leave one state. */
  static List<RateGroup> of(
      RewardChain chain, int first, int end, Box box, double[] centre, int[] linked) {
    int[] label = IntStream.range(first, end).toArray();
    List<int[]> shared = new ArrayList<>();
    for (int place : box.free()) {
      int[] users = linearUsers(chain, first, end, place);
      if (users.length > 1 && Arrays.binarySearch(linked, place) < 0) {
        shared.add(new int[] {place, users[0]});
        for (int user : users) {
          int old = label[user - first];
          int kept = label[users[0] - first];
          Arrays.setAll(label, i -> label[i] == old ? kept : label[i]);
        }
      }
    }
    List<RateGroup> groups = new ArrayList<>();
    for (int edge = first; edge < end; edge++) {
      int own = edge;
      if (label[own - first] != own) {
        continue;
      }
      int[] edges =
          shared.isEmpty()
              ? new int[] {own}
              : IntStream.range(first, end).filter(e -> label[e - first] == own).toArray();
      List<List<Interval>> faces = List.of(box.sides());
      for (int[] pair : shared) {
        if (label[pair[1] - first] == own && faces.size() <= MOST_OPTIONS) {
          faces = atBothEnds(faces, pair[0]);
        }
      }
      AffineRate[][] options = options(chain, edges, faces, centre, linked);
      if (options.length <= MOST_OPTIONS) {
        groups.add(new RateGroup(edges, options));
      } else {
        for (int each : edges) {
          int[] alone = {each};
          groups.add(
              new RateGroup(alone, options(chain, alone, List.of(box.sides()), centre, linked)));
        }
      }
    }
    return groups;
  }

  /** The edges whose rate uses the parameter, or none unless all are linear in it. */
  private static int[] linearUsers(RewardChain chain, int first, int end, int place) {
    int[] users = new int[end - first];
    int count = 0;
    for (int edge = first; edge < end; edge++) {
      if (Arrays.binarySearch(chain.edges().get(edge).rate().parameters(), place) >= 0) {
        users[count++] = edge;
      }
    }
    for (int i = 0; i < count && count > 1; i++) {
      if (!chain.edges().get(users[i]).rate().isLinearIn(place)) {
        return new int[0];
      }
    }
    return Arrays.copyOf(users, count);
  }

  private static List<List<Interval>> atBothEnds(List<List<Interval>> faces, int place) {
    List<List<Interval>> both = new ArrayList<>();
    for (List<Interval> face : faces) {
      both.add(AffineRate.fixed(face, place, face.get(place).low()));
      both.add(AffineRate.fixed(face, place, face.get(place).high()));
    }
    return both;
  }

  /** Every combination of the edges' forms on each face. It stops once there are too many. */
  private static AffineRate[][] options(
      RewardChain chain, int[] edges, List<List<Interval>> faces, double[] centre, int[] linked) {
    List<AffineRate[]> all = new ArrayList<>();
    for (int face = 0; face < faces.size() && all.size() <= MOST_OPTIONS; face++) {
      List<AffineRate[]> partial = List.<AffineRate[]>of(new AffineRate[edges.length]);
      for (int i = 0; i < edges.length && partial.size() <= MOST_OPTIONS; i++) {
        Formula rate = chain.edges().get(edges[i]).rate();
        List<AffineRate[]> longer = new ArrayList<>();
        for (AffineRate form : AffineRate.enclosing(rate, faces.get(face), centre, linked)) {
          for (AffineRate[] start : partial) {
            AffineRate[] option = start.clone();
            option[i] = form;
            longer.add(option);
          }
        }
        partial = longer;
      }
      all.addAll(partial);
    }
    return all.toArray(AffineRate[][]::new);
  }
}
