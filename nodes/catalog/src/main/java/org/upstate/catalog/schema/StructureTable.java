package org.upstate.catalog.schema;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.Structure;

/** The structure table: one row for each member of each block. */
public final class StructureTable {
  public static final Field BLOCK =
      Field.name("block", "The block. The one that is nobody's member is the system.")
          .called("block name", "parent")
          .identifying();
  public static final Field TYPE =
      Field.name(
              "type",
              "How the block joins its members: `series` (the minimum), `parallel` (the sum), `max`"
                  + " (the best) or `k-of-n` (the k-th best).")
          .called("block type", "arrangement", "configuration");
  public static final Field MEMBER =
      Field.name(
              "member",
              "A component or another block. One that is named in several blocks is one physical"
                  + " unit, which they share.")
          .called("child", "element", "component");
  public static final Field COUNT =
      UnitFields.count(
              "How many independent copies of the member there are. Empty means 1, or a component's"
                  + " own count. Each copy of a block has its own of every part that is used only"
                  + " inside that block.")
          .otherwise(Absence.of("each member counts once", Absence.Evidence.NAME));
  public static final Field K =
      Field.number("k", "How many members a `k-of-n` block needs. One of its rows is enough.")
          .called("needed", "units needed", "required", "units required")
          .optional();

  /** As in "k out of n", "KooN" and "k/n". */
  private static final Pattern K_OF_N = Pattern.compile("k(?:of|outof|oo)?n");

  private StructureTable() {}

  public static Input input(String help) {
    return Input.of("structure", help, BLOCK, TYPE, MEMBER, COUNT, K);
  }

  /** Reads the structure, and warns of components that it leaves out. */
  public static Structure read(Rows rows, Collection<String> knownComponents, Monitor monitor) {
    return read(rows, knownComponents, component -> 1, monitor);
  }

  /** The same, where a component without a count here stands for so many units. */
  public static Structure read(
      Rows rows,
      Collection<String> knownComponents,
      ToIntFunction<String> copies,
      Monitor monitor) {
    Map<String, Structure.Outline> outlines = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      monitor.checkCancelled();
      String block = rows.name(BLOCK, row);
      outlines.put(block, extend(outlines.get(block), rows, row, copies));
    }
    Set<String> unused = new LinkedHashSet<>(knownComponents);
    checkMembers(rows, outlines.keySet(), unused);
    Structure structure;
    try {
      structure = Structure.of(outlines);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
    structure.components().forEach(unused::remove);
    if (!unused.isEmpty()) {
      monitor.warn("The structure does not use these components: " + Names.list(unused) + ".");
    }
    return structure;
  }

  /** The block so far, if any, with the row's member. */
  private static Structure.Outline extend(
      Structure.@Nullable Outline known, Rows rows, int row, ToIntFunction<String> copies) {
    BlockType type = type(rows, row);
    int k = rows.has(K, row) ? rows.whole(K, row, Integer.MAX_VALUE) : 0;
    if (k > 0 && type != BlockType.K_OF_N) {
      throw rows.refusal(
          K, row, "Only a k-of-n block takes a k. Empty the cell, or change the type.");
    }
    Map<String, Integer> counts = known == null ? new LinkedHashMap<>() : known.counts();
    if (known != null) {
      if (known.type() != type) {
        throw conflict(rows, TYPE, row, known.type());
      }
      if (k > 0 && known.k() > 0 && k != known.k()) {
        throw conflict(rows, K, row, known.k());
      }
      k = Math.max(k, known.k());
    }
    String member = rows.name(MEMBER, row);
    int count =
        rows.has(COUNT, row)
            ? rows.whole(COUNT, row, Limit.COPIES.most())
            : copies.applyAsInt(member);
    if (counts.put(member, count) != null) {
      throw rows.refusal(MEMBER, row, Structure.repeated(rows.name(BLOCK, row), member));
    }
    return new Structure.Outline(type, k, counts);
  }

  private static BlockType type(Rows rows, int row) {
    return K_OF_N.matcher(Spacing.headerKey(rows.text(TYPE, row))).matches()
        ? BlockType.K_OF_N
        : rows.choice(TYPE, row, List.of(BlockType.values()));
  }

  private static UpstateException conflict(Rows rows, Field field, int row, Object earlier) {
    return rows.refusal(
        field,
        row,
        "An earlier row gives the block "
            + Names.quote(rows.name(BLOCK, row))
            + " the "
            + field.name()
            + " "
            + earlier
            + ". All its rows must agree.");
  }

  private static void checkMembers(Rows rows, Set<String> blocks, Set<String> components) {
    for (int row = 0; row < rows.size(); row++) {
      String member = rows.name(MEMBER, row);
      if (blocks.contains(member) && components.contains(member)) {
        throw rows.refusal(
            MEMBER,
            row,
            Names.quote(member) + " is both a component and a block. Rename the block.");
      }
      if (!blocks.contains(member) && !components.contains(member)) {
        List<String> known = Stream.concat(components.stream(), blocks.stream()).toList();
        throw rows.refusal(
            MEMBER,
            row,
            Names.quote(member)
                + " is neither a component nor a block."
                + Names.suggest(member, known));
      }
    }
  }
}
