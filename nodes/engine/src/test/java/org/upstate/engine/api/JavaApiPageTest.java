package org.upstate.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.Threads;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.importance.CutSets;
import org.upstate.engine.importance.Importance;
import org.upstate.engine.importance.ImportanceMeasure;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Response;
import org.upstate.engine.sensitivity.Derivative;
import org.upstate.engine.sensitivity.Derivatives;
import org.upstate.engine.structure.Gate;
import org.upstate.engine.structure.NetworkBuilder;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/**
 * The examples of docs/java-api.md, against closed forms. The page must hold this code and these
 * figures.
 */
class JavaApiPageTest {
  private static final Path ROOT = Path.of(System.getProperty("upstate.root"));
  private static final String PACKAGE = "java/org/upstate/engine/api/";

  private static String read(String file) throws IOException {
    return Files.readString(ROOT.resolve(file));
  }

  private static List<String> examples(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(match -> match.group(1).replaceAll("(?m)^ \\*|\\s", ""))
        .toList();
  }

  @Test
  void thePageAndTheJavadocShowTheCodeThatRunsHere() throws IOException {
    List<String> tested =
        examples(
            read("nodes/engine/src/test/" + PACKAGE + "JavaApiPageTest.java"),
            "// Example\\R(.*?)// End");

    assertThat(examples(read("docs/java-api.md"), "```java(.*?)```"))
        .hasSize(5)
        .containsExactlyInAnyOrderElementsOf(tested);
    assertThat(
            examples(
                read("nodes/engine/src/main/" + PACKAGE + "ModelBuilder.java"),
                "<pre>\\{@code(.*?)}</pre>"))
        .hasSize(1)
        .isSubsetOf(tested);
  }

  @Test
  void aSystem() throws IOException {
    // Example
    Analysis station =
        new ModelBuilder()
            .parameter("lambda", FuzzyNumber.triangle(0.0008, 0.001, 0.0012))
            .twoState("pump", "lambda", "1 / 20", 50)
            .twoState("valve", "0.0001", "0.5", 100)
            .copies("pumps", BlockType.PARALLEL, "pump", 3)
            .block("station", BlockType.SERIES, "pumps", "valve")
            .analyse()
            .withDemand(100);
    double availability = station.value(Measure.AVAILABILITY);
    List<Analysis.Result> mttf = station.results(Measure.MTTF, When.longRun());
    // End

    assertClose(availability, availability(0.001));
    assertThat(mttf).extracting(Analysis.Result::alpha).containsExactly(0.0, 1.0);
    Estimate widest = mttf.get(0).estimate();
    assertClose(widest.value(), mttf(0.001));
    assertClose(widest.low(), mttf(0.0012));
    assertClose(widest.high(), mttf(0.0008));
    assertPageSays("gives %.6f here", availability);
    assertPageSays(
        "%,.0f hours, and from %,.0f to %,.0f", widest.value(), widest.low(), widest.high());

    Monitor monitor = Monitor.SILENT;
    // Example
    Response downtime = station.response(Measure.UNAVAILABILITY, When.longRun());
    List<Derivative> slopes =
        Threads.upTo(2)
            .call(() -> Derivatives.of(downtime, station.parameters(), 0, Bounds.EXACT, monitor));
    // End

    double up = 0.05 / 0.051;
    assertClose(slopes.get(0).slope(), 6 * up * (1 - up) * (up / 0.051) * (0.5 / 0.5001));
    assertPageSays("gives %.2f%% more", slopes.get(0).elasticity());

    // Example
    Importances units = Importances.of(station);
    List<Importance> ranking =
        units.measures(List.of(ImportanceMeasure.CRITICALITY), When.longRun());
    CutSets cuts = units.cutSets(When.longRun(), 3, 100);
    // End

    double criticality = ranking.get(0).estimate().value();
    assertClose(criticality, 2 * up * (1 - up) * (1 - up) * (0.5 / 0.5001) / (1 - availability));
    assertPageSays("one pump, %.0f%% of", 100 * criticality);
    assertThat(cuts.listed()).extracting(set -> set.members().size()).containsExactly(2, 2, 2, 1);
  }

  @Test
  void aComponentWithSeveralStates() throws IOException {
    // Example
    Analysis turbine =
        new ModelBuilder()
            .parameter("wear", FuzzyNumber.interval(0.01, 0.02))
            .state("turbine", "new", 100)
            .state("turbine", "worn", 60)
            .state("turbine", "failed", 0)
            .transition("turbine", "new", "worn", "wear")
            .transition("turbine", "worn", "failed", "2 * wear")
            .analyse()
            .withDemand(50)
            .withAlphas(0);
    Estimate reliability = turbine.results(Measure.RELIABILITY, When.at(100)).get(0).estimate();
    // End

    assertClose(reliability.low(), 2 * Math.exp(-2) - Math.exp(-4));
    assertClose(reliability.high(), 2 * Math.exp(-1) - Math.exp(-2));
    assertPageSays("from %.3f to %.3f", reliability.low(), reliability.high());
  }

  @Test
  void aNetworkAndAGate() throws IOException {
    // Example
    ModelBuilder builder = new ModelBuilder();
    for (String unit : List.of("a", "b", "c", "d", "tie", "power")) {
      builder.twoState(unit, "1", "9", 1);
    }
    NetworkBuilder links =
        new NetworkBuilder()
            .link("in", "north", "a")
            .link("north", "out", "b")
            .link("in", "south", "c")
            .link("south", "out", "d")
            .link("north", "south", "tie");
    Analysis supply =
        builder.network("mains", links).gate("no water", Gate.OR, "mains", "power").analyse();
    double topEvent = supply.value(Measure.UNAVAILABILITY);
    // End

    // By the tie's state: two pairs in series, or two paths side by side.
    double mains = 0.9 * 0.99 * 0.99 + 0.1 * (1 - 0.19 * 0.19);
    assertClose(topEvent, 1 - 0.9 * mains);
    assertPageSays("the probability %.6f.", topEvent);
  }

  /** Two of three pumps, and the valve. */
  private static double availability(double lambda) {
    double up = 0.05 / (0.05 + lambda);
    return up * up * (3 - 2 * up) * 0.5 / 0.5001;
  }

  /** The first-passage equations of the states with three pumps and with two. */
  private static double mttf(double lambda) {
    double leaveThree = 3 * lambda + 0.0001;
    double leaveTwo = 2 * lambda + 0.05 + 0.0001;
    return (leaveTwo + 3 * lambda) / (leaveThree * leaveTwo - 3 * lambda * 0.05);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-8));
  }

  private static void assertPageSays(String format, Object... figures) throws IOException {
    assertThat(read("docs/java-api.md").replaceAll("\\s+", " "))
        .contains(String.format(Locale.ROOT, format, figures));
  }
}
