package org.upstate.engine.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.SharedItems;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Composition;
import org.upstate.engine.ugf.Levels;

/**
 * Splits a system into independent modules that must all work, so that it first fails when the
 * first of them does. Stages in series that share a unit form one module. But a unit that stops the
 * system whenever it is below its best is a module alone, and ties nothing: until the first
 * failure, the others see only its best. The cost is a pass over the structure for each shared
 * unit.
 *
 * <p>Z. W. Birnbaum and J. D. Esary, "Modules of coherent binary systems", <i>Journal of the
 * Society for Industrial and Applied Mathematics</i> 13(2), 444-462, 1965.
 */
public final class SeriesModules {
  /**
   * A part that must meet a demand.
   *
   * @param stages the names of the blocks and units in series that it is made of
   * @param copies it has as many independent copies as the product of these
   */
  public record Part(
      List<String> stages,
      SystemStructure structure,
      List<Component> components,
      double demand,
      List<Integer> copies) {}

  private final Map<String, Component> components = new HashMap<>();

  /** The units that others see only at their best. */
  private final Set<String> held = new HashSet<>();

  private final Monitor monitor;
  private final List<Part> parts = new ArrayList<>();

  private SeriesModules(List<Component> units, Monitor monitor) {
    units.forEach(unit -> components.put(unit.name(), unit));
    this.monitor = monitor;
  }

  /**
   * The modules, of which there is at least one.
   *
   * @throws UpstateException if a block has crews, or a performance is a formula
   */
  public static List<Part> of(
      SystemStructure structure, List<Component> components, double demand, Monitor monitor) {
    structure.requireOwnCrews("A joint chain of independent units");
    SeriesModules modules = new SeriesModules(components, monitor);
    double most = structure.performance(modules.best(structure));
    if (Levels.meets(most, demand)) {
      modules.split(structure.replace(NetworkSegments::inSeries), demand, List.of());
    } else {
      modules.addAlone(constant(structure.name(), most), demand, List.of());
    }
    return modules.parts;
  }

  private void split(SystemStructure structure, double demand, List<Integer> copies) {
    List<Slot> stages = stages(structure);
    if (stages.size() > 1) {
      holdSinglePointsOfFailure(structure, demand, copies);
    }
    for (List<Slot> tied : groups(structure, stages)) {
      monitor.checkCancelled();
      Slot first = tied.get(0);
      if (tied.size() > 1) {
        add(tied, Assembly.of(first.item().name(), Rule.SERIES, 0, tied), demand, copies);
      } else if (first.count() > 1) {
        split(SystemStructure.of(first.item()), demand, times(copies, first.count()));
      } else if (!(first.item() instanceof Assembly block && splitSum(block, demand, copies))) {
        add(tied, first.item(), demand, copies);
      }
    }
  }

  private static List<Integer> times(List<Integer> copies, int count) {
    return count == 1 ? copies : Stream.concat(copies.stream(), Stream.of(count)).toList();
  }

  /** Splits independent trains that must each deliver their best, as two of 50% must. */
  private boolean splitSum(Assembly block, double demand, List<Integer> copies) {
    if (block.rule() != Rule.PARALLEL
        || block.members().stream().allMatch(member -> member.item() instanceof Leaf)) {
      return false;
    }
    List<SystemStructure> trains =
        block.members().stream().map(member -> SystemStructure.of(member.item())).toList();
    double[] best = trains.stream().mapToDouble(train -> train.performance(best(train))).toArray();
    for (int m = 0; m < best.length; m++) {
      // The worst level is cheap to find, and rules out most blocks.
      if (meetsWithOneAt(block, best, m, worst(trains.get(m)), demand)) {
        return false;
      }
      double second = secondBest(trains.get(m), best[m]);
      if (Double.isNaN(second) || meetsWithOneAt(block, best, m, second, demand)) {
        return false;
      }
    }
    SystemStructure whole = SystemStructure.of(block);
    holdSinglePointsOfFailure(whole, demand, copies);
    List<List<Slot>> groups = groups(whole, block.members());
    if (groups.stream().anyMatch(tied -> tied.size() > 1)) {
      return false;
    }
    for (List<Slot> alone : groups) {
      SystemStructure train = SystemStructure.of(alone.get(0).item());
      split(train, train.performance(best(train)), times(copies, alone.get(0).count()));
    }
    return true;
  }

  /** Whether a sum meets the demand with one copy of a member below its best. */
  private static boolean meetsWithOneAt(
      Assembly sum, double[] best, int member, double level, double demand) {
    double[] levels = Arrays.copyOf(best, best.length + 1);
    int[] counts =
        Arrays.copyOf(sum.members().stream().mapToInt(Slot::count).toArray(), levels.length);
    levels[best.length] = level;
    counts[best.length] = 1;
    counts[member]--;
    return !Levels.meets(level, best[member])
        && Levels.meets(sum.performance(levels, counts), demand);
  }

  private double worst(SystemStructure structure) {
    return structure.performance(levels(structure).stream().mapToDouble(own -> own[0]).toArray());
  }

  /** The best where there is no other, and NaN where the levels are too many to list. */
  private double secondBest(SystemStructure structure, double best) {
    try {
      return Arrays.stream(Composition.of(structure, levels(structure), monitor).levels())
          .filter(level -> !Levels.meets(level, best))
          .max()
          .orElse(best);
    } catch (UpstateException tooManyLevels) {
      return Double.NaN;
    }
  }

