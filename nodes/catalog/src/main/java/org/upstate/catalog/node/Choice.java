package org.upstate.catalog.node;

import java.util.Locale;

/**
 * One option of a setting.
 *
 * @param label a few plain words for a list or a tick box
 * @param help one or more sentences on this option alone
 */
public record Choice<T>(T value, String label, String help) {
  public static <T> Choice<T> of(T value, String label, String help) {
    return new Choice<>(value, label, help);
  }

  /** What a workflow stores: the value's {@code toString} in lower case. */
  public String word() {
    return word(value);
  }

  /** Whether a stored word stands for this option, in any letter case. */
  public boolean isNamed(String stored) {
    return word().equals(word(stored.strip()));
  }

  static String word(Object value) {
    return value.toString().toLowerCase(Locale.ROOT);
  }
}
