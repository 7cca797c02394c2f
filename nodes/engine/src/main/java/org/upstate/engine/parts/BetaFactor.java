package org.upstate.engine.parts;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.CommonCause;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Transition;
import org.upstate.engine.unit.Behaviour;

/**
 * Splits the failure rates of a model by the beta factor. A member of a cause keeps (1 - beta) of
 * its rate. The cause is one more unit, which fails at beta of that rate, is repaired as its
 * members are, and stands in series with each of them. The cost is linear in the members.
 *
 * <p>K. N. Fleming, <i>A Reliability Model for Common Mode Failures in Redundant Safety
 * Systems</i>, General Atomic report GA-A13284, 1974.
 */
public final class BetaFactor {
  /** What a cause delivers while it is absent: more than any unit, so that it limits none. */
  public static final double UNLIMITED = 1e200;

  private static final List<String> STATES = List.of("up", "down");
  private static final List<Formula> SURELY = List.of(Formula.constant(1));
  private static final double SAME = 1e-9;

  /** A member, with the rate that it keeps and the one that it gives to the cause. */
  private record Member(Component component, int up, Formula own, Formula common) {

    /** The transitions out of the other states. */
    List<Transition> recovery() {
      return component.transitions().stream().filter(each -> each.from() != up).toList();
    }

    Formula repair() {
      return UpAndDown.of(component).orElseThrow().repair();
    }

    /** The unit with another failure rate. It has one way to fail. */
    Component failingAt(Formula rate) {
      return component.withTransitions(
          component.transitions().stream()
              .map(
                  each ->
                      each.from() == up
                          ? new Transition(up, each.to(), new Clock.Rate(rate))
                          : each)
              .toList());
    }
  }

  private final Map<String, Member> members = new HashMap<>();
  private final Map<String, String> causeOf = new LinkedHashMap<>();
  private final Map<String, Member> firstOfCause = new HashMap<>();

  /**
   * Splits the rates.
   *
   * @throws UpstateException if a member is not a unit that is up or down, or two members of a
   *     cause differ in their repair rate or in beta times their failure rate
   */
  public BetaFactor(Model model) {
    if (model.causes().isEmpty()) {
      return;
    }
    Map<String, Component> components = new HashMap<>();
    model.components().forEach(each -> components.put(each.name(), each));
    List<double[]> points = samplePoints(model.parameters().nominal());
    for (CommonCause cause : model.causes()) {
      cause
          .betas()
          .forEach(
              (name, beta) ->
                  add(cause.name(), Objects.requireNonNull(components.get(name)), beta, points));
    }
  }

  /**
   * Checks the causes of a model.
   *
   * @throws UpstateException as the constructor does
   */
  public static void check(Model model) {
    new BetaFactor(model);
  }

  /** The nominal point, and two that move each parameter by another share. A sweep moves any. */
  private static List<double[]> samplePoints(double[] nominal) {
    return List.of(nominal, moved(nominal, Math.sqrt(2)), moved(nominal, Math.sqrt(3)));
  }

  private static double[] moved(double[] nominal, double step) {
    return IntStream.range(0, nominal.length)
        .mapToDouble(i -> (nominal[i] == 0 ? 0.5 : nominal[i]) * (1 - (i + 1) * step % 1 / 4))
        .toArray();
  }

  private void add(String cause, Component component, Formula beta, List<double[]> points) {
    String purpose = "The cause " + Names.quote(cause);
    Formula failure =
        component.isMarkov()
            ? UpAndDown.require(component, purpose).failure()
            : UpAndDown.failureRateOfTimed(component, purpose);
    Member member =
        new Member(
            component,
            component.startStates()[0],
            share(beta.complement(), failure),
            share(beta, failure));
    members.put(component.name(), member);
    causeOf.put(component.name(), cause);
    Member first = firstOfCause.putIfAbsent(cause, member);
    if (first != null) {
      String both =
          Names.quote(first.component().name())
              + " and "
              + Names.quote(component.name())
              + " have the cause "
              + Names.quote(cause)
              + ", but differ in ";
      requireSame(first.common(), member.common(), points, both + "beta times the failure rate");
      if (component.isMarkov() && first.component().isMarkov()) {
        requireSame(first.repair(), member.repair(), points, both + "the repair rate");
      } else {
        requireSame(
            first.recovery(), member.recovery(), points, both + "their repair or their tests");
      }
    }
  }

  private static void requireSame(
      List<Transition> one, List<Transition> other, List<double[]> points, String fault) {
    if (!one.stream()
        .map(BetaFactor::form)
        .toList()
        .equals(other.stream().map(BetaFactor::form).toList())) {
      throw new UpstateException(
          fault + ". The cause is one event, which is repaired and tested as all its members are.");
    }
    for (int i = 0; i < one.size(); i++) {
      List<Formula> figures = one.get(i).clock().formulas();
      for (int k = 0; k < figures.size(); k++) {
        requireSame(figures.get(k), other.get(i).clock().formulas().get(k), points, fault);
      }
    }
  }

