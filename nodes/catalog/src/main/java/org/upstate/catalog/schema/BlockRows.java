package org.upstate.catalog.schema;

import static org.upstate.catalog.schema.StructureTable.COUNT;
import static org.upstate.catalog.schema.StructureTable.CREWS;
import static org.upstate.catalog.schema.StructureTable.K;
import static org.upstate.catalog.schema.StructureTable.MEMBER;
import static org.upstate.catalog.schema.StructureTable.TYPE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Gate;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/** The rows of one block in a structure table. */
final class BlockRows {
  /** As in "k out of n", "KooN" and "k/n". */
  private static final Pattern K_OF_N = Pattern.compile("k(?:of|outof|oo)?n");

  private static final List<Enum<?>> TYPES =
      List.of(
          Rule.SERIES,
          Rule.PARALLEL,
          Rule.MAX,
          Rule.K_OF_N,
          Rule.NETWORK,
          Gate.OR,
          Gate.AND,
          Gate.VOTE);

  /** Other spellings, without case or spacing. A bare "or" could speak of working or of failing. */
  private static final Map<String, Gate> GATES =
      Map.of(
          "orgate", Gate.OR, "andgate", Gate.AND, "votegate", Gate.VOTE, "votinggate", Gate.VOTE);

  private final String name;
  private final Rows rows;
  private final ToIntFunction<String> copies;
  private final Map<String, Slot> members = new LinkedHashMap<>();
  private final LinkRows links;
  private final StandbyRows standby;

  /** A {@link Rule} or a {@link Gate}. */
  private @Nullable Enum<?> type;

  /** These are 0 until a row gives them. */
  private int k;

  private int crews;
  private int running;

  BlockRows(
      String name, Rows rows, ToIntFunction<String> copies, Optional<FormulaReader> formulas) {
    this.name = name;
    this.rows = rows;
    this.copies = copies;
    links = new LinkRows(rows);
    standby = new StandbyRows(name, rows, formulas);
  }

  void add(int row) {
    Enum<?> own = type(row);
    if (rows.has(K, row) && own != Rule.K_OF_N && own != Gate.VOTE) {
      throw rows.refusal(
          K,
          row,
          "Only a k-of-n block takes a k, or a vote-gate. Empty the cell, or change the type.");
    }
    if (type != null && type != own) {
      throw conflict(TYPE, row, type);
    }
    type = own;
    k = agreed(K, row, k);
    crews = agreed(CREWS, row, crews);
    running = agreed(StandbyRows.RUNNING, row, running);
    standby.add(row);
    if (own == Rule.NETWORK) {
      links.add(row, rows.has(MEMBER, row) ? count(row) : 1);
      return;
    }
    String member = rows.name(MEMBER, row);
    if (members.put(member, new Slot(new Leaf(member), count(row))) != null) {
      throw rows.refusal(MEMBER, row, SystemStructure.repeated(name, member));
    }
  }

  private int count(int row) {
    return rows.has(COUNT, row)
        ? rows.whole(COUNT, row, Limit.COPIES.most())
        : copies.applyAsInt(rows.name(MEMBER, row));
  }

  /** The block, whose members are all leaves until their names are resolved. */
  Assembly build(Monitor monitor) {
    List<Slot> slots = List.copyOf(members.values());
    Assembly block =
        type instanceof Gate gate
            ? Assembly.gate(name, gate, k, slots)
            : type == Rule.NETWORK
                ? links.build(name)
                : Assembly.of(name, (Rule) Objects.requireNonNull(type), k, slots);
    return standby.applyTo(crews > 0 ? block.withCrews(crews) : block, running, monitor);
  }

  private Enum<?> type(int row) {
    String key = Spacing.headerKey(rows.text(TYPE, row));
    if (K_OF_N.matcher(key).matches()) {
      return Rule.K_OF_N;
    }
    Gate gate = GATES.get(key);
    return gate != null ? gate : rows.choice(TYPE, row, TYPES);
  }

  /** A number of the whole block, which any of its rows may give. */
  private int agreed(Field field, int row, int earlier) {
    if (!rows.has(field, row)) {
      return earlier;
    }
    int own = rows.whole(field, row, Integer.MAX_VALUE);
    if (earlier > 0 && own != earlier) {
      throw conflict(field, row, earlier);
    }
    return own;
  }

  private UpstateException conflict(Field field, int row, Object earlier) {
    return rows.refusal(
        field,
        row,
        "An earlier row gives the block "
            + Names.quote(name)
            + " the "
            + field.name()
            + " "
            + earlier
            + ". All its rows must agree.");
  }
}
