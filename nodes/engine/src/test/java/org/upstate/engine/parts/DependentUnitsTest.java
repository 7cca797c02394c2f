package org.upstate.engine.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Subject;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.unit.When;

/** Dependence through the Java API. */
class DependentUnitsTest {
  private static ModelBuilder pair() {
    return new ModelBuilder()
        .parameter("share", FuzzyNumber.interval(0, 1))
        .twoState("a", "1", "1", 1)
        .twoState("b", "1", "1", 1);
  }

  @Test
  void theLowestAvailabilityOfOneMemberLiesInsideTheRangeOfBeta() {
    // A = 1 / ((2 - beta) (1 + beta)), which is 1/2 at both ends.
    Analysis unit =
        new ModelBuilder()
            .parameter("share", FuzzyNumber.interval(0, 1))
            .twoState("a", "1", "1", 1)
            .commonCause("flood", "share", "a")
            .block("s", BlockType.SERIES, "a")
            .analyse();

    assertThat(unit.results(Measure.AVAILABILITY, When.longRun()).get(0).estimate().low())
        .isCloseTo(4 / 9.0, withinPercentage(1e-7));
  }

  @Test
  void aSubjectOfPlainBlocksHoldsTheCause() {
    var model = pair().commonCause("flood", "share", "a", "b").build();
    Subject subject =
        Subject.of(Structure.joining("s", BlockType.MAX, 0, List.of("a", "b")), model);

    assertThat(
            Analysis.of(model.parameters(), subject.general(), Method.AUTO)
                .value(Measure.UNAVAILABILITY))
        .isCloseTo(1 / 3.0 + 2 / 27.0, withinPercentage(1e-10));
  }

  @Test
  void theBuilderNamesWhatIsWrong() {
    ModelBuilder model = pair().block("s", BlockType.MAX, "a", "b");

    assertThatThrownBy(() -> model.crews("a", 1)).hasMessageContaining("no block 'a'");
    assertThatThrownBy(() -> model.crews("s", 0)).hasMessageContaining("at least one crew");
    assertThatThrownBy(() -> model.standby("s", 0, "0", "0")).hasMessageContaining("running");
    assertThatThrownBy(() -> model.standby("s", 1, "0", "2 * share"))
        .hasMessageContainingAll("Block 's'", "start failure", "above 1", "share = 1");
    assertThatThrownBy(() -> model.commonCause("c", "0.1", "a", "x"))
        .hasMessageContaining("no component 'x'");
    assertThat(model.build().causes()).isEmpty();
    assertThatThrownBy(model.commonCause("c", "0.1", "a").commonCause("d", "0.1", "a")::build)
        .hasMessageContaining("has a cause already");
  }

  @Test
  void generatingAChainCanBeCancelled() {
    Analysis fleet =
        new ModelBuilder()
            .twoState("a", "1", "1", 1)
            .copies("s", BlockType.MAX, "a", 100_000)
            .crews("s", 2)
            .analyse();
    Monitor impatient =
        new Monitor() {
          private int checks;

          @Override
          public void progress(double fraction) {}

          @Override
          public void warn(String message) {}

          @Override
          public void checkCancelled() {
            if (++checks > 100) {
              throw new CancellationException();
            }
          }
        };

    assertThatThrownBy(() -> fleet.system().independent(Method.AUTO, impatient))
        .isInstanceOf(CancellationException.class);
  }
}
