package org.upstate.engine.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.CommonCause;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.parts.BetaFactor;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Gate;
import org.upstate.engine.structure.NetworkBuilder;
import org.upstate.engine.structure.Standby;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.BlockType;

/**
 * Builds a model by name, and checks each step. Start here.
 *
 * <pre>{@code
 * Analysis station =
 *     new ModelBuilder()
 *         .parameter("lambda", FuzzyNumber.triangle(0.0008, 0.001, 0.0012))
 *         .twoState("pump", "lambda", "1 / 20", 50)
 *         .twoState("valve", "0.0001", "0.5", 100)
 *         .copies("pumps", BlockType.PARALLEL, "pump", 3)
 *         .block("station", BlockType.SERIES, "pumps", "valve")
 *         .analyse()
 *         .withDemand(100);
 * double availability = station.value(Measure.AVAILABILITY);
 * List<Analysis.Result> mttf = station.results(Measure.MTTF, When.longRun());
 * }</pre>
 *
 * <ol>
 *   <li>Name the {@linkplain #parameter(String, FuzzyNumber) parameters}: crisp, intervals or
 *       fuzzy.
 *   <li>Add the components, as {@link #twoState} units or by {@link #state}, {@link #transition}
 *       and {@link #start}. Rates are {@linkplain Formula#parse formulas} over the parameters, all
 *       in one unit of time. Components are independent, but for a {@link #commonCause}.
 *   <li>Join them with {@link #block(String, BlockType, String...) block}, {@link #copies}, {@link
 *       #kOutOfN}, {@link #gate}, {@link #voteGate} and {@link #network}. The block that is
 *       nobody's member is the system. A member of several blocks is one physical unit. A block may
 *       have {@link #crews} and {@link #standby}.
 *   <li>{@link #analyse} the system. The {@link Analysis} takes the demand, and gives each {@link
 *       Measure} at the nominal parameters or with its range over each alpha-cut.
 * </ol>
 *
 * <p>A name must be added before it is used. What is wrong draws an {@link UpstateException} that
 * names the cause and the place, and leaves the builder as it was. One thread at a time may use it.
 */
public final class ModelBuilder {
  private final Map<String, FuzzyNumber> parameters = new LinkedHashMap<>();
  private final Map<String, ChainOutline> components = new LinkedHashMap<>();
  private final NamedBlocks blocks = new NamedBlocks(components.keySet());
  private final Map<String, Map<String, Formula>> causes = new LinkedHashMap<>();
  private @Nullable CheckedFormulas formulas;

  /** An empty model. */
  public ModelBuilder() {}

  /**
   * Adds a crisp parameter.
   *
   * @throws UpstateException if the name is taken, or the value is not finite
   */
  public ModelBuilder parameter(String name, double value) {
    return parameter(name, at("Parameter", name, () -> FuzzyNumber.crisp(value)));
  }

  /**
   * Adds a parameter. It has one value in all the formulas that use it.
   *
   * @throws UpstateException if the name is taken
   */
  public ModelBuilder parameter(String name, FuzzyNumber number) {
    if (parameters.putIfAbsent(name, Objects.requireNonNull(number)) != null) {
      throw new UpstateException("The parameter " + Names.quote(name) + " is given twice.");
    }
    formulas = null;
    return this;
  }

  /**
   * Adds a unit with the states {@code up} and {@code down}, which starts up.
   *
   * @param repairRate "0" for a unit that is never repaired
   * @param performance what it delivers while it is up
   * @throws UpstateException if the name is taken, or as {@link #state} and {@link #transition} do
   */
  public ModelBuilder twoState(
      String name, String failureRate, String repairRate, double performance) {
    return twoState(name, failureRate, repairRate, unit -> unit.state("up", performance));
  }

  /**
   * Adds such a unit whose performance is a formula.
   *
   * @throws UpstateException if the name is taken, or as {@link #state(String, String, String)} and
   *     {@link #transition} do
   */
  public ModelBuilder twoState(
      String name, String failureRate, String repairRate, String performance) {
    return twoState(
        name,
        failureRate,
        repairRate,
        unit -> unit.state("up", formulas().nonNegative(performance, "performance")));
  }

  /** Adds such a unit with laws of time. It is as good as new after a repair. */
  public ModelBuilder twoState(String name, Timing failure, Timing repair, double performance) {
    return unit(name, unit -> unit.upAndDown(performance, failure, repair, formulas()));
  }

