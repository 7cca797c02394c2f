package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The whole plant as one chain, straight from the definitions: a digit for each physical unit and
 * cause, nothing lumped, no module, and each cause tested at each of its members.
 */
final class UnitByUnitChain {
  private static final char UP = 'u';
  private static final char WORN = 'h';
  private static final char WAITING = 'w';
  private static final char DOWN = 'd';

  /** A physical block, unit or cause. */
  private static final class Thing {
    RandomPlant.Block block;
    RandomPlant.Kind kind;
    int digit;
    Thing pool;
    final List<Thing> members = new ArrayList<>();
    final List<Thing> causes = new ArrayList<>();
  }

  private final RandomPlant plant;
  private final Map<String, Thing> things = new LinkedHashMap<>();
  private final List<Thing> units = new ArrayList<>();
  private final Map<String, Thing> causes = new HashMap<>();
  private final Thing root;

  UnitByUnitChain(RandomPlant plant) {
    this.plant = plant;
    root = expand(plant.root, "", new LinkedHashMap<>());
    if (units.size() <= 12) {
      List.copyOf(units).forEach(this::addCause);
    }
  }

  /** A shared item exists once in each copy of the last block that is on all paths to it. */
  private Thing expand(String name, String place, LinkedHashMap<String, String> path) {
    String key = place + "/" + name;
    if (plant.blocks.values().stream().filter(b -> b.members().containsKey(name)).count() > 1) {
      for (String above : path.keySet()) {
        key = reaches(plant.root, name, above) ? key : path.get(above) + "/" + name;
      }
    }
    if (things.containsKey(key)) {
      return things.get(key);
    }
    Thing thing = new Thing();
    things.put(key, thing);
    thing.block = plant.blocks.get(name);
    thing.kind = plant.kinds.get(name);
    if (thing.block == null) {
      thing.digit = units.size();
      units.add(thing);
      return thing;
    }
    LinkedHashMap<String, String> longer = new LinkedHashMap<>(path);
    longer.put(name, key);
    for (Map.Entry<String, Integer> member : thing.block.members().entrySet()) {
      for (int copy = 0; copy < member.getValue(); copy++) {
        thing.members.add(expand(member.getKey(), key + "#" + copy, longer));
      }
    }
    if (thing.block.running() > 0) {
      thing.members.forEach(member -> member.pool = thing);
    }
    return thing;
  }

  private boolean reaches(String from, String to, String avoided) {
    return !from.equals(avoided)
        && (from.equals(to)
            || (plant.blocks.containsKey(from)
                && plant.blocks.get(from).members().keySet().stream()
                    .anyMatch(member -> reaches(member, to, avoided))));
  }

  private void addCause(Thing member) {
    String name = member.kind.cause();
    if (name == null || causes.containsKey(name)) {
      return;
    }
    Thing home = root;
    for (Thing block : things.values()) {
      if (block.block != null && !finds(root, name, block)) {
        home = block;
      }
    }
    Thing cause = new Thing();
    cause.kind = member.kind;
    cause.digit = units.size();
    units.add(cause);
    causes.put(name, cause);
    home.causes.add(cause);
  }

  private static boolean finds(Thing from, String cause, Thing avoided) {
    return from != avoided
        && (from.block == null
            ? cause.equals(from.kind.cause())
            : from.members.stream().anyMatch(member -> finds(member, cause, avoided)));
  }

  /** The thing and all under it, in the order of priority. */
  private static Set<Thing> under(Thing thing) {
    Set<Thing> found = new LinkedHashSet<>(List.of(thing));
    found.addAll(thing.causes);
    thing.members.forEach(member -> found.addAll(under(member)));
    return found;
  }

  private List<Thing> crewsOf(Thing thing) {
    return things.values().stream()
        .filter(each -> each.block != null && each.block.crews() > 0 && under(each).contains(thing))
        .toList();
  }

  /** Whether a unit is under two blocks with crews, of which neither holds the other. */
  boolean isAmbiguous() {
    for (Thing unit : units) {
      for (Thing a : crewsOf(unit)) {
        if (crewsOf(unit).stream().anyMatch(b -> !under(a).contains(b) && !under(b).contains(a))) {
          return true;
        }
      }
    }
    return false;
  }

