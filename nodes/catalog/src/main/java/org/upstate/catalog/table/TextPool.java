package org.upstate.catalog.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Numbers;

/** Numbers distinct texts from 0, in order of arrival. An open hash table, with no boxed keys. */
public final class TextPool {
  private final List<String> texts = new ArrayList<>();

  /** A text's hash in the high half, and its code plus one in the low half; 0 is free. */
  private long[] slots = new long[16];

  private volatile double @Nullable [] numbers;

  public TextPool() {}

  public int size() {
    return texts.size();
  }

  public String get(int code) {
    return texts.get(code);
  }

  /** All texts, by code. */
  public List<String> texts() {
    return Collections.unmodifiableList(texts);
  }

  /** The text's code, or -1. */
  public int find(String text) {
    return (int) slots[slotOf(text)] - 1;
  }

  /** The text's code, which is new when the text is. */
  public int add(String text) {
    int slot = slotOf(text);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    texts.add(text);
    slots[slot] = ((long) text.hashCode() << 32) | texts.size();
    if (2 * texts.size() > slots.length) {
      rehash();
    }
    return texts.size() - 1;
  }

  /** The text read as a number, or NaN. Each text is parsed once. */
  double number(int code) {
    double[] parsed = numbers;
    if (parsed == null || code >= parsed.length) {
      parsed = texts.stream().map(Column::trim).mapToDouble(Numbers::parse).toArray();
      numbers = parsed;
    }
    return parsed[code];
  }

  private int slotOf(String text) {
    int hash = text.hashCode();
    int slot = home(hash);
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && texts.get((int) slots[slot] - 1).equals(text))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Fibonacci hashing, which spreads the near-equal hashes of names such as s1, s2, s3. */
  private int home(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
