package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How many units of each version a subsystem holds. Equal counts are equal keys. */
public final class UnitCounts implements Comparable<UnitCounts> {
  private final int[] ofVersion;

  private UnitCounts(int[] ofVersion) {
    this.ofVersion = ofVersion;
  }

  static UnitCounts none(int versions) {
    return new UnitCounts(new int[versions]);
  }

  /** These counts with more units of a version, or fewer. */
  UnitCounts plus(int version, int units) {
    int[] changed = ofVersion.clone();
    changed[version] += units;
    return new UnitCounts(changed);
  }

  public int of(int version) {
    return ofVersion[version];
  }

  int total() {
    return Arrays.stream(ofVersion).sum();
  }

  public int[] toArray() {
    return ofVersion.clone();
  }

  @Override
  public int compareTo(UnitCounts other) {
    return Arrays.compare(other.ofVersion, ofVersion);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitCounts counts && Arrays.equals(ofVersion, counts.ofVersion);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ofVersion);
  }
}
