package org.upstate.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.upstate.engine.Monitor;

/** Standard error: warnings always, and a line of progress when a person is watching. */
public final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final long PAUSE_NANOS = 200_000_000;
  private static final int WIDEST_TASK = 70;

  private final PrintWriter err;
  private final boolean watched;
  private volatile long lastDrawn = System.nanoTime();
  private volatile String drawnTask = "";
  private int drawnWidth;

  public Terminal(PrintWriter err, boolean watched) {
    this.err = err;
    this.watched = watched;
  }

  /** Whether standard error is a terminal. Java cannot tell, so the launcher or Linux must. */
  public static boolean isWatched() {
    String stated = System.getProperty("upstate.terminal");
    if (stated != null) {
      return Boolean.parseBoolean(stated);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  /**
   * The text on one line, without the control characters by which a file could steer a terminal.
   */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A monitor for one piece of work, whose name leads its warnings. */
  public Monitor monitor(String task) {
    return monitor(task, message -> warn(task, message));
  }

  public void warn(String task, String message) {
    say("Warning: " + task + ": " + message);
  }

  /** A monitor that shows progress, and leaves the warnings to the caller. */
  public Monitor monitor(String task, Consumer<String> warnings) {
    return new Monitor() {
      @Override
      public void progress(double fraction) {
        if (watched && (!task.equals(drawnTask) || System.nanoTime() - lastDrawn > PAUSE_NANOS)) {
          draw(task, fraction);
        }
      }

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }

      @Override
      public void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      }
    };
  }

  public synchronized void say(String line) {
    clear();
    err.println(printable(line));
    err.flush();
  }

  /** Wipes the line of progress. */
  public synchronized void clear() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }

  private synchronized void draw(String task, double fraction) {
    clear();
    String name = printable(task.substring(0, Math.min(task.length(), WIDEST_TASK)));
    String line = String.format(Locale.ROOT, "%3d%% %s", (int) (100 * fraction), name);
    err.print(line);
    err.flush();
    drawnWidth = line.length();
    drawnTask = task;
    lastDrawn = System.nanoTime();
  }
}