  private void add(List<Slot> stages, Item root, double demand, List<Integer> copies) {
    SystemStructure own = SystemStructure.of(root);
    parts.add(
        new Part(
            stages.stream().map(stage -> stage.item().name()).toList(),
            own,
            own.units().stream().map(this::component).toList(),
            demand,
            copies));
  }

  private void addAlone(Component unit, double level, List<Integer> copies) {
    parts.add(
        new Part(
            List.of(unit.name()),
            SystemStructure.of(new Leaf(unit.name())),
            List.of(unit),
            level,
            copies));
  }

  /** What must meet the demand, with nested series opened where they are used nowhere else. */
  private static List<Slot> stages(SystemStructure structure) {
    Set<Slot> stages = new LinkedHashSet<>();
    Map<Item, Integer> uses = new HashMap<>();
    List<Slot> open = new ArrayList<>(List.of(new Slot(structure.root(), 1)));
    for (int next = 0; next < open.size(); next++) {
      Slot slot = open.get(next);
      int met = uses.merge(slot.item(), 1, Integer::sum);
      if (slot.item() instanceof Assembly block
          && needsAllMembers(block)
          && slot.count() == 1
          && met >= structure.parents(block).size()) {
        stages.remove(slot);
        open.addAll(block.members());
      } else {
        stages.add(slot);
      }
    }
    return List.copyOf(stages);
  }

  private static boolean needsAllMembers(Assembly block) {
    return switch (block.rule()) {
      case SERIES -> true;
      case K_OF_N -> block.k() == block.size();
      case PARALLEL, MAX -> block.size() == 1;
      case NETWORK -> false;
    };
  }

  private void holdSinglePointsOfFailure(
      SystemStructure structure, double demand, List<Integer> copies) {
    Set<Item> candidates = sharedAndSingle(structure);
    double[] levels = best(structure);
    for (int unit = 0; unit < levels.length; unit++) {
      String name = structure.units().get(unit);
      if (held.contains(name) || !candidates.contains(new Leaf(name))) {
        continue;
      }
      monitor.checkCancelled();
      double best = levels[unit];
      double[] own = component(name).levels();
      levels[unit] = own[Math.max(0, own.length - 2)];
      if (own.length == 1 || !Levels.meets(structure.performance(levels), demand)) {
        addAlone(component(name), best, copies);
        components.put(name, constant(name, best));
        held.add(name);
      }
      levels[unit] = best;
    }
  }

  /** The items that are shared, or lie within one that is, and of which there is one copy. */
  private static Set<Item> sharedAndSingle(SystemStructure structure) {
    SharedItems sharing = new SharedItems(structure);
    Set<Item> single = new HashSet<>(Set.of(structure.root()));
    Set<Item> shared = new HashSet<>();
    List<Assembly> fromTheRoot = new ArrayList<>(structure.blocks());
    Collections.reverse(fromTheRoot);
    for (Assembly block : fromTheRoot) {
      if (single.contains(block)) {
        single.addAll(sharing.at(block));
        shared.addAll(sharing.at(block));
        for (Slot member : block.members()) {
          if (member.count() == 1 && !structure.isShared(member.item())) {
            single.add(member.item());
          }
          if (shared.contains(block)) {
            shared.add(member.item());
          }
        }
      }
    }
    shared.retainAll(single);
    return shared;
  }

  /** The stages that can change, grouped by the units that tie them. */
  private List<List<Slot>> groups(SystemStructure structure, List<Slot> stages) {
    Map<Item, Item> leaders = new HashMap<>();
    for (Item item : structure.items()) {
      if (item instanceof Assembly block
          ? block.members().stream().anyMatch(member -> leaders.containsKey(member.item()))
          : !held.contains(item.name())) {
        leaders.put(item, item);
      }
    }
    Set<Item> seen = new HashSet<>();
    stages.forEach(stage -> join(stage.item(), leaders, seen));
    Map<Item, List<Slot>> groups = new LinkedHashMap<>();
    for (Slot stage : stages) {
      if (leaders.containsKey(stage.item())) {
        groups.computeIfAbsent(leader(stage.item(), leaders), any -> new ArrayList<>()).add(stage);
      }
    }
    return List.copyOf(groups.values());
  }

  /** Joins a block with all that can change below it, in a disjoint-set forest. */
  private static void join(Item item, Map<Item, Item> leaders, Set<Item> seen) {
    if (item instanceof Assembly block && seen.add(item)) {
      for (Slot member : block.members()) {
        if (leaders.containsKey(member.item())) {
          join(member.item(), leaders, seen);
          leaders.put(leader(block, leaders), leader(member.item(), leaders));
        }
      }
    }
  }

  private static Item leader(Item item, Map<Item, Item> leaders) {
    Item here = item;
    for (Item up = leaders.getOrDefault(here, here);
        !up.equals(here);
        up = leaders.getOrDefault(here, here)) {
      leaders.put(here, leaders.getOrDefault(up, up));
      here = up;
    }
    return here;
  }

  private double[] best(SystemStructure structure) {
    return levels(structure).stream().mapToDouble(own -> own[own.length - 1]).toArray();
  }

  private List<double[]> levels(SystemStructure structure) {
    return structure.units().stream().map(name -> component(name).levels()).toList();
  }

  private Component component(String name) {
    return Objects.requireNonNull(components.get(name));
  }

  private static Component constant(String name, double level) {
    return new Component(
        name,
        List.of(""),
        new double[] {level},
        new Edges().toChain(1, new int[] {0}),
        List.of(),
        List.of(Formula.constant(1)));
  }
}
