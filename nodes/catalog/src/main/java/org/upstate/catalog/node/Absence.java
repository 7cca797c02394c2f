package org.upstate.catalog.node;

import java.util.List;

/**
 * What it means that a table lacks a field. Fields with an equal absence are alternatives, such as
 * a rate and a mean time: it holds when the table has none of them.
 *
 * @param assumption a clause such as "units are never repaired"
 * @param unless the names of other fields that make these needless
 */
public record Absence(String assumption, Evidence evidence, List<String> unless) {
  /** When the assumption is stated. */
  public enum Evidence {
    /** Where an unread column has a name like the field's. */
    NAME,
    /** Also where one holds such figures, unless its header shows them to be others. */
    UNEXPLAINED_FIGURES,
    /** Also where one holds such figures, whatever its header. */
    ANY_FIGURES,
    /** Always, since nothing can be assumed: the table is refused. */
    REFUSED
  }

  public Absence {
    unless = List.copyOf(unless);
  }

  public static Absence of(String assumption, Evidence evidence, String... unless) {
    return new Absence(assumption, evidence, List.of(unless));
  }
}
