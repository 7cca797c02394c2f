package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.upstate.engine.Monitor;
import org.upstate.engine.bounds.ExactBounds;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.unit.When;

/**
 * The range of a cut's probability over an alpha-cut. Members that share no uncertain parameter
 * have their ranges multiplied. Those that do are searched together, once for all cuts that hold
 * them.
 */
public final class CutRanges {
  /** A unit of this kind is on this branch, or on a worse one. */
  public record Member(int kind, int branch) implements Comparable<Member> {
    @Override
    public int compareTo(Member other) {
      return kind != other.kind ? kind - other.kind : branch - other.branch;
    }
  }

  /** Members with their copies, and the uncertain parameters that tie them together. */
  private record Group(SortedMap<Member, Integer> copies, BitSet parameters) {}

  private final UnitKinds kinds;
  private final Parameters parameters;
  private final When when;
  private final double alpha;
  private final Monitor monitor;
  private final BitSet[] uncertain;
  private final Map<Map<Member, Integer>, Interval> known = new HashMap<>();

  /** Takes the long run, or one time. */
  public CutRanges(
      UnitKinds kinds, Parameters parameters, When when, double alpha, Monitor monitor) {
    this.kinds = kinds;
    this.parameters = parameters;
    this.when = when;
    this.alpha = alpha;
    this.monitor = monitor;
    uncertain = new BitSet[kinds.count()];
    for (int kind = 0; kind < uncertain.length; kind++) {
      uncertain[kind] = new BitSet();
      Arrays.stream(parameters.uncertain(kinds.get(kind).unit().parameters()))
          .forEach(uncertain[kind]::set);
    }
  }

  /** Whether any unit has an uncertain parameter. */
  public boolean isUncertain() {
    return Arrays.stream(uncertain).anyMatch(own -> !own.isEmpty());
  }

  public Interval of(List<Member> members) {
    List<Group> groups = new ArrayList<>();
    for (Member member : members) {
      Group joined =
          new Group(new TreeMap<>(Map.of(member, 1)), (BitSet) uncertain[member.kind()].clone());
      for (int i = groups.size() - 1; i >= 0; i--) {
        if (groups.get(i).parameters().intersects(uncertain[member.kind()])) {
          Group other = groups.remove(i);
          other
              .copies()
              .forEach((each, copies) -> joined.copies().merge(each, copies, Integer::sum));
          joined.parameters().or(other.parameters());
        }
      }
      groups.add(joined);
    }
    double low = 1;
    double high = 1;
    for (Group group : groups) {
      Interval range = known.computeIfAbsent(group.copies(), this::search);
      low *= range.low();
      high *= range.high();
    }
    return new Interval(low, high);
  }

  private Interval search(Map<Member, Integer> copies) {
    List<EventProduct.Event> events = new ArrayList<>();
    copies.forEach(
        (member, count) ->
            events.add(new EventProduct.Event(kinds.get(member.kind()), member.branch(), count)));
    return ExactBounds.of(
            EventProduct.response(events, when), parameters, new double[] {alpha}, monitor)
        .get(0)
        .get(0)
        .estimate()
        .range();
  }
}
