package org.upstate.catalog.internal.log;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Monitor;

/** Collects remarks about rows, so that each becomes one warning that names its rows. */
public final class RowNotes {
  private final Rows rows;
  private final Map<String, BitSet> notes = new LinkedHashMap<>();

  public RowNotes(Rows rows) {
    this.rows = rows;
  }

  public void add(int row, String remark) {
    notes.computeIfAbsent(remark, key -> new BitSet()).set(row);
  }

  public void add(BitSet marked, String remark) {
    marked.stream().forEach(row -> add(row, remark));
  }

  public void report(Monitor monitor) {
    notes.forEach(
        (remark, marked) -> monitor.warn(rows.place(marked.stream().toArray()) + ": " + remark));
  }
}
