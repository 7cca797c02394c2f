package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the block that each shared item belongs to: the lowest that holds all its uses (its
 * immediate dominator). Each copy of that block has one such item.
 */
public final class SharedItems {
  /** An item in the dominator tree. */
  private record Place(Item item, @Nullable Place above, int depth) {
    Place up() {
      return Objects.requireNonNull(above);
    }
  }

  private final Map<Item, Place> places = new HashMap<>();
  private final Map<Item, List<Item>> owned = new HashMap<>();

  public SharedItems(SystemStructure structure) {
    List<Item> items = new ArrayList<>(structure.items());
    Collections.reverse(items);
    for (Item item : items) {
      Place above =
          structure.parents(item).stream().map(this::place).reduce(SharedItems::meet).orElse(null);
      if (above != null && structure.isShared(item)) {
        owned.computeIfAbsent(above.item(), block -> new ArrayList<>()).add(item);
      }
      places.put(item, new Place(item, above, above == null ? 0 : above.depth() + 1));
    }
  }

  /** The shared items that belong to a block. Each comes before any that it contains. */
  public List<Item> at(Item block) {
    return Collections.unmodifiableList(owned.getOrDefault(block, List.of()));
  }

  /** How many shared items belong to the blocks that hold all uses of this one. */
  public int around(Item block) {
    int count = 0;
    for (Place outer = place(block).above(); outer != null; outer = outer.above()) {
      count += at(outer.item()).size();
    }
    return count;
  }

  /**
   * The lowest block that holds all uses of the items.
   *
   * @param items one or more, of which none is the root or holds another
   */
  public Assembly owner(List<Item> items) {
    return (Assembly)
        items.stream().map(item -> place(item).up()).reduce(SharedItems::meet).orElseThrow().item();
  }

  private Place place(Item item) {
    return Objects.requireNonNull(places.get(item));
  }

  private static Place meet(Place first, Place second) {
    Place a = first;
    Place b = second;
    while (!a.item().equals(b.item())) {
      if (a.depth() >= b.depth()) {
        a = a.up();
      } else {
        b = b.up();
      }
    }
    return a;
  }
}
