package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataType;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A pump with an MTTF of 5,000 and an MTTR of 8, in the tables that only KNIME can give. */
class PlantTablesTest {
  @AutoClose private final Workflow workflow = Workflow.create();

  static Stream<List<?>> repairTimes() {
    return Stream.of(
        List.of("MTTR (h)", 8),
        List.of("MTTR (min)", 480L),
        List.of("Repair Rate", 0.125),
        List.of("Mean Time To Repair", 8.0),
        List.of("mttr", Duration.ofHours(8)),
        List.of("mttr", LocalTime.of(8, 0)));
  }

  @ParameterizedTest
  @MethodSource("repairTimes")
  void aRepairTimeIsReadWithoutAWord(List<?> column) throws Exception {
    NativeNodeContainer model =
        model(Data.of("component,MTTF (h)," + column.get(0), List.of("pump", 5000, column.get(1))));
    assertThat(message(model)).isEmpty();
    assertThat(availability(model, 1)).isCloseTo(5000.0 / 5008, within(1e-15));
    assertThat(message(model)).isEmpty();
  }

  @Test
  void aPeriodAndMinutesAreConvertedAndTheUnitReachesTheResult() throws Exception {
    NativeNodeContainer model =
        model(
            Data.of(
                "component,mttf,mttr",
                List.of("pump", Period.of(1, 1, 0), Duration.ofMinutes(30))));
    NativeNodeContainer measures = workflow.add("reliability-measures", model);
    workflow.execute();

    Data result = Data.from(measures);
    assertThat(result.numbers("value")[0]).isCloseTo(9490 / 9490.5, within(1e-15));
    assertThat(result.texts("time_unit")).containsOnly("hours");
  }

  @Test
  void aCapacityIsAPerformance() throws Exception {
    NativeNodeContainer model =
        model(Data.of("component,mttf,mttr,Capacity", List.of("pump", 5000, 8, 100)));
    assertThat(availability(model, 50)).isCloseTo(5000.0 / 5008, within(1e-15));
  }

  @Test
  void aRenamedColumnIsNamedBeforeTheNodeRunsAndAfter() throws Exception {
    NativeNodeContainer model = model(Data.of("component,mttf,mttr", List.of("pump", 5000, 8)));
    NativeNodeContainer renamed =
        workflow.source(Data.of("component,mttf,Dauer", List.of("pump", 5000, 8)));
    workflow.manager().addConnection(renamed.getID(), 1, model.getID(), 1);

    assertThat(model.getNodeContainerState().isConfigured()).isTrue();
    assertThat(message(model)).contains("never repaired", "'Dauer'");
    workflow.execute();
    assertThat(message(model)).contains("never repaired", "'Dauer'");
  }

  @Test
  void aWarningThatTheRowsDoNotBearOutGoes() throws Exception {
    NativeNodeContainer model =
        model(
            Data.of(
                "component,mttf,mttr,Size", List.of("pump", 5000, 8, DataType.getMissingCell())));
    assertThat(message(model)).contains("'Size'");
    workflow.execute();
    assertThat(message(model)).isEmpty();
  }

  @Test
  void aDateIsRefusedBeforeTheNodeRuns() throws Exception {
    NativeNodeContainer model =
        model(Data.of("component,mttf,mttr", List.of("pump", 5000, LocalDate.of(2025, 1, 8))));
    assertThat(model.getNodeContainerState().isIdle()).isTrue();
    assertThat(message(model)).contains("column 'mttr'", "dates");
  }

  @Test
  void boundsAndCoresGoByTheirEverydayHeaders() throws Exception {
    NativeNodeContainer fuzzify =
        workflow.add(
            "fuzzify-rates",
            workflow.source(
                Data.of(
                    "Parameter,Low (5%),Core Low,Core High,High (95%)", List.of("a", 1, 2, 3, 9))));
    workflow.execute();

    Data result = Data.from(fuzzify);
    assertThat(
            Stream.of("low", "core_low", "core_high", "high").map(name -> result.numbers(name)[0]))
        .containsExactly(1.0, 2.0, 3.0, 9.0);
    assertThat(message(fuzzify)).isEmpty();
  }

  @Test
  void aThousandsMarkThatTheReaderLeftInTheTextIsNamed() throws Exception {
    Path file =
        Files.writeString(
            Files.createTempFile("pump", ".csv"), "component;mttf;mttr\npump;5.000;8,5\n");
    NativeNodeContainer model =
        workflow.add("two-state-components", workflow.csvReader(file, ";", ","));
    workflow.execute();
    assertThat(message(model)).contains("'5.000'", "thousands");
  }

  @Test
  void aNodeSavedWithoutTheNewKeysMakesTheColumnsThatItAlwaysDid() throws Exception {
    NativeNodeContainer model =
        model(Data.of("component,mttf,mttr,count", List.of("pump", 5000, 8, 2)));
    workflow.replace(model, new NodeSettings("model"));
    NativeNodeContainer steady = workflow.add("steady-state", model);
    workflow.execute();

    assertThat(Data.from(model).spec().getColumnNames()).endsWith("high");
    assertThat(Data.from(steady).spec().getColumnNames()).endsWith("below_high");
    assertThat(message(model)).contains("each row is one unit", "'count'");
  }

  private NativeNodeContainer model(Data register) throws Exception {
    return workflow.add("two-state-components", workflow.source(register));
  }

  private double availability(NativeNodeContainer model, double demand) throws Exception {
    NativeNodeContainer measures = workflow.add("reliability-measures", model);
    workflow.set(measures, settings -> settings.addDouble("demand", demand));
    workflow.execute();
    return Data.from(measures).numbers("value")[0];
  }

  private static String message(NativeNodeContainer node) {
    return node.getNodeMessage().getMessage();
  }
}
