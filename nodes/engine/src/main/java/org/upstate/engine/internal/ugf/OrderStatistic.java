package org.upstate.engine.internal.ugf;

import static org.upstate.engine.internal.ugf.RankTally.BETTER;
import static org.upstate.engine.internal.ugf.RankTally.EQUAL;
import static org.upstate.engine.internal.ugf.RankTally.NOT_BETTER;
import static org.upstate.engine.internal.ugf.RankTally.NOT_WORSE;
import static org.upstate.engine.internal.ugf.RankTally.WORSE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    return evaluate(pass, null);
  }

  /** The probabilities, or with a {@code change}, how fast they change. */
  private double[] evaluate(EvaluationPass pass, @Nullable EvaluationPass change) {
    List<Cursor> cursors = cursors(pass, change);
    RankTally tally = new RankTally(ahead, change != null);
    double[] value = new double[levels.length];
    for (int level = 0; level < levels.length; level++) {
      tally.start(size, 1, 0);
      for (Cursor cursor : cursors) {
        cursor.moveTo(level);
        tally.advance(cursor.chances, cursor.changes(), cursor.count, pass);
      }
      value[level] = (change == null ? tally : tally.change()).second[ahead + 1];
    }
    return value;
  }

  @Override
  double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    return evaluate(pass, change);
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    differentiate(pass, slope, null);
  }

  /**
   * The result is symmetric in the copies of a member, so one copy's derivative times the count is
   * the whole. It pairs the tally of the members before that copy with the tally of those after it,
   * which is the same sweep in reverse. With a {@code change}, it gives how fast that changes.
   */
  private void differentiate(EvaluationPass pass, double[] slope, @Nullable EvaluationPass change) {
    EvaluationPass receiver = change == null ? pass : change;
    List<Cursor> cursors = cursors(pass, change);
    double[][] byBefore = new double[members.size()][];
    double[][] byFrom = new double[members.size()][];
    Arrays.setAll(byBefore, m -> new double[cursors.get(m).before.length]);
    Arrays.setAll(byFrom, m -> new double[byBefore[m].length]);
    Limit.checkMemory(32.0 * members.size() * ahead, "The derivative of a k-of-n block");
    RankTally[] heads = new RankTally[members.size()];
    Arrays.setAll(heads, m -> new RankTally(ahead, change != null));
    RankTally tally = new RankTally(ahead, change != null);
    for (int level = 0; level < levels.length; level++) {
      tally.start(size, 1, 0);
      for (int m = 0; m < heads.length; m++) {
        Cursor cursor = cursors.get(m);
        cursor.moveTo(level);
        heads[m].copy(tally);
        tally.advance(cursor.chances, cursor.changes(), cursor.count, pass);
      }
      tally.start(size, slope[level], change == null ? 0 : change.slope(this)[level]);
      for (int m = heads.length - 1; m >= 0; m--) {
        Cursor cursor = cursors.get(m);
        double[] reversed = reversed(cursor.chances);
        double[] changes = change == null ? reversed : reversed(cursor.changes());
        double[] byLevel = receiver.slope(members.get(m).term());
        tally.advance(reversed, changes, cursor.count - 1, pass);
        if (change == null) {
          credit(cursor, heads[m], tally, byBefore[m], byFrom[m], byLevel);
        } else {
          credit(cursor, heads[m].change(), tally, byBefore[m], byFrom[m], byLevel);
          credit(cursor, heads[m], tally.change(), byBefore[m], byFrom[m], byLevel);
        }
        tally.advance(reversed, changes, 1, pass);
      }
    }
    for (int m = 0; m < heads.length; m++) {
      addTails(byBefore[m], byFrom[m], receiver.slope(members.get(m).term()));
    }
  }

  @Override
  void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    differentiate(pass, pass.slope(this), change);
  }

  private static double[] reversed(double[] c) {
    return new double[] {c[NOT_BETTER], c[BETTER], c[EQUAL], c[WORSE], c[NOT_WORSE]};
  }

  private static void addTails(double[] byBefore, double[] byFrom, double[] byLevel) {
    double[] inBefore = Sums.from(byBefore);
    double[] inFrom = Sums.before(byFrom);
    for (int i = 0; i < byLevel.length; i++) {
      byLevel[i] += inBefore[i + 1] + inFrom[i + 1];
    }
  }

  /** Adds the derivatives by one member's five chances to the sums that these were read from. */
  private void credit(
      Cursor at,
      RankTally head,
      RankTally tail,
      double[] byBefore,
      double[] byFrom,
      double[] byLevel) {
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

  private List<Cursor> cursors(EvaluationPass pass, @Nullable EvaluationPass change) {
    List<Cursor> cursors = new ArrayList<>(members.size());
    for (Operand member : members) {
      Cursor speeds = change == null ? null : new Cursor(member, change.value(member.term()), null);
      cursors.add(new Cursor(member, pass.value(member.term()), speeds));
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

    /** The same for how fast the probabilities change. */
    final @Nullable Cursor speeds;

    /** The member's levels from start up to end are at the level. */
    int start;

    int end;

    Cursor(Operand member, double[] probabilities, @Nullable Cursor speeds) {
      this.speeds = speeds;
      this.probabilities = probabilities;
      own = member.term().levels;
      count = member.count();
      before = Sums.before(probabilities);
      from = Sums.from(probabilities);
    }

    /** How fast the chances change. Any will do for a tally that keeps no change. */
    double[] changes() {
      return speeds == null ? chances : speeds.chances;
    }

    void moveTo(int level) {
      if (speeds != null) {
        speeds.moveTo(level);
      }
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
}
