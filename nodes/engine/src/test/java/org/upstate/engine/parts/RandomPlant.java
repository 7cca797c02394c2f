package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.structure.NetworkBuilder;
import org.upstate.engine.ugf.BlockType;

/**
 * A small plant with crews, causes and standby, in plain records. Its parameters are x, which
 * scales some failure rates, and p, which is every beta and start failure.
 */
final class RandomPlant {
  /** Three states add a half level between up and down. Both lower ones are repaired to new. */
  record Kind(
      double failure, boolean scaled, double repair, double level, int states, String cause) {}

  /** The type "relay" is the network in -a- m -b- out, with c from in to out. */
  record Block(
      String type, int k, Map<String, Integer> members, int crews, int running, double dormancy) {}

  final Map<String, Kind> kinds = new LinkedHashMap<>();
  final Map<String, Block> blocks = new LinkedHashMap<>();
  private final Random random;
  private final List<String> unused = new ArrayList<>();
  private final Set<String> shareable = new HashSet<>();
  String root;

  RandomPlant(long seed) {
    random = new Random(seed);
    Kind[] struck = {kind("c0"), kind("c1")};
    Kind last = kind(null);
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      int draw = random.nextInt(10);
      last = draw < 3 ? struck[0] : draw < 4 ? struck[1] : draw < 6 ? last : kind(null);
      kinds.put("u" + i, last);
      unused.add("u" + i);
    }
    while (unused.size() > 1) {
      addBlock(blocks.size() > 2 ? unused.size() : 1 + random.nextInt(Math.min(3, unused.size())));
    }
  }

  private Kind kind(String cause) {
    return new Kind(
        0.1 + random.nextDouble(),
        random.nextBoolean(),
        0.5 + 2 * random.nextDouble(),
        1 + random.nextInt(3),
        cause == null && random.nextInt(5) == 0 ? 3 : 2,
        cause);
  }

  private Map<String, Integer> members(int taken) {
    Map<String, Integer> members = new LinkedHashMap<>();
    List<String> shared = shareable.stream().sorted().toList();
    int sharedAt = !shared.isEmpty() && random.nextInt(3) == 0 ? random.nextInt(taken) : -1;
    for (int i = 0; i < taken; i++) {
      if (i == sharedAt) {
        members.put(shared.get(random.nextInt(shared.size())), 1);
      }
      members.put(
          unused.remove(random.nextInt(unused.size())),
          random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1);
    }
    return members;
  }

  private void addBlock(int taken) {
    Map<String, Integer> members = members(taken);
    int size = members.values().stream().mapToInt(Integer::intValue).sum();
    String type = List.of("series", "parallel", "max", "k-of-n").get(random.nextInt(4));
    if (size == 3 && members.size() == 3 && random.nextBoolean()) {
      type = "relay";
    }
    int k = type.equals("k-of-n") ? 1 + random.nextInt(size) : 0;
    int least = type.equals("series") ? size : Math.max(1, k);
    boolean standby =
        least < size && members.size() == taken && canWait(members) && random.nextBoolean();
    if (!standby) {
      members.forEach((name, count) -> shareable.addAll(count == 1 ? Set.of(name) : Set.of()));
    }
    root = "b" + blocks.size();
    blocks.put(
        root,
        new Block(
            type,
            k,
            members,
            random.nextInt(5) < 2 ? 1 + random.nextInt(2) : 0,
            standby ? least + random.nextInt(size - least) : 0,
            random.nextBoolean() ? 0 : 0.3));
    unused.add(root);
  }

  private boolean canWait(Map<String, Integer> members) {
    return members.keySet().stream().allMatch(m -> kinds.containsKey(m) && kinds.get(m).states == 2)
        && members.keySet().stream().map(m -> "" + kinds.get(m).cause).distinct().count() == 1;
  }

  ModelBuilder builder(FuzzyNumber x, FuzzyNumber p) {
    ModelBuilder model = new ModelBuilder().parameter("x", x).parameter("p", p);
    kinds.forEach(
        (name, kind) -> {
          String failure = kind.failure + (kind.scaled ? " * x" : "");
          if (kind.states == 2) {
            model.twoState(name, failure, "" + kind.repair, kind.level);
          } else {
            model.state(name, "new", kind.level).state(name, "worn", kind.level / 2);
            model.state(name, "broken", 0).transition(name, "new", "worn", failure);
            model.transition(name, "worn", "broken", failure);
            model.transition(name, "worn", "new", "" + 2 * kind.repair);
            model.transition(name, "broken", "new", "" + kind.repair);
          }
          if (kind.cause != null) {
            model.commonCause(kind.cause, "p", name);
          }
        });
    blocks.forEach((name, block) -> add(model, name, block));
    return model;
  }

  private static void add(ModelBuilder model, String name, Block block) {
    if (block.type.equals("relay")) {
      List<String> links = List.copyOf(block.members.keySet());
      model.network(
          name,
          new NetworkBuilder()
              .link("in", "m", links.get(0))
              .link("m", "out", links.get(1))
              .link("in", "out", links.get(2)));
    } else {
      BlockType type = BlockType.valueOf(block.type.toUpperCase(Locale.ROOT).replace('-', '_'));
      model.block(name, type, block.k, block.members);
    }
    if (block.crews > 0) {
      model.crews(name, block.crews);
    }
    if (block.running > 0) {
      model.standby(name, block.running, "" + block.dormancy, "p");
    }
  }

  @Override
  public String toString() {
    return kinds + " " + blocks;
  }
}