  private ModelBuilder twoState(
      String name, String failureRate, String repairRate, Consumer<ChainOutline> addUp) {
    return unit(
        name,
        addUp.andThen(
            unit ->
                unit.failAndRepair(
                    formulas().nonNegative(failureRate, "failure rate"),
                    formulas().nonNegative(repairRate, "repair rate"))));
  }

  /**
   * Adds a unit that delivers 1, and whose failures are {@code hidden} until one of the {@linkplain
   * Timing#tests tests}. A repair of null takes no time.
   */
  public ModelBuilder proofTested(String name, Timing failure, Timing tests, @Nullable Timing fix) {
    return unit(name, unit -> unit.tested(failure, tests, fix, formulas()));
  }

  private ModelBuilder unit(String name, Consumer<ChainOutline> define) {
    blocks.requireFree(name);
    return change(name, new ChainOutline(name), define);
  }

  /**
   * Adds a state to a component, and the component if it is new.
   *
   * @throws UpstateException if the state is there already, the performance is negative or not
   *     finite, or a block has the component's name
   */
  public ModelBuilder state(String component, String state, double performance) {
    return addState(component, chain -> chain.state(state, performance));
  }

  /**
   * Adds a state whose performance is a formula.
   *
   * @throws UpstateException if the state is there already, a block has the component's name, or
   *     the performance is no formula or can be negative or infinite
   */
  public ModelBuilder state(String component, String state, String performance) {
    return addState(
        component, chain -> chain.state(state, formulas().nonNegative(performance, "performance")));
  }

  private ModelBuilder addState(String component, Consumer<ChainOutline> add) {
    if (!components.containsKey(component)) {
      blocks.requireFree(component);
    }
    return change(component, components.getOrDefault(component, new ChainOutline(component)), add);
  }

  /**
   * Adds a transition between two states of a component. Several between the same states add up.
   *
   * @throws UpstateException if a name is unknown, the states are the same, or the rate is no
   *     formula or can be negative or infinite within the ranges of its parameters
   */
  public ModelBuilder transition(String component, String from, String to, String rate) {
    return transition(component, from, to, Timing.rate(rate));
  }

  /** The same with any timing. All clocks of a state restart on entering it, and the first wins. */
  public ModelBuilder transition(String unit, String from, String to, Timing timing) {
    return change(
        unit, component(unit), each -> each.transition(from, to, timing.read(formulas())));
  }

  /**
   * Gives the probability of starting in a state. Without any, a component starts in the first of
   * its best states.
   *
   * @throws UpstateException if a name is unknown, the state has one already, or the probability is
   *     no formula or can be negative
   */
  public ModelBuilder start(String component, String state, String probability) {
    return change(
        component,
        component(component),
        chain -> chain.start(state, formulas().nonNegative(probability, "initial probability")));
  }

  /**
   * Adds a series, parallel or max block with one of each member.
   *
   * @throws UpstateException if a member is named twice, or as {@link #block(String, BlockType,
   *     int, Map)} does
   */
  public ModelBuilder block(String name, BlockType type, String... members) {
    return block(name, type, 0, NamedBlocks.once(name, members));
  }

  /**
   * Adds a block of any type.
   *
   * @param k for {@link BlockType#K_OF_N}, how many members it needs; otherwise 0
   * @param counts the number of independent copies of each member, a component or an earlier block
   * @throws UpstateException if the name is taken, there is no member, one is unknown, or k or a
   *     count is out of range
   */
  public ModelBuilder block(String name, BlockType type, int k, Map<String, Integer> counts) {
    blocks.requireFree(name);
    if (k != 0 && type != BlockType.K_OF_N) {
      throw new UpstateException(
          "Only a k-of-n block takes a k, and " + Names.quote(name) + " is " + type + ".");
    }
    blocks.add(Assembly.of(name, type.rule(), k, blocks.members(name, counts)));
    return this;
  }

  /**
   * Adds a series, parallel or max block of independent copies of one member.
   *
   * @throws UpstateException as {@link #block(String, BlockType, int, Map)} does
   */
  public ModelBuilder copies(String name, BlockType type, String member, int count) {
    return block(name, type, 0, Map.of(member, count));
  }

  /**
   * Adds a block that delivers what the k-th best of its members does.
   *
   * @throws UpstateException as {@link #block(String, BlockType, String...)} does
   */
  public ModelBuilder kOutOfN(String name, int k, String... members) {
    return block(name, BlockType.K_OF_N, k, NamedBlocks.once(name, members));
  }

