package org.upstate.catalog.decision;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.upstate.catalog.decision.Catalogue.Shelf;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Numbers;
import org.upstate.engine.allocation.Design;
import org.upstate.engine.allocation.DesignBounds;
import org.upstate.engine.allocation.Problem;
import org.upstate.engine.allocation.Version;

/** Writes designs as tables, under names that keep every block and component apart. */
final class DesignTables {
  static final List<Heading> DESIGN =
      List.of(
          Heading.text("block"),
          Heading.text("type"),
          Heading.text("member"),
          Heading.number("count"),
          Heading.text("subsystem"),
          Heading.text("version"),
          Heading.number("cost"),
          Heading.number("weight"));
  static final List<Heading> FRONT =
      List.of(
          Heading.number("cost"),
          Heading.number("weight"),
          Heading.number("availability"),
          Heading.number("unavailability"),
          Heading.bool("chosen"),
          Heading.text("design"));

  private final Catalogue catalogue;
  private final String system;

  /** For each subsystem, the component name of each version. */
  private final List<List<String>> components = new ArrayList<>();

  DesignTables(Catalogue catalogue) {
    this.catalogue = catalogue;
    Set<String> taken =
        catalogue.shelves().stream()
            .map(Shelf::subsystem)
            .collect(Collectors.toCollection(HashSet::new));
    system = claim(MeasureTable.DEFAULT_COMPONENT, taken);
    for (Shelf shelf : catalogue.shelves()) {
      components.add(
          shelf.names().stream()
              .map(name -> claim(shelf.subsystem() + " / " + name, taken))
              .toList());
    }
  }

  /** The name of the whole plant. */
  String system() {
    return system;
  }

  /** The design as a structure: the units of each subsystem, then the subsystems in series. */
  Table structure(Design design, Problem prices) {
    TableBuilder table = new TableBuilder(DESIGN);
    for (Purchase purchase : purchases(design)) {
      table.add(
          purchase.subsystem,
          "parallel",
          purchase.component,
          (double) purchase.count,
          purchase.subsystem,
          purchase.name,
          times(purchase.count, purchase.in(prices).cost()),
          weight(times(purchase.count, purchase.in(prices).weight())));
    }
    for (Shelf shelf : catalogue.shelves()) {
      table.add(system, "series", shelf.subsystem(), 1.0, null, null, null, null);
    }
    return table.build();
  }

  /** One unit of each version in the design, as a two-state component in the long run. */
  Table distribution(Design design, Problem nominal, double[] alphas, List<DesignBounds> cuts) {
    List<Purchase> purchases = purchases(design);
    List<List<UnitStates>> byAlpha = new ArrayList<>();
    for (DesignBounds cut : cuts) {
      Problem worst = cut.worst();
      Problem best = cut.best();
      byAlpha.add(
          purchases.stream()
              .map(each -> new UnitStates(each.in(nominal), each.in(worst), each.in(best)))
              .toList());
    }
    DistributionWriter writer = new DistributionWriter();
    for (int p = 0; p < purchases.size(); p++) {
      for (int i = 0; i < alphas.length; i++) {
        byAlpha
            .get(i)
            .get(p)
            .write(
                writer,
                new DistributionWriter.Key(purchases.get(p).component, Double.NaN, alphas[i]));
      }
    }
    return writer.build();
  }

  Table front(List<Design> designs, int chosen) {
    TableBuilder table = new TableBuilder(FRONT);
    for (int i = 0; i < designs.size(); i++) {
      Design design = designs.get(i);
      table.add(
          design.cost(),
          weight(design.weight()),
          design.availability(),
          design.unavailability(),
          i == chosen,
          describe(design));
    }
    return table.build();
  }

  private record Purchase(
      String subsystem, String name, String component, int shelf, int version, int count) {
    Version in(Problem problem) {
      return problem.subsystems().get(shelf).get(version);
    }
  }

  private List<Purchase> purchases(Design design) {
    List<Purchase> purchases = new ArrayList<>();
    for (int s = 0; s < design.counts().size(); s++) {
      Shelf shelf = catalogue.shelves().get(s);
      int[] counts = design.counts().get(s);
      for (int v = 0; v < counts.length; v++) {
        if (counts[v] > 0) {
          purchases.add(
              new Purchase(
                  shelf.subsystem(),
                  shelf.names().get(v),
                  components.get(s).get(v),
                  s,
                  v,
                  counts[v]));
        }
      }
    }
    return purchases;
  }

  /** Such as {@code pumps: 2 x small + 1 x large; boiler: 1 x oil}. */
  private String describe(Design design) {
    return purchases(design).stream()
        .collect(
            Collectors.groupingBy(
                Purchase::subsystem,
                LinkedHashMap::new,
                Collectors.mapping(
                    purchase -> purchase.count + " x " + named("version", purchase.name),
                    Collectors.joining(" + "))))
        .entrySet()
        .stream()
        .map(entry -> named("subsystem", entry.getKey()) + ": " + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  /** A name that is a number gets its noun, since "2 x 4" reads as a product. */
  private static String named(String noun, String name) {
    return Double.isNaN(Numbers.parse(name)) ? name : noun + " " + name;
  }

  private double weight(double weight) {
    return catalogue.hasWeights() ? weight : Double.NaN;
  }

  private static double times(int count, double amount) {
    return BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(count)).doubleValue();
  }

  private static String claim(String wanted, Set<String> taken) {
    String name = wanted;
    for (int copy = 2; !taken.add(name); copy++) {
      name = wanted + " (" + copy + ")";
    }
    return name;
  }
}
