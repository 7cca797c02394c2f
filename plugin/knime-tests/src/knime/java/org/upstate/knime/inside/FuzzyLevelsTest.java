package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Performances and a demand that are formulas, on KNIME's wires. */
class FuzzyLevelsTest {
  @AutoClose private final Workflow workflow = Workflow.create();

  /** Both units meet the demand only where x is 50, and are then both up for 0.9 times 0.8. */
  @Test
  void theFormulasTravelInTheModelTable() throws Exception {
    NativeNodeContainer model =
        workflow.add(
            "two-state-components",
            workflow.source(
                Data.of(
                    "component,failure_rate,repair_rate,performance",
                    List.of("a", 1, 9, "x"),
                    List.of("b", 1, 4, "100 - x"))),
            workflow.source(
                Data.of(
                    "parameter,low,value,high",
                    List.of("x", 10, 20, 90),
                    List.of("need", 50, 55, 60))));
    NativeNodeContainer measures =
        workflow.set(
            workflow.add(
                "reliability-measures",
                model,
                workflow.source(
                    Data.of(
                        "block,type,member",
                        List.of("line", "series", "a"),
                        List.of("line", "series", "b"))),
                workflow.source(Data.of("demand", List.of("need")))),
            settings -> settings.addString("alphas", "0"));
    workflow.execute();

    assertThat(Data.from(model).texts("performance_formula")).contains("x", "100 - x");
    Data result = Data.from(measures);
    int availability = result.texts("measure").indexOf("availability");
    assertThat(result.numbers("low")[availability]).isZero();
    assertThat(result.numbers("high")[availability]).isCloseTo(0.72, within(1e-12));
    assertThat(result.numbers("high")[result.texts("measure").indexOf("mttf")])
        .isCloseTo(0.5, within(1e-12));
    assertThat(model.getNodeMessage().getMessage()).isEmpty();
    assertThat(measures.getNodeMessage().getMessage()).isEmpty();
  }
}
