package org.upstate.engine.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.ugf.Levels;

/** The states of a block's members. */
final class BlockSpace extends LumpedProductSpace {
  /**
   * The members when all are at home, for given performances of the shared parts.
   *
   * @param levels their distinct performances
   * @param copies how many deliver each
   * @param levelOfKind the place of each kind among the levels
   */
  private record AtHome(double[] shared, double[] levels, int[] copies, int[] levelOfKind) {}

  private final Assembly block;
  private @Nullable AtHome latest;

  BlockSpace(Assembly block, List<StateSpace> kinds, int[] counts) {
    super(kinds, counts);
    this.block = block;
  }

  /** Looks only at the members that are away, so the cost does not grow with the others. */
  @Override
  public double performance(int state, double[] shared) {
    AtHome home = atHome(shared);
    OccupancyCounts away = away(state);
    int first = home.levels().length;
    double[] levels = Arrays.copyOf(home.levels(), first + away.size());
    int[] copies = Arrays.copyOf(home.copies(), levels.length);
    for (int entry = 0; entry < away.size(); entry++) {
      int kind = away.kind(entry);
      levels[first + entry] = kinds.get(kind).performance(away.state(entry), shared);
      copies[first + entry] = away.count(entry);
      copies[home.levelOfKind()[kind]] -= away.count(entry);
    }
    return block.performance(levels, copies);
  }

  private AtHome atHome(double[] shared) {
    if (latest == null || !Arrays.equals(latest.shared(), shared)) {
      double[] own = new double[counts.length];
      Arrays.setAll(own, kind -> kinds.get(kind).performance(kinds.get(kind).home(), shared));
      double[] levels = Levels.distinct(own);
      int[] copies = new int[levels.length];
      int[] levelOfKind = new int[own.length];
      for (int kind = 0; kind < own.length; kind++) {
        levelOfKind[kind] = Levels.indexOf(levels, own[kind]);
        copies[levelOfKind[kind]] += counts[kind];
      }
      latest = new AtHome(shared.clone(), levels, copies, levelOfKind);
    }
    return latest;
  }
}
