package org.upstate.engine.bounds;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.upstate.engine.Monitor;

/** A monitor that keeps the warnings. */
record Warnings(List<String> all) implements Monitor {
  Warnings() {
    this(new CopyOnWriteArrayList<>());
  }

  @Override
  public void progress(double fraction) {}

  @Override
  public void warn(String message) {
    all.add(message);
  }

  @Override
  public void checkCancelled() {}
}
