package org.upstate.catalog.schema;

import org.upstate.catalog.table.TextPool;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.api.ComponentBuilder;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;

/** One component, while its states and transitions are being read. */
public final class ComponentDraft {
  private final String name;
  private final TextPool states = new TextPool();
  private final ComponentBuilder chain;

  public ComponentDraft(String name) {
    this.name = name;
    chain = new ComponentBuilder(name);
  }

  String name() {
    return name;
  }

  /** Adds a state and returns its index. */
  public int addState(String state, double level) {
    name(state);
    return chain.addState(level);
  }

  /** Adds a state whose performance is a formula, given the nominal value of each parameter. */
  public int addState(String state, Formula level, double[] nominal) {
    name(state);
    return chain.addState(level, nominal);
  }

  private void name(String state) {
    int index = states.size();
    if (states.add(state) != index) {
      throw new UpstateException(
          "The state "
              + Names.quote(state)
              + " of "
              + Names.quote(name)
              + " stands in an earlier row too. Where models are concatenated, each needs its own"
              + " component name.");
    }
  }

  int state(String state) {
    int index = states.find(state);
    if (index < 0) {
      throw new UpstateException(
          Names.quote(name)
              + " has no state "
              + Names.quote(state)
              + "."
              + Names.suggest(state, states.texts()));
    }
    return index;
  }

  public void start(int state, Formula probability) {
    chain.start(state, probability);
  }

  void startInFirstBestState() {
    start(chain.bestState(), Formula.constant(1));
  }

  /** The rate's index, for {@link #addTransition}. */
  public int rate(Formula rate) {
    return chain.rate(rate);
  }

  public void addTransition(int from, int to, int rate) {
    chain.addTransition(from, to, rate);
  }

  public void addTransition(int from, int to, Clock clock) {
    chain.addTransition(from, to, clock);
  }

  public Component build() {
    return chain.build(states.texts());
  }
}
