package org.upstate.catalog.table;

import org.jspecify.annotations.Nullable;

/**
 * What a table's source knows of the numbers in its text, for one such as 1.234 that reads in two
 * ways.
 *
 * @param delimiter the character between the cells of a file, or null for any other source
 * @param stated the decimal mark that the user named
 */
public record Notation(@Nullable Character delimiter, @Nullable DecimalMark stated) {
  public static final Notation UNKNOWN = new Notation(null, null);

  /** The decimal mark. The other of the two marks groups thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
