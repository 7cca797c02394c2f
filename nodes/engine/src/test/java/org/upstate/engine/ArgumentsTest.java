package org.upstate.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Subject;
import org.upstate.engine.measure.SystemModel;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.IntervalAssignment;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.sensitivity.Span;
import org.upstate.engine.sensitivity.Sweeps;
import org.upstate.engine.ugf.Degradation;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.ugf.States;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.ugf.StructureFunction;
import org.upstate.engine.ugf.TailBounds;
import org.upstate.engine.ugf.Unit;
import org.upstate.engine.unit.When;

/** The records that callers make refuse what would give a wrong number later. */
class ArgumentsTest {
  private static final int[] NONE = {};
  private static final int[] FIRST = {0};
  private static final int[] SECOND = {1};
  private static final double[] TWO = {1, 0};
  private static final List<Formula> ONE = List.of(Formula.constant(1));
  private static final Chain CHAIN = Chain.of(2, FIRST, SECOND, FIRST, FIRST);
  private static final List<String> STATES = List.of("up", "down");
  private static final Component PUMP = new Component("pump", STATES, TWO, CHAIN, ONE, ONE);
  private static final Parameters CRISP = Parameters.of(Map.of("a", FuzzyNumber.crisp(1)));

  private static void misfits(ThrowingCallable call, String words) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(words);
  }

  private static void refuses(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(UpstateException.class).hasMessageContaining(words);
  }

  @Test
  void chains() {
    misfits(() -> Chain.of(2, FIRST, FIRST, FIRST, FIRST), "other states");
    misfits(() -> Chain.of(1, FIRST, SECOND, FIRST, FIRST), "other states");
    misfits(() -> Chain.of(1, SECOND, FIRST, FIRST, FIRST), "source");
    misfits(() -> Chain.of(2, FIRST, SECOND, FIRST, new int[] {0, 0}), "distinct");
    misfits(() -> new Chain(new int[] {0, 2, 1}, SECOND, FIRST, FIRST), "state 0");
    misfits(() -> new Chain(NONE, NONE, NONE, NONE), "edge");
    misfits(() -> new ChainValues(TWO, new double[1], TWO), "outflow");
    misfits(() -> new Grouping(SECOND, 1), "group 1");
  }

  @Test
  void models() {
    misfits(() -> new Component("pump", STATES, new double[1], CHAIN, ONE, ONE), "performance");
    misfits(() -> new Component("pump", STATES, TWO, CHAIN, List.of(), ONE), "formula");
    misfits(() -> new Component("pump", STATES, TWO, CHAIN, ONE, List.of()), "formula");
    misfits(() -> new Parameters(STATES, CRISP.numbers()), "number");
    refuses(
        () ->
            new Parameters(List.of("a", "a"), Collections.nCopies(2, FuzzyNumber.crisp(1)))
                .places(),
        "same name");
    refuses(() -> new Model(CRISP, List.of(PUMP, PUMP)), "same name");
    misfits(() -> new PointAssignment(TWO, new int[] {1, 0}), "rising");
    misfits(() -> new IntervalAssignment(CRISP.box(0), Side.LOW, SECOND), "places");
  }

  @Test
  void systemsAndQuestions() {
    Structure typo = Structure.of(new Unit("pmup"));

    misfits(() -> new Subject(typo, List.of(PUMP)), "structure's");
    misfits(() -> new SystemModel(StructureFunction.of(typo.general()), List.of()), "structure's");
    refuses(() -> Subject.of(typo, new Model(CRISP, List.of(PUMP))), "Did you mean 'pump'?");
    refuses(() -> new Method(OptionalDouble.of(0)), "positive");
    refuses(() -> When.at(), "at least one time");
    refuses(() -> When.at(2, 1), "rising");
    misfits(() -> new Span("a", 0, null, new Interval(0, Double.POSITIVE_INFINITY)), "finite");
    misfits(() -> new Sweeps(null, CRISP, 0, Bounds.EXACT, 1), "two points");
  }

  @Test
  void distributions() {
    refuses(() -> Degradation.ofKnee(2, 10, 1.5), "at most 1");
    refuses(() -> Degradation.ofKnee(2, 10, 0), "above 0");
    refuses(() -> Degradation.ofScale(Double.NaN, 10), "shape");
    refuses(() -> Degradation.ofScale(2, -1), "time");
    misfits(() -> new States(TWO, TWO, TWO, new double[1]), "bounds");
    misfits(() -> new TailBounds(TWO, TWO, new double[1], TWO), "tails");
    misfits(() -> LoadCurve.of(new double[1], TWO), "duration");
  }
}
