package org.upstate.catalog.schema;

import static org.upstate.catalog.schema.StructureTable.BLOCK;
import static org.upstate.catalog.schema.StructureTable.FROM;
import static org.upstate.catalog.schema.StructureTable.MEMBER;
import static org.upstate.catalog.schema.StructureTable.ONE_WAY;
import static org.upstate.catalog.schema.StructureTable.TO;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.internal.reading.EmptyWords;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.NetworkBuilder;
import org.upstate.engine.structure.SystemStructure;

/** The rows of one network in a structure table. */
final class LinkRows {
  private static final Pattern YES = Pattern.compile("yes|y|true|1|x|oneway");
  private static final Pattern NO = Pattern.compile("no|n|false|0|twoway");

  private final Rows rows;
  private final NetworkBuilder links = new NetworkBuilder();

  /** The first spelling of each node, by its name without case and spacing. */
  private final Map<String, String> spellings = new HashMap<>();

  LinkRows(Rows rows) {
    this.rows = rows;
  }

  void add(int row, int count) {
    if (!rows.has(FROM) || !rows.has(TO)) {
      throw rows.refusal(
          row,
          "A network needs the columns 'from' and 'to'. If the table has them, choose them in the"
              + " node's settings.");
    }
    String from = node(FROM, row);
    String to = rows.has(TO, row) ? node(TO, row) : null;
    String member = rows.has(MEMBER, row) ? rows.name(MEMBER, row) : null;
    boolean oneWay = isOneWay(row);
    try {
      if (to != null) {
        links.link(from, to, oneWay, member, count);
      } else if (member != null && !oneWay) {
        links.node(from, member, count);
      } else {
        throw new UpstateException(
            "The link has no 'to'. A row without one is a node that can fail, which has a member"
                + " and no direction.");
      }
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(row));
    }
  }

  Assembly build(String name) {
    return links.build(name);
  }

  private String node(Field field, int row) {
    String name = rows.name(field, row);
    String key = Spacing.nameKey(name);
    if (key.equals(Network.IN) || key.equals(Network.OUT)) {
      return key;
    }
    // Two failing nodes with "-" for their 'to' would otherwise be joined by a node of that name.
    if (EmptyWords.includes(name)) {
      throw rows.refusal(
          field,
          row,
          Names.quote(name) + " could mean a node or no node. Empty the cell, or rename the node.");
    }
    String first = spellings.computeIfAbsent(key, fresh -> name);
    if (!first.equals(name)) {
      throw rows.refusal(
          field,
          row,
          "The nodes "
              + Names.quote(name)
              + " and "
              + Names.quote(first)
              + " differ only in letter case or spacing. Spell them alike, or rename one.");
    }
    return name;
  }

  private boolean isOneWay(int row) {
    if (!rows.has(ONE_WAY, row) || EmptyWords.includes(rows.text(ONE_WAY, row))) {
      return false;
    }
    String text = rows.name(ONE_WAY, row);
    String key = text.startsWith("-") ? text : Spacing.headerKey(text);
    if (!YES.matcher(key).matches() && !NO.matcher(key).matches()) {
      throw rows.refusal(ONE_WAY, row, Names.quote(text) + " is neither yes nor no.");
    }
    return YES.matcher(key).matches();
  }

  /** Warns of links that carry nothing, and of links in blocks that are no networks. */
  static void warn(SystemStructure structure, Rows rows, Monitor monitor) {
    Set<String> networks = new HashSet<>();
    for (Assembly block : structure.blocks()) {
      block.network().ifPresent(network -> networks.add(block.name()));
      List<String> idle =
          block.network().map(Network::idleLinks).orElse(List.of()).stream()
              .filter(link -> !link.isNode())
              .map(link -> link.from() + " to " + link.to())
              .toList();
      if (!idle.isEmpty()) {
        monitor.warn(
            "In the network "
                + Names.quote(block.name())
                + ", no flow from 'in' to 'out' can use the links "
                + Names.list(idle)
                + ". Check their directions and their nodes' names.");
      }
    }
    int[] unread =
        IntStream.range(0, rows.size())
            .filter(
                row -> Stream.of(FROM, TO, ONE_WAY).anyMatch(field -> isFilled(rows, field, row)))
            .filter(row -> !networks.contains(rows.name(BLOCK, row)))
            .toArray();
    if (unread.length > 0) {
      monitor.warn(
          rows.place(unread)
              + ": Only a network reads 'from', 'to' and 'one_way', and the block "
              + Names.quote(rows.name(BLOCK, unread[0]))
              + " is none. If its rows are links, give it the type network.");
    }
  }

  private static boolean isFilled(Rows rows, Field field, int row) {
    return rows.has(field, row) && !EmptyWords.includes(rows.text(field, row));
  }
}
