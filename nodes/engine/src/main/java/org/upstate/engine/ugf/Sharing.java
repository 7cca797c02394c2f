package org.upstate.engine.ugf;

import java.util.List;
import org.upstate.engine.structure.SharedItems;

/** {@link SharedItems} for a {@link Structure}. */
public final class Sharing {
  private final Structure structure;
  private final SharedItems items;

  public Sharing(Structure structure) {
    this.structure = structure;
    items = new SharedItems(structure.general());
  }

  /** The shared parts that belong to a block. Each comes before any that it contains. */
  public List<Part> at(Part block) {
    return items.at(structure.item(block)).stream().map(structure::part).toList();
  }

  /** How many shared parts belong to the blocks that hold all uses of this one. */
  public int around(Part block) {
    return items.around(structure.item(block));
  }
}
