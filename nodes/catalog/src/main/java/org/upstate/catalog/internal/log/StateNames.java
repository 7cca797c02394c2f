package org.upstate.catalog.internal.log;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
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

  /** Signs that tell grades apart stay: A+, A-, 1.5. */
  private static final Pattern PUNCTUATION = Pattern.compile("[ _*!?'\"]|[.,;:]$|-(?=\\p{L})");

  private static final Pattern WORD = Pattern.compile("\\p{L}{5,40}");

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

  /** Pairs of names, the second from this index on, that differ by punctuation or a typing slip. */
  public List<String> nearTwins(int first) {
    List<String> keys =
        names.stream()
            .map(name -> Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
            .map(name -> PUNCTUATION.matcher(name).replaceAll(""))
            .toList();
    List<String> pairs = new ArrayList<>();
    for (int later = first; later < keys.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (areNear(keys.get(earlier), keys.get(later))) {
          pairs.add(Names.quote(names.get(earlier)) + " and " + Names.quote(names.get(later)));
        }
      }
    }
    return pairs;
  }

  /** Short names and grades such as "wear 1" and "class B" lie close together on purpose. */
  private static boolean areNear(String a, String b) {
    return a.equals(b)
        || (Math.abs(a.length() - b.length()) == 1
            && WORD.matcher(a).matches()
            && WORD.matcher(b).matches()
            && a.endsWith(b.substring(b.length() - 3))
            && Names.editDistance(a, b) == 1);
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