  /**
   * Adds a gate of a fault tree, which has failed when any member has, or all have.
   *
   * @throws UpstateException for {@link Gate#VOTE}, or as {@link #kOutOfN} does
   */
  public ModelBuilder gate(String name, Gate gate, String... members) {
    blocks.add(Assembly.gate(name, gate, 0, blocks.members(name, members)));
    return this;
  }

  /**
   * Adds a gate that has failed when at least k of its members have.
   *
   * @throws UpstateException as {@link #kOutOfN} does
   */
  public ModelBuilder voteGate(String name, int k, String... members) {
    blocks.add(Assembly.gate(name, Gate.VOTE, k, blocks.members(name, members)));
    return this;
  }

  /**
   * Adds a block that delivers the maximum flow from the node {@code in} to the node {@code out}.
   *
   * @throws UpstateException if the name is taken, a member is unknown, or as {@link
   *     NetworkBuilder#build} does
   */
  public ModelBuilder network(String name, NetworkBuilder links) {
    blocks.members(name, links.members().toArray(String[]::new));
    blocks.add(links.build(name));
    return this;
  }

  /**
   * Makes a share of each member's failure rate due to a cause that fails all its members and their
   * copies at once, as {@link BetaFactor} defines. A second call adds members to the cause.
   *
   * @throws UpstateException if a member is unknown, or beta is no formula from 0 to 1
   */
  public ModelBuilder commonCause(String name, String beta, String... members) {
    Formula share = at("Cause", name, () -> formulas().share(beta, "beta"));
    List.of(members).forEach(this::component);
    for (String member : members) {
      causes.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(member, share);
    }
    return this;
  }

  /**
   * Lets at most so many units under a block be in repair at once. Members have priority in the
   * order in which they were given, depth first.
   *
   * @throws UpstateException if the block is unknown, or there is no crew
   */
  public ModelBuilder crews(String block, int count) {
    blocks.change(block, plain -> plain.withCrews(count));
    return this;
  }

  /**
   * Lets only so many members of a block run, while the others wait as {@link Standby} defines.
   *
   * @throws UpstateException if the block is unknown, none runs, or a text is no formula from 0 to
   *     1
   */
  public ModelBuilder standby(String block, int running, String dormancy, String startFailure) {
    Formula waiting = at("Block", block, () -> formulas().share(dormancy, "dormancy"));
    Formula start = at("Block", block, () -> formulas().share(startFailure, "start failure"));
    blocks.change(block, plain -> plain.withStandby(new Standby(running, waiting, start)));
    return this;
  }

  /**
   * The parameters, the components and the causes so far.
   *
   * @throws UpstateException if a component's initial probabilities do not always sum to one, or
   *     the members of a cause do not fit together
   */
  public Model build() {
    Parameters all = Parameters.of(parameters);
    Admissible admissible = new Admissible(all);
    double[] nominal = all.nominal();
    List<Component> built = new ArrayList<>();
    components.forEach(
        (name, outline) ->
            built.add(at("Component", name, () -> outline.build(nominal, admissible))));
    Model model = new Model(all, built, CommonCause.allOf(causes));
    BetaFactor.check(model);
    return model;
  }

  /**
   * The analysis of the system: the outermost block, or else the only component.
   *
   * @throws UpstateException unless that one part holds all others, or as {@link #build} and {@link
   *     SystemStructure#of(java.util.Collection)} do
   */
  public Analysis analyse() {
    return analyse(new LoggingMonitor());
  }

  /** The same, with a monitor that also hears what is assumed of the model. */
  public Analysis analyse(Monitor monitor) {
    return Analysis.of(Parameters.of(parameters), system(monitor), Method.AUTO)
        .withMonitor(monitor);
  }

  /** The units in their structure, for a {@link Simulation}. */
  public MarkovSystem system(Monitor monitor) {
    return MarkovSystem.of(blocks.structure(), build(), monitor);
  }

  private ModelBuilder change(String name, ChainOutline chain, Consumer<ChainOutline> change) {
    components.put(name, at("Component", name, () -> chain.after(change)));
    return this;
  }

  private CheckedFormulas formulas() {
    if (formulas == null) {
      formulas = new CheckedFormulas(Parameters.of(parameters));
    }
    return formulas;
  }

  private ChainOutline component(String name) {
    ChainOutline chain = components.get(name);
    if (chain == null) {
      throw new UpstateException(
          "There is no component "
              + Names.quote(name)
              + "."
              + Names.suggest(name, components.keySet()));
    }
    return chain;
  }

  private static <T> T at(String kind, String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (UpstateException refusal) {
      throw refusal.at(kind + " " + Names.quote(name));
    }
  }
}
