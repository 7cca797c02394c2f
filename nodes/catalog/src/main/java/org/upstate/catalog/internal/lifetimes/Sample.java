package org.upstate.catalog.internal.lifetimes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.lifetimes.LifeFit;
import org.upstate.engine.internal.lifetimes.Lifetime;
import org.upstate.engine.internal.lifetimes.PowerLawProcess;
import org.upstate.engine.model.Law;

/** The rows of one class of units, and the laws that fit them. */
public final class Sample {
  record Entry(int row, String asset, Lifetime lifetime) {}

  /** Below this chance, the order of the rows is taken to mean something. */
  private static final double UNLIKELY = 0.01;

  private final Rows rows;
  private final String name;
  private final List<Entry> entries;
  private final List<Lifetime> lifetimes = new ArrayList<>();

  Sample(Rows rows, String name, List<Entry> entries) {
    this.rows = rows;
    this.name = name;
    this.entries = entries;
    Map<Lifetime, Double> counts =
        new TreeMap<>(Comparator.comparingDouble(Lifetime::from).thenComparingDouble(Lifetime::to));
    entries.forEach(entry -> counts.merge(entry.lifetime(), entry.lifetime().count(), Double::sum));
    counts.forEach((ages, count) -> lifetimes.add(new Lifetime(ages.from(), ages.to(), count)));
  }

  /** Empty where the table has no classes. */
  public String name() {
    return name;
  }

  /** Sorted, with equal ones merged. */
  public List<Lifetime> lifetimes() {
    return lifetimes;
  }

  public String place() {
    return rows.place() + (name.isEmpty() ? "" : ", class " + Names.quote(name));
  }

  /**
   * The chosen law, or for {@code best} all that the data determine, with the lowest AIC first. It
   * is empty where the exponential law is allowed and no unit has failed.
   */
  public List<LifeFit> fit(FitChoice choice, double confidence, Monitor monitor) {
    List<Law> laws = choice.laws();
    if (laws.contains(Law.EXPONENTIAL) && LifeFit.failures(lifetimes) == 0 && exposure() > 0) {
      return List.of();
    }
    List<LifeFit> fits = new ArrayList<>();
    for (Law law : laws) {
      try {
        fits.add(LifeFit.of(law, lifetimes, confidence, monitor));
      } catch (UpstateException refusal) {
        if (fits.isEmpty()) {
          String advice =
              law.hasShape() && exposure() > 0 ? " The exponential law needs no shape." : "";
          throw new UpstateException(place() + ": " + refusal.getMessage() + advice);
        }
        monitor.warn(
            place() + ": " + refusal.getMessage() + " So the law " + law + " was not fitted.");
      }
    }
    fits.sort(Comparator.comparingDouble(LifeFit::aic));
    if (fits.get(0).law().hasShape() && lifetimes.stream().filter(Lifetime::failed).count() == 1) {
      monitor.warn(
          place()
              + ": All failures have identical times, so the shape rests on the units that outlived"
              + " them.");
    }
    warnOfAges(monitor);
    return fits;
  }

  /** The time for which units are known to have worked. */
  public double exposure() {
    return lifetimes.stream().mapToDouble(each -> each.from() * each.count()).sum();
  }

  /** The n lives of one asset rise in row order with a chance of 1 / n!. Its ages always do. */
  private void warnOfAges(Monitor monitor) {
    double chance = 1;
    for (List<Entry> own : rows.has(LifetimeTable.ASSET) ? byAsset() : List.<List<Entry>>of()) {
      for (int i = 1; i < own.size(); i++) {
        if (own.get(i).lifetime().from() < own.get(i - 1).lifetime().from()) {
          return;
        }
        chance /= i + 1;
      }
    }
    if (chance < UNLIKELY) {
      monitor.warn(
          place()
              + ": Each asset's times only rise, as its age does, but each was read as a life from"
              + " new. Give the times between failures, or choose the power law.");
    }
  }

  private List<List<Entry>> byAsset() {
    Map<String, List<Entry>> assets = new LinkedHashMap<>();
    entries.forEach(
        entry -> assets.computeIfAbsent(entry.asset(), key -> new ArrayList<>()).add(entry));
    return List.copyOf(assets.values());
  }

  /** The rows as the histories of repaired assets. */
  public PowerLawProcess process(Monitor monitor) {
    List<PowerLawProcess.Asset> assets = byAsset().stream().map(this::history).toList();
    if (assets.stream().anyMatch(asset -> !isSorted(asset.failures()))) {
      monitor.warn(
          place()
              + ": An asset's failures are not in order of time. The power law reads each as the"
              + " asset's age since new, not as the time since its last failure.");
    }
    return new PowerLawProcess(assets);
  }

  private static boolean isSorted(List<Lifetime> failures) {
    List<Double> steps =
        IntStream.range(1, failures.size())
            .mapToObj(i -> failures.get(i).to() - failures.get(i - 1).to())
            .toList();
    return steps.stream().allMatch(step -> step >= 0) || steps.stream().allMatch(step -> step <= 0);
  }

  private PowerLawProcess.Asset history(List<Entry> own) {
    List<Entry> ends = own.stream().filter(entry -> !entry.lifetime().failed()).toList();
    if (ends.stream().mapToDouble(entry -> entry.lifetime().count()).sum() > 1) {
      throw rows.refusal(
          ends.get(ends.size() - 1).row(),
          "An asset's watch ends once. For the power law, name each asset in the column 'asset'.");
    }
    double last = own.stream().mapToDouble(entry -> entry.lifetime().from()).max().orElseThrow();
    List<Lifetime> failures = new ArrayList<>();
    for (Entry entry : own) {
      Lifetime lifetime = entry.lifetime();
      if (!lifetime.failed() && lifetime.from() < last) {
        throw rows.refusal(
            entry.row(),
            "The watch ends here, but the asset fails later, at " + Numbers.brief(last) + ".");
      }
      if (lifetime.failed() && !lifetime.isExact()) {
        throw rows.refusal(
            LifetimeTable.AFTER, entry.row(), "The power law needs the age of each failure.");
      }
      if (lifetime.failed()) {
        failures.add(lifetime);
      }
    }
    return new PowerLawProcess.Asset(failures, last, ends.isEmpty());
  }

  /** Fits the {@link #process}, and names this class in a refusal. */
  public LifeFit fit(PowerLawProcess process, double confidence, Monitor monitor) {
    try {
      return process.fit(confidence, monitor);
    } catch (UpstateException refusal) {
      throw refusal.at(place());
    }
  }
}
