package org.upstate.engine.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The distinct states of one layer of a sweep, numbered as they are met. */
final class StateTable {
  /** Pages of about 2^15 words grow without copying, and are small for any collector. */
  private static final int PAGE_BITS = 15;

  private final int words;
  private final int shift;
  private final List<long[]> pages = new ArrayList<>();

  /** By open addressing: the high half of a state's hash, and its number plus one. */
  private long[] index = new long[16];

  private int size;

  StateTable(int words) {
    this.words = words;
    shift = Math.max(0, PAGE_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(words)));
  }

  int size() {
    return size;
  }

  int words() {
    return words;
  }

  /** Copies a state to the start of the array. */
  void read(int number, long[] state) {
    System.arraycopy(pages.get(number >> shift), offset(number), state, 0, words);
  }

  /** The number of the state at the start of the array, which is added if it is new. */
  int number(long[] state) {
    int hash = hash(state);
    int slot = hash & (index.length - 1);
    for (; index[slot] != 0; slot = (slot + 1) & (index.length - 1)) {
      int number = (int) index[slot] - 1;
      if ((int) (index[slot] >> Integer.SIZE) == hash && holds(number, state)) {
        return number;
      }
    }
    append(state);
    index[slot] = (long) hash << Integer.SIZE | size;
    if (2 * size > index.length) {
      grow();
    }
    return size - 1;
  }

  private boolean holds(int number, long[] state) {
    long[] page = pages.get(number >> shift);
    int offset = offset(number);
    long difference = 0;
    for (int i = 0; i < words; i++) {
      difference |= page[offset + i] ^ state[i];
    }
    return difference == 0;
  }

  /** The first page grows by doubling, since most layers of most networks are tiny. */
  private void append(long[] state) {
    int page = size >> shift;
    int offset = offset(size++);
    if (page == pages.size()) {
      pages.add(new long[page == 0 ? words : words << shift]);
    } else if (offset == pages.get(page).length) {
      pages.set(page, Arrays.copyOf(pages.get(page), 2 * offset));
    }
    System.arraycopy(state, 0, pages.get(page), offset, words);
  }

  private int offset(int number) {
    return (number & ((1 << shift) - 1)) * words;
  }

  private int hash(long[] state) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash ^ state[i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
  }

  private void grow() {
    long[] larger = new long[2 * index.length];
    for (long entry : index) {
      if (entry != 0) {
        int slot = (int) (entry >> Integer.SIZE) & (larger.length - 1);
        while (larger[slot] != 0) {
          slot = (slot + 1) & (larger.length - 1);
        }
        larger[slot] = entry;
      }
    }
    index = larger;
  }
}
