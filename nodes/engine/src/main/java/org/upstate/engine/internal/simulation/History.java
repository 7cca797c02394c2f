package org.upstate.engine.internal.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.simulation.PhysicalSystem.Part;
import org.upstate.engine.internal.simulation.PhysicalSystem.Pool;
import org.upstate.engine.internal.simulation.UnitClocks.Pace;
import org.upstate.engine.structure.Assembly;

/**
 * One life of a system, from event to event. An event costs O(log units), and the members of each
 * block whose performance it can change.
 *
 * <p>A. M. Law, <i>Simulation Modeling and Analysis</i>, 5th edition, McGraw-Hill, 2015, chapter 1.
 */
final class History {
  /** So many members of a block take as long as one event. */
  private static final double MEMBERS_PER_EVENT = 20;

  private final PhysicalSystem system;
  private final List<Part> parts;
  private final UniformRandomProvider random;
  private final @Nullable RunningUnit[] units;
  private final @Nullable Pool[] pools;
  private final TournamentTree agenda;
  private final double[] levels;
  private final double[][] memberLevels;
  private final int[][] once;
  private final int[] busyCrews;
  private final BitSet changed = new BitSet();
  private final BitSet spare = new BitSet();
  private final BitSet wanting = new BitSet();
  private final BitSet served = new BitSet();
  private double now;
  private double work;

  History(PhysicalSystem system, UniformRandomProvider random) {
    this.system = system;
    this.random = random;
    parts = system.parts();
    int size = parts.size();
    units = new RunningUnit[size];
    pools = new Pool[size];
    agenda = new TournamentTree(size);
    levels = new double[size];
    memberLevels = new double[size][];
    once = new int[size][];
    busyCrews = new int[size];
    for (int place = 0; place < size; place++) {
      UnitClocks clocks = parts.get(place).clocks();
      units[place] = clocks == null ? null : new RunningUnit(clocks);
      pools[place] = system.pool(place);
      memberLevels[place] = new double[parts.get(place).members().length];
      once[place] = new int[memberLevels[place].length];
      Arrays.fill(once[place], 1);
    }
  }

  void restart() {
    now = 0;
    spare.clear();
    changed.set(0, units.length);
    for (int place = 0; place < units.length; place++) {
      Pool pool = pools[place];
      if (pool != null) {
        spare.set(place, place > pool.members()[pool.running() - 1]);
      }
      if (units[place] != null) {
        enter(place, unit(place).clocks().drawStart(random));
      }
    }
    giveOutCrews();
    evaluate();
  }

  double performance() {
    return levels[levels.length - 1];
  }

  /** The time of the next event, which is infinite if there is none. */
  double next() {
    return agenda.earliest();
  }

  /** The events so far, of all runs, with large blocks counted by their cost. */
  double work() {
    return work;
  }

  /** Lets the events of the next instant happen. It returns even if they never end. */
  void advance() {
    now = agenda.earliest();
    for (int i = 0;
        i < 2 * units.length && agenda.earliest() <= now * (1 + UnitClocks.INSTANT);
        i++) {
      fire(agenda.first());
      giveOutCrews();
    }
    evaluate();
  }

  private void fire(int place) {
    int next = unit(place).next();
    Pool pool = pools[place];
    if (pool == null) {
      enter(place, next);
      return;
    }
    boolean ran = runs(place);
    boolean works = next == unit(place).clocks().workingState();
    spare.set(place, works && !ran && running(pool) == pool.running());
    enter(place, next);
    for (int i = 0; ran && !works && i < pool.members().length; i++) {
      if (spare.get(pool.members()[i]) && start(pool.members()[i], pool)) {
        return;
      }
    }
  }

  private boolean start(int place, Pool pool) {
    spare.clear(place);
    if (pool.startFailure() > 0 && random.nextDouble() < pool.startFailure()) {
      enter(place, unit(place).clocks().failedState());
      return false;
    }
    unit(place).pace(Pace.WEAR, 1, now);
    show(place);
    return true;
  }

  private boolean runs(int place) {
    return !spare.get(place) && unit(place).state() == unit(place).clocks().workingState();
  }

  private int running(Pool pool) {
    int running = 0;
    for (int member : pool.members()) {
      running += runs(member) ? 1 : 0;
    }
    return running;
  }

  private void enter(int place, int state) {
    RunningUnit unit = unit(place);
    unit.enter(state, now, random);
    work += 1 + unit.clocks().exits(state).size() / 4.0;
    Pool pool = pools[place];
    if (pool != null && spare.get(place)) {
      unit.pace(Pace.WEAR, pool.dormancy(), now);
    }
    int rank = system.crews().rank(place);
    if (rank >= 0) {
      wanting.set(rank, unit.wantsRepair());
    }
    show(place);
  }

  private void show(int place) {
    RunningUnit unit = unit(place);
    agenda.set(place, unit.due());
    setLevel(place, spare.get(place) ? 0 : unit.clocks().level(unit.state()));
  }

  private void giveOutCrews() {
    system.crews().serve(wanting, served, busyCrews);
    for (int rank = wanting.nextSetBit(0); rank >= 0; rank = wanting.nextSetBit(rank + 1)) {
      int place = system.crews().unit(rank);
      work += 4 / MEMBERS_PER_EVENT;
      if (unit(place).pace(Pace.REPAIR, served.get(rank) ? 1 : 0, now)) {
        agenda.set(place, unit(place).due());
      }
    }
  }

  private void setLevel(int place, double level) {
    if (level != levels[place]) {
      levels[place] = level;
      for (int parent : parts.get(place).parents()) {
        changed.set(parent);
      }
    }
  }

  private void evaluate() {
    for (int place = changed.nextSetBit(0); place >= 0; place = changed.nextSetBit(place + 1)) {
      if (parts.get(place).item() instanceof Assembly block) {
        int[] members = parts.get(place).members();
        for (int i = 0; i < members.length; i++) {
          memberLevels[place][i] = levels[members[i]];
        }
        work += block.network().isPresent() ? members.length : members.length / MEMBERS_PER_EVENT;
        setLevel(place, block.performance(memberLevels[place], once[place]));
      }
    }
    changed.clear();
  }

  private RunningUnit unit(int place) {
    return Objects.requireNonNull(units[place]);
  }
}
