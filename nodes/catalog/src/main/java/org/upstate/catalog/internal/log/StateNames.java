package org.upstate.catalog.internal.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.estimation.Move;

/**
 * The states of an estimate, in order of first mention. Case and spacing do not tell them apart.
 */
public final class StateNames {
  public static final int MOST = 1_000;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> bySpelling = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();

  /** The state's index, which is new if the state is. */
  public int add(String name) {
    return bySpelling.computeIfAbsent(
        name,
        spelling -> byKey.computeIfAbsent(Spacing.nameKey(spelling), key -> append(spelling)));
  }

  /** The state's index, or -1. */
  public int find(String name) {
    return byKey.getOrDefault(Spacing.nameKey(name), -1);
  }

  public List<String> all() {
    return Collections.unmodifiableList(names);
  }

  /** Such as "from 'up' to 'down'". */
  public String describe(Move move) {
    return "from "
        + Names.quote(names.get(move.from()))
        + " to "
        + Names.quote(names.get(move.to()));
  }

  private int append(String name) {
    if (names.size() == MOST) {
      throw new UpstateException(
          "Too many states: the limit is "
              + Numbers.count(MOST)
              + ". If they are measurements, sort them into a few grades first.");
    }
    names.add(name);
    return names.size() - 1;
  }
}