  /** All of a transition but its figures. */
  private static List<Object> form(Transition transition) {
    return List.of(
        transition.from(),
        transition.to(),
        transition.clock() instanceof Clock.Delay delay
            ? List.of(delay.law(), delay.sizeIsMean())
            : transition.clock().getClass());
  }

  private static Formula share(Formula share, Formula rate) {
    return share.isZero() || rate.isZero() ? Formula.constant(0) : share.times(rate);
  }

  private static void requireSame(Formula one, Formula other, List<double[]> points, String fault) {
    for (int i = 0; i < points.size() && !one.equals(other); i++) {
      double a = one.value(points.get(i));
      double b = other.value(points.get(i));
      if (!(Math.abs(a - b) <= SAME * Math.abs(a))) {
        throw new UpstateException(
            fault
                + (i == 0
                    ? ": " + Numbers.brief(a) + " and " + Numbers.brief(b)
                    : ", which their parameters can move apart")
                + ". The cause is one event, so write the same figures or parameters for all its"
                + " members.");
      }
    }
  }

  /** The cause of each component that has one, by name. */
  public Map<String, String> causes() {
    return Collections.unmodifiableMap(causeOf);
  }

  /** The component without the failures that its cause brings, if it has one. */
  public Component apartFromCause(Component component) {
    Member member = members.get(component.name());
    if (member == null) {
      return component;
    }
    if (!component.isMarkov()) {
      return member.failingAt(member.own());
    }
    int up = member.up();
    return new Component(
        component.name(),
        component.states(),
        component.performance(),
        Chain.of(2, new int[] {up, 1 - up}, new int[] {1 - up, up}, new int[] {0, 1}, at(up)),
        List.of(member.own(), member.repair()),
        SURELY,
        component.performanceFormulas());
  }

  /** The unit that a cause is, which delivers {@link #UNLIMITED} or 0. */
  public Optional<Component> cause(String name) {
    return Optional.ofNullable(firstOfCause.get(name)).map(member -> cause(name, member));
  }

  private static Component cause(String name, Member member) {
    if (!member.component().isMarkov()) {
      double[] levels = new double[member.component().states().size()];
      levels[member.up()] = UNLIMITED;
      return member.failingAt(member.common()).delivering(name, levels);
    }
    return new Component(
        name,
        STATES,
        new double[] {UNLIMITED, 0},
        Chain.of(2, new int[] {0, 1}, new int[] {1, 0}, new int[] {0, 1}, at(0)),
        List.of(member.common(), member.repair()),
        SURELY);
  }

  /**
   * The component as it behaves on its own: in series with its cause, if it has one. Such a chain
   * is up in state 0 alone. With tests, its state is the member's times their number, plus the
   * cause's.
   *
   * @throws UpstateException if it has a cause and a law of repair
   */
  public Component withCause(Component component) {
    Member member = members.get(component.name());
    if (member == null) {
      return component;
    }
    if (!component.isMarkov()) {
      return TestedPair.of(member.failingAt(member.own()), member.failingAt(member.common()));
    }
    UpAndDown unit = UpAndDown.of(component).orElseThrow();
    return new Component(
        component.name(),
        List.of("up", "own failure", "common failure", "both"),
        new double[] {unit.nominalLevel(), 0, 0, 0},
        Chain.of(
            4,
            new int[] {0, 2, 0, 1, 1, 2, 3, 3},
            new int[] {1, 3, 2, 3, 0, 0, 1, 2},
            new int[] {0, 0, 1, 1, 2, 2, 2, 2},
            at(0)),
        List.of(member.own(), member.common(), unit.repair()),
        SURELY,
        component.hasFixedLevels() ? Map.of() : Map.of(0, unit.level()));
  }

  /** The unit of one of {@link CauseInsertion#anchors}: it always delivers {@link #UNLIMITED}. */
  public static Component anchor(String name) {
    int[] none = {};
    return new Component(
        name,
        STATES.subList(0, 1),
        new double[] {UNLIMITED},
        Chain.of(1, none, none, none, at(0)),
        List.of(),
        SURELY);
  }

  /** Whether the unit is a {@link #cause}. */
  public static boolean isCause(Behaviour unit) {
    return unit.asMarkov()
        .map(BetaFactor::isCause)
        .orElseGet(
            () -> unit.levels().equals(List.of(Formula.constant(0), Formula.constant(UNLIMITED))));
  }

  /** Whether the component is a {@link #cause}. */
  public static boolean isCause(Component unit) {
    return unit.performance().length > 1
        && unit.performance()[unit.startStates()[0]] == UNLIMITED
        && Arrays.stream(unit.performance()).filter(level -> level != 0).count() == 1;
  }

  /** Whether the unit is an {@link #anchor}, which stands for nothing in the plant. */
  public static boolean isAnchor(Behaviour unit) {
    return unit.asMarkov()
        .filter(chain -> Arrays.equals(chain.performance(), new double[] {UNLIMITED}))
        .isPresent();
  }

  private static int[] at(int state) {
    return new int[] {state};
  }
}
