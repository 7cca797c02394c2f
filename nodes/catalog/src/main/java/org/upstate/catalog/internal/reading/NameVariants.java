package org.upstate.catalog.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Column;
import org.upstate.engine.Names;

/** Finds names in one column that differ only in letter case or spacing. */
public final class NameVariants {
  private NameVariants() {}

  /**
   * Warns of such names.
   *
   * @param canonical a cell's name, in which differences that nobody can see are gone
   * @param merge whether to return a column with the first spelling of each, and not the same
   */
  public static Column check(
      Column names,
      UnaryOperator<String> canonical,
      boolean merge,
      Origin origin,
      Consumer<String> warnings) {
    Map<String, String> firstSpellings = new HashMap<>();
    @Nullable String[] earlier = new String[names.codeCount()];
    List<String> pairs = new ArrayList<>();
    for (int code = 0; code < earlier.length; code++) {
      String name = canonical.apply(names.texts().get(code));
      String first = firstSpellings.putIfAbsent(Spacing.nameKey(name), name);
      if (first != null && !first.equals(name)) {
        earlier[code] = first;
        pairs.add(Names.quote(name) + " and " + Names.quote(first));
      }
    }
    if (pairs.isEmpty()) {
      return names;
    }
    int[] rows =
        IntStream.range(0, names.size())
            .filter(row -> names.code(row) >= 0 && earlier[names.code(row)] != null)
            .toArray();
    warnings.accept(
        origin.rows(rows)
            + ", column "
            + Names.quote(names.heading().name())
            + ": Names such as "
            + pairs.get(0)
            + " differ only in letter case or spacing, and were read as "
            + (merge
                ? "one. If they are two, rename one."
                : "two. If they are one, spell them alike."));
    if (!merge) {
      return names;
    }
    Column merged = new Column(names.heading());
    for (int row = 0; row < names.size(); row++) {
      String first = names.code(row) < 0 ? null : earlier[names.code(row)];
      merged.add(first == null ? names.text(row) : first);
    }
    return merged;
  }
}
