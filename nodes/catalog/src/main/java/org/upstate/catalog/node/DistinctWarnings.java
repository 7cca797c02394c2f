package org.upstate.catalog.node;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.upstate.engine.Monitor;

/** Passes each warning on once, however many steps of the work raise it. */
final class DistinctWarnings implements Monitor {
  private final Monitor monitor;
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  DistinctWarnings(Monitor monitor) {
    this.monitor = monitor;
  }

  boolean isSilent() {
    return seen.isEmpty();
  }

  @Override
  public void progress(double fraction) {
    monitor.progress(fraction);
  }

  @Override
  public void warn(String message) {
    if (seen.add(message)) {
      monitor.warn(message);
    }
  }

  @Override
  public void checkCancelled() {
    monitor.checkCancelled();
  }
}
