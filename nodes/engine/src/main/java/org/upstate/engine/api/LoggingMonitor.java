package org.upstate.engine.api;

import java.util.concurrent.CancellationException;
import org.upstate.engine.Monitor;

/** The monitor of a caller who gave none. Warnings go to the log, so that none is lost. */
final class LoggingMonitor implements Monitor {
  @Override
  public void progress(double fraction) {}

  @Override
  public void warn(String message) {
    System.getLogger("org.upstate").log(System.Logger.Level.WARNING, message);
  }

  @Override
  public void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
