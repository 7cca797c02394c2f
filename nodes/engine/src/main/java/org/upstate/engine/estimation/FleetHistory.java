package org.upstate.engine.estimation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;

/** The up and down times of like assets within a window, both of whose ends belong to it. */
public final class FleetHistory {
  /** What became of rows of the log that are not simply one failure and one repair. */
  public enum Remark {
    /** Joined to an outage of the same asset that it repeats, overlaps or touches. */
    MERGED,
    OUTSIDE_WINDOW,
    /** Its down time counts, its failure does not. */
    BEGUN_BEFORE,
    /** Its down time counts, its repair does not. */
    UNFINISHED,
    ZERO_LENGTH
  }

  private record Spell(double length, String cause, boolean ended) {}

  private final List<Outage> log;
  private final Interval window;
  private final Map<Remark, BitSet> remarks = new EnumMap<>(Remark.class);
  private final BitSet covering = new BitSet();
  private final BitSet leftOpen = new BitSet();
  private final List<Spell> ups = new ArrayList<>();
  private final List<Spell> downs = new ArrayList<>();
  private final Map<String, List<Spell>> upsByCause;
  private final Map<String, List<Spell>> downsByCause;
  private final Spells upTime;

  /**
   * Merges each asset's outages and cuts them to the window. A merged outage has the cause of its
   * first row.
   *
   * @param unlisted how many more assets there are, which never failed
   */
  public FleetHistory(List<Outage> log, long unlisted, Interval window, Monitor monitor) {
    this(log, Map.of(), unlisted, window, monitor);
  }

  /**
   * The same, where some assets entered service late.
   *
   * @param entries when assets began to be watched, whether they have an outage or not
   * @param unlisted how many assets have neither an outage nor an entry
   */
  public FleetHistory(
      List<Outage> log,
      Map<String, Double> entries,
      long unlisted,
      Interval window,
      Monitor monitor) {
    this.log = List.copyOf(log);
    this.window = window;
    Map<String, List<Integer>> assets = new TreeMap<>();
    entries.keySet().forEach(asset -> assets.put(asset, new ArrayList<>()));
    for (int row = 0; row < log.size(); row++) {
      monitor.checkCancelled();
      assets.computeIfAbsent(outage(row).asset(), name -> new ArrayList<>()).add(row);
    }
    Comparator<Outage> order =
        Comparator.comparingDouble(Outage::start)
            .thenComparingDouble(outage -> -outage.end())
            .thenComparing(Outage::cause);
    int done = 0;
    for (Map.Entry<String, List<Integer>> asset : assets.entrySet()) {
      monitor.step(done++, assets.size());
      asset.getValue().sort(Comparator.comparing(this::outage, order));
      double entry = entries.getOrDefault(asset.getKey(), window.low());
      addAsset(asset.getValue(), Math.max(entry, window.low()));
    }
    upsByCause = ups.stream().collect(Collectors.groupingBy(Spell::cause));
    downsByCause = downs.stream().collect(Collectors.groupingBy(Spell::cause));
    upTime = new Spells(lengths(ups, false), unlisted, window.width());
  }

  /** All the fleet's up times, with the failures from one cause as events. */
  public Spells upTimes(String cause) {
    return upTime.ending(lengths(upsByCause.getOrDefault(cause, List.of()), true));
  }

  /** The down times from one cause, with their repairs as events. */
  public Spells downTimes(String cause) {
    List<Spell> spells = downsByCause.getOrDefault(cause, List.of());
    return new Spells(lengths(spells, false), 0, window.width()).ending(lengths(spells, true));
  }

  public int count(Remark remark) {
    return marks(remark).cardinality();
  }

  /** The places in the log of the rows with this remark. */
  public int[] rows(Remark remark) {
    return marks(remark).stream().toArray();
  }

  /** Rows with an end that hide later outages: several of them, or one of another cause. */
  public int[] coveringRows() {
    return covering.stream().toArray();
  }

  /** Rows without an end that are followed by later ones, which hints at a forgotten entry. */
  public int[] neverClosedRows() {
    return leftOpen.stream().toArray();
  }

  /** The assets of the {@link #neverClosedRows}. */
  public List<String> neverClosed() {
    return leftOpen.stream().mapToObj(row -> outage(row).asset()).distinct().sorted().toList();
  }

  private Outage outage(int row) {
    return log.get(row);
  }

  private BitSet marks(Remark remark) {
    return remarks.computeIfAbsent(remark, key -> new BitSet());
  }

  private void addAsset(List<Integer> sorted, double from) {
    double upSince = window.clamp(from);
    int next = 0;
    while (next < sorted.size()) {
      int begin = next;
      Outage first = outage(sorted.get(next++));
      double end = first.end();
      while (next < sorted.size() && outage(sorted.get(next)).start() <= end) {
        end = Math.max(end, outage(sorted.get(next++)).end());
      }
      List<Integer> joined = sorted.subList(begin, next);
      if (Math.max(first.start(), from) > window.high() || (first.start() < from && end <= from)) {
        joined.forEach(marks(Remark.OUTSIDE_WINDOW)::set);
      } else {
        joined.stream().skip(1).forEach(marks(Remark.MERGED)::set);
        findCovering(joined);
        addOutage(joined.get(0), end, from, upSince);
        upSince = window.clamp(end);
      }
    }
    ups.add(new Spell(window.high() - upSince, "", false));
  }

  /** Looks among the rows of one merged outage for those within which others begin and end. */
  private void findCovering(List<Integer> joined) {
    int longest = joined.get(0);
    double hiddenUntil = Double.POSITIVE_INFINITY;
    for (int row : joined) {
      Outage outer = outage(longest);
      Outage inner = outage(row);
      if (inner.end() > outer.end()) {
        longest = row;
        hiddenUntil = Double.POSITIVE_INFINITY;
      } else if (inner.start() > outer.start() && outer.isOpen()) {
        leftOpen.set(longest, outer.start() < window.high());
      } else if (inner.start() > outer.start() && inner.end() < outer.end()) {
        if (inner.start() > hiddenUntil || !inner.cause().equals(outer.cause())) {
          covering.set(longest);
        }
        hiddenUntil = Math.min(hiddenUntil, inner.end());
      }
    }
  }

  private void addOutage(int row, double end, double from, double upSince) {
    Outage first = outage(row);
    boolean failed = first.start() >= from;
    boolean repaired = end <= window.high();
    double start = Math.max(first.start(), from);
    ups.add(new Spell(start - upSince, first.cause(), failed));
    downs.add(new Spell(window.clamp(end) - start, first.cause(), repaired));
    marks(Remark.BEGUN_BEFORE).set(row, !failed);
    marks(Remark.UNFINISHED).set(row, !repaired);
    marks(Remark.ZERO_LENGTH).set(row, first.start() == end);
  }

  private static double[] lengths(List<Spell> spells, boolean endedOnly) {
    return spells.stream()
        .filter(spell -> spell.ended() || !endedOnly)
        .mapToDouble(Spell::length)
        .toArray();
  }
}
