package org.upstate.engine.internal.ugf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.internal.LevelArithmetic;
import org.upstate.engine.internal.Sums;

/**
 * The k-th largest of n independent members, without subtraction.
 *
 * <p>With ties broken by position, exactly one member is the k-th largest. It has level v when it
 * is at v itself, and the members before it at v or more and those after it above v number k - 1.
 * One sweep through the members keeps that count twice: while this member is still to come, and
 * once it is passed. Counting from the nearer end, a level costs n min(k, n - k + 1).
 */
public final class OrderStatistic extends UgfTerm {
  private static final int WORSE = 0;
  private static final int NOT_WORSE = 1;
  private static final int EQUAL = 2;
  private static final int NOT_BETTER = 3;
  private static final int BETTER = 4;

  private final List<Operand> members;
  private final long size;

  /** Whether the count runs from the smallest member, so that "better" means lower. */
  private final boolean mirrored;

  /** How many members must be ahead. */
  private final int ahead;

  public OrderStatistic(int id, long k, List<Operand> members) {
    super(id, levels(k, members));
    this.members = members;
    size = members.stream().mapToLong(Operand::count).sum();
    mirrored = size - k < k - 1;
    ahead = (int) Math.min(size - k, k - 1);
  }

  private static double[] levels(long k, List<Operand> members) {
    int[] counts = members.stream().mapToInt(Operand::count).toArray();
    List<double[]> each = members.stream().map(member -> member.term().levels).toList();
    double least =
        LevelArithmetic.largest(k, each.stream().mapToDouble(own -> own[0]).toArray(), counts);
    double most =
        LevelArithmetic.largest(
            k, each.stream().mapToDouble(own -> own[own.length - 1]).toArray(), counts);
    double[] all =
        LevelArithmetic.distinct(each.stream().flatMapToDouble(Arrays::stream).toArray());
    return Arrays.copyOfRange(
        all, LevelArithmetic.indexOf(all, least), LevelArithmetic.indexOf(all, most) + 1);
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    List<Cursor> cursors = cursors(pass);
    Tally tally = new Tally(ahead);
    double[] value = new double[levels.length];
    for (int level = 0; level < levels.length; level++) {
      tally.start(size, 1);
      for (Cursor cursor : cursors) {
        cursor.moveTo(level);
        tally.advance(cursor.chances, cursor.count, pass);
      }
      value[level] = tally.second[ahead + 1];
    }
    return value;
  }