  double mostStates() {
    return units.stream()
        .mapToDouble(unit -> unit.pool != null ? 2.5 : unit.kind.states())
        .reduce(1, (a, b) -> a * b);
  }

  /** The chain at one value of each parameter. It starts in state 0. */
  DenseChain at(double x, double p) {
    char[] start = new char[units.size()];
    for (Thing unit : units) {
      boolean waits = unit.pool != null && unit.pool.members.indexOf(unit) >= running(unit);
      start[unit.digit] = waits ? WAITING : UP;
    }
    Set<Thing> order = new LinkedHashSet<>();
    Map<Thing, List<Thing>> crews = new HashMap<>();
    for (Thing thing : things.values()) {
      if (crewsOf(thing).equals(List.of(thing))) {
        order.addAll(under(thing));
      }
    }
    order.addAll(units);
    order.retainAll(units);
    units.forEach(unit -> crews.put(unit, crewsOf(unit)));
    return new DenseChain(
        new String(start),
        state -> {
          Map<String, Double> moves = new HashMap<>();
          Map<Thing, Integer> busy = new HashMap<>();
          for (Thing unit : order) {
            fail(state, unit, x, p, moves);
            boolean broken = state.charAt(unit.digit) == DOWN || state.charAt(unit.digit) == WORN;
            Predicate<Thing> isFree = block -> busy.getOrDefault(block, 0) < block.block.crews();
            if (broken && crews.get(unit).stream().allMatch(isFree)) {
              crews.get(unit).forEach(block -> busy.merge(block, 1, Integer::sum));
              repair(state, unit, moves);
            }
          }
          return moves;
        },
        state -> performance(root, state));
  }

  private static int running(Thing unit) {
    return unit.pool.block.running();
  }

  private void fail(String state, Thing unit, double x, double p, Map<String, Double> moves) {
    double share = unit.kind.cause() == null ? 1 : causes.containsValue(unit) ? p : 1 - p;
    double rate = unit.kind.failure() * (unit.kind.scaled() ? x : 1) * share;
    char now = state.charAt(unit.digit);
    String next = set(state, unit, now == UP && unit.kind.states() == 3 ? WORN : DOWN);
    if (now == WAITING) {
      rate *= unit.pool.block.dormancy();
    } else if (now == UP && unit.pool != null) {
      for (Thing spare : unit.pool.members) {
        if (state.charAt(spare.digit) == WAITING) {
          moves.merge(set(next, spare, UP), rate * (1 - p), Double::sum);
          next = set(next, spare, DOWN);
          rate *= p;
        }
      }
    }
    if (now != DOWN && rate > 0) {
      moves.merge(next, rate, Double::sum);
    }
  }

  private static void repair(String state, Thing unit, Map<String, Double> moves) {
    boolean waits =
        unit.pool != null
            && unit.pool.members.stream().filter(m -> state.charAt(m.digit) == UP).count()
                == running(unit);
    double rate = unit.kind.repair() * (state.charAt(unit.digit) == WORN ? 2 : 1);
    moves.merge(set(state, unit, waits ? WAITING : UP), rate, Double::sum);
  }

  private static String set(String state, Thing unit, char digit) {
    return state.substring(0, unit.digit) + digit + state.substring(unit.digit + 1);
  }

  private double performance(Thing thing, String state) {
    if (thing.block == null) {
      Thing cause = causes.get(thing.kind.cause());
      if (cause != null && state.charAt(cause.digit) == DOWN) {
        return 0;
      }
      char now = state.charAt(thing.digit);
      return thing.kind.level() * (now == UP ? 1 : now == WORN ? 0.5 : 0);
    }
    double[] own = thing.members.stream().mapToDouble(m -> performance(m, state)).toArray();
    double[] rising = Arrays.stream(own).sorted().toArray();
    return switch (thing.block.type()) {
      case "series" -> rising[0];
      case "max" -> rising[own.length - 1];
      case "k-of-n" -> rising[own.length - thing.block.k()];
      case "relay" -> Math.min(own[0], own[1]) + own[2];
      default -> Arrays.stream(own).sum();
    };
  }
}
