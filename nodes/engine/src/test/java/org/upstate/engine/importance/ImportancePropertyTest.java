package org.upstate.engine.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.engine.importance.Enumeration.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.Importances;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/** Crisp importances and cut sets against an {@link Enumeration} of all states. */
class ImportancePropertyTest {
  @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
  void everyMeasureMeetsItsDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    RandomPlant plant = RandomPlant.of(random, 600);
    double decades = new double[] {2, 12, -12}[random.nextInt(3)];
    ModelBuilder builder = new ModelBuilder();
    Map<String, double[]> levels = new HashMap<>();
    for (String unit : plant.units) {
      double ratio = Math.pow(10, -decades * random.nextDouble());
      plant.addUnit(builder, unit, Double.toString(ratio), "1");
      levels.put(unit, plant.longRun(unit, ratio));
    }
    boolean curve = random.nextInt(3) == 0;
    double[] demands =
        curve
            ? new double[] {plant.demand(), plant.demand(), plant.demand() + 1}
            : new double[] {plant.demand()};
    double[] shares = curve ? new double[] {0.75, 0.25 - 1e-12, 1e-12} : new double[] {1};
    Enumeration all = new Enumeration(plant, demands, shares);
    double[] chances = all.chances(levels::get);

    List<Importance> found =
        Importances.of(plant.analysis(builder).withLoadCurve(LoadCurve.of(demands, shares)))
            .measures(List.of(ImportanceMeasure.values()), When.longRun());

    assertThat(found).hasSize(5 * plant.units.size());
    for (Importance each : found) {
      double expected = all.measures(each.unit(), chances)[each.measure().ordinal()];
      assertClose(each.estimate().value(), expected, 1e-10, each.toString());
    }
  }

  /** A cut without the numbers of its copies. */
  private record Cut(List<String> members, double probability) {}

  @Property(seed = "2", tries = 120, shrinking = ShrinkingMode.OFF)
  void cutSetsAreTheMinimalOnesInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    RandomPlant plant = RandomPlant.of(random, 2000);
    ModelBuilder builder = new ModelBuilder();
    Map<String, double[]> levels = new HashMap<>();
    for (String unit : plant.units) {
      // Few values make many ties.
      double ratio = new double[] {0.013, 0.013, 0.27, 1.7e-9}[random.nextInt(4)];
      plant.addUnit(builder, unit, Double.toString(ratio), "1");
      levels.put(unit, plant.longRun(unit, ratio));
    }
    double demand = plant.demand();
    List<Cut> expected = cuts(plant, levels, demand);

    CutSets found = cutSets(plant.analysis(builder), demand, Integer.MAX_VALUE, 9999);

    assertThat(found.listed()).doesNotHaveDuplicates().isSortedAccordingTo(promisedOrder());
    assertThat(found.listed().stream().map(ImportancePropertyTest::members))
        .containsExactlyInAnyOrderElementsOf(expected.stream().map(Cut::members).toList());
    for (CutSet set : found.listed()) {
      Cut same = expected.stream().filter(c -> c.members().equals(members(set))).findAny().get();
      assertClose(set.probability().value(), same.probability(), 1e-12, set.toString());
    }
    int highest = expected.stream().mapToInt(cut -> cut.members().size()).max().orElseThrow();
    assertThat(found.counts())
        .isEqualTo(
            IntStream.rangeClosed(0, highest)
                .mapToObj(
                    n -> (double) expected.stream().filter(c -> c.members().size() == n).count())
                .toList());

    int maxOrder = 1 + random.nextInt(highest);
    int maxSets = 1 + random.nextInt(expected.size());
    CutSets shuffled = cutSets(plant.analysis(builder), demand, maxOrder, maxSets);
    assertThat(shuffled.counts()).isEqualTo(found.counts());
    assertThat(shuffled.listed())
        .isEqualTo(
            found.listed().stream()
                .filter(s -> s.members().size() <= maxOrder)
                .limit(maxSets)
                .toList());
  }

  private static CutSets cutSets(Analysis analysis, double demand, int maxOrder, int maxSets) {
    return Importances.of(analysis.withDemand(demand)).cutSets(When.longRun(), maxOrder, maxSets);
  }

  private static Comparator<CutSet> promisedOrder() {
    Comparator<CutSet.Member> byName =
        Comparator.comparing(CutSet.Member::unit)
            .thenComparingInt(CutSet.Member::copy)
            .thenComparingDouble(CutSet.Member::performance);
    return Comparator.<CutSet>comparingDouble(set -> -set.probability().value())
        .thenComparingInt(set -> set.members().size())
        .thenComparing(
            set -> set.members().toArray(CutSet.Member[]::new),
            (a, b) -> Arrays.compare(a, b, byName));
  }

  private static List<String> members(CutSet set) {
    return set.members().stream()
        .map(each -> each.unit() + "<=" + each.performance())
        .sorted()
        .toList();
  }

  private static List<Cut> cuts(RandomPlant plant, Map<String, double[]> levels, double demand) {
    Enumeration all = new Enumeration(plant, new double[] {demand}, new double[] {1});
    List<Cut> cuts = new ArrayList<>();
    for (int[] state : all.cuts(demand)) {
      List<String> members = new ArrayList<>();
      double probability = 1;
      for (int place = 0; place < state.length; place++) {
        String unit = plant.physical.get(place);
        if (all.isMember(state, place)) {
          members.add(unit + "<=" + plant.levels.get(unit)[state[place]]);
          probability *= Arrays.stream(levels.get(unit), 0, state[place] + 1).sum();
        }
      }
      cuts.add(new Cut(members.stream().sorted().toList(), probability));
    }
    return cuts;
  }
}