  /**
   * The result is symmetric in the copies of a member, so one copy's derivative times the count is
   * the whole. It pairs the tally of the members before that copy with the tally of those after it,
   * which is the same sweep in reverse.
   */
  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    List<Cursor> cursors = cursors(pass);
    double[][] byBefore = new double[members.size()][];
    double[][] byFrom = new double[members.size()][];
    Arrays.setAll(byBefore, m -> new double[cursors.get(m).before.length]);
    Arrays.setAll(byFrom, m -> new double[byBefore[m].length]);
    Limit.checkMemory(32.0 * members.size() * ahead, "The derivative of a k-of-n block");
    Tally[] heads = new Tally[members.size()];
    Arrays.setAll(heads, m -> new Tally(ahead));
    Tally tally = new Tally(ahead);
    for (int level = 0; level < levels.length; level++) {
      tally.start(size, 1);
      for (int m = 0; m < heads.length; m++) {
        Cursor cursor = cursors.get(m);
        cursor.moveTo(level);
        heads[m].copy(tally);
        tally.advance(cursor.chances, cursor.count, pass);
      }
      tally.start(size, slope[level]);
      for (int m = heads.length - 1; m >= 0; m--) {
        Cursor cursor = cursors.get(m);
        double[] c = cursor.chances;
        double[] reversed = {c[NOT_BETTER], c[BETTER], c[EQUAL], c[WORSE], c[NOT_WORSE]};
        tally.advance(reversed, cursor.count - 1, pass);
        credit(cursor, heads[m], tally, byBefore[m], byFrom[m], pass.slope(members.get(m).term()));
        tally.advance(reversed, 1, pass);
      }
    }
    for (int m = 0; m < heads.length; m++) {
      double[] own = pass.slope(members.get(m).term());
      double[] inBefore = Sums.from(byBefore[m]);
      double[] inFrom = Sums.before(byFrom[m]);
      for (int i = 0; i < own.length; i++) {
        own[i] += inBefore[i + 1] + inFrom[i + 1];
      }
    }
  }

  /** Adds the derivatives by one member's five chances to the sums that these were read from. */
  private void credit(
      Cursor at, Tally head, Tally tail, double[] byBefore, double[] byFrom, double[] byLevel) {
    double worse = at.count * pair(head.first, tail.second, ahead);
    double notWorse = at.count * pair(head.first, tail.second, ahead - 1);
    double notBetter = at.count * pair(head.second, tail.first, ahead);
    double better = at.count * pair(head.second, tail.first, ahead - 1);
    byBefore[at.start] += mirrored ? better : worse;
    byFrom[at.start] += mirrored ? notBetter : notWorse;
    byBefore[at.end] += mirrored ? notWorse : notBetter;
    byFrom[at.end] += mirrored ? worse : better;
    double equal = at.count * pair(head.first, tail.first, ahead);
    for (int i = at.start; i < at.end; i++) {
      byLevel[i] += equal;
    }
  }

  /** The chance that two tallies add up to a total. */
  private static double pair(double[] a, double[] b, int total) {
    double sum = 0;
    for (int count = 0; count <= total; count++) {
      sum += a[count + 1] * b[total - count + 1];
    }
    return sum;
  }

  private List<Cursor> cursors(EvaluationPass pass) {
    List<Cursor> cursors = new ArrayList<>(members.size());
    for (Operand member : members) {
      cursors.add(new Cursor(member, pass.value(member.term())));
    }
    return cursors;
  }

  /** A member's chances of being worse than, equal to or better than a rising level. */
  private final class Cursor {
    final double[] chances = new double[5];
    final double[] own;
    final double[] probabilities;
    final double[] before;
    final double[] from;
    final int count;

    /** The member's levels from start up to end are at the level. */
    int start;

    int end;

    Cursor(Operand member, double[] probabilities) {
      this.probabilities = probabilities;
      own = member.term().levels;
      count = member.count();
      before = Sums.before(probabilities);
      from = Sums.from(probabilities);
    }

    void moveTo(int level) {
      start = end;
      while (start < own.length && own[start] < levels[level]) {
        start++;
      }
      double equal = 0;
      for (end = start; end < own.length && LevelArithmetic.same(own[end], levels[level]); end++) {
        equal += probabilities[end];
      }
      chances[EQUAL] = equal;
      chances[WORSE] = mirrored ? from[end] : before[start];
      chances[NOT_WORSE] = mirrored ? before[end] : from[start];
      chances[NOT_BETTER] = mirrored ? from[start] : before[end];
      chances[BETTER] = mirrored ? before[start] : from[end];
    }
  }

  /** The chance of each count, at index count + 1, before and after the deciding member. */
  private static final class Tally {
    final double[] first;
    final double[] second;

    /** Outside these indices all is zero. */
    private int low = 1;

    private int high = 1;
    private long remaining;

    Tally(int ahead) {
      first = new double[ahead + 2];
      second = new double[ahead + 2];
    }

    void start(long members, double weight) {
      for (int i = low; i <= high; i++) {
        first[i] = 0;
        second[i] = 0;
      }
      first[1] = weight;
      low = 1;
      high = 1;
      remaining = members;
    }

    void copy(Tally other) {
      System.arraycopy(other.first, 0, first, 0, first.length);
      System.arraycopy(other.second, 0, second, 0, second.length);
    }

    void advance(double[] chances, int copies, EvaluationPass pass) {
      double worse = chances[WORSE];
      double notWorse = chances[NOT_WORSE];
      double equal = chances[EQUAL];
      double notBetter = chances[NOT_BETTER];
      double better = chances[BETTER];
      int last = first.length - 1;
      for (int copy = 0; copy < copies; copy++) {
        high = Math.min(high + 1, last);
        for (int i = high; i >= low; i--) {
          second[i] = second[i] * notBetter + second[i - 1] * better + first[i] * equal;
          first[i] = first[i] * worse + first[i - 1] * notWorse;
        }
        remaining--;
        while (low < high && (low + remaining < last || isNegligible(low))) {
          clear(low++);
        }
        while (low < high && isNegligible(high)) {
          clear(high--);
        }
        pass.spend(4L + high - low);
      }
    }

    private boolean isNegligible(int i) {
      return Math.abs(first[i]) < NEGLIGIBLE && Math.abs(second[i]) < NEGLIGIBLE;
    }

    private void clear(int i) {
      first[i] = 0;
      second[i] = 0;
    }
  }
}
