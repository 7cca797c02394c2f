package org.upstate.engine.importance;

import java.util.List;
import org.upstate.engine.fuzzy.Estimate;

/**
 * Units that fail the system together, and of which none can be left out or be any better.
 *
 * @param members by name
 * @param probability that all are down at once, whatever the other units do
 */
public record CutSet(List<Member> members, Estimate probability) {
  /**
   * A unit that delivers at most some performance.
   *
   * @param copy which of its copies, from 1; 0 where it has none
   */
  public record Member(String unit, int copy, double performance) {
    /** Such as {@code valve} or {@code pump #2}. */
    public String name() {
      return copy == 0 ? unit : unit + " #" + copy;
    }
  }
}
