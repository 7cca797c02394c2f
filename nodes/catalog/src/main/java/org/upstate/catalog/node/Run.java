package org.upstate.catalog.node;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Monitor;

/** What a running node sees: its settings, its input tables and its monitor. */
public final class Run {
  private final Settings settings;
  private final Map<String, Rows> inputs;
  private final Optional<TimeUnit> timeUnit;
  private final Monitor monitor;

  Run(Settings settings, Map<String, Rows> inputs, Optional<TimeUnit> timeUnit, Monitor monitor) {
    this.timeUnit = timeUnit;
    this.settings = settings;
    this.inputs = inputs;
    this.monitor = monitor;
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  public Settings settings() {
    return settings;
  }

  public boolean isConnected(Input input) {
    return inputs.containsKey(input.name());
  }

  /** The table at a connected port. */
  public Rows rows(Input input) {
    return Objects.requireNonNull(inputs.get(input.name()), input.name());
  }

  /** The unit of every time and rate in the tables, unless nothing has stated one. */
  public Optional<TimeUnit> timeUnit() {
    return timeUnit;
  }

  /** Warns where a port's times state a unit, but the model that they belong with has none. */
  public void warnIfUnitsCannotMeet(Input input) {
    if (isConnected(input) && rows(input).statesTime() && timeUnit.isEmpty()) {
      monitor.warn(
          rows(input).place()
              + " states a unit of time, but the model has none, so nothing is converted to the"
              + " model's. Choose the time_unit in the node that builds the model.");
    }
  }

  /** The monitor, which passes each distinct warning on once. */
  public Monitor monitor() {
    return monitor;
  }
}
