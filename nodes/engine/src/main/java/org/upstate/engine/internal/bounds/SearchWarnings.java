package org.upstate.engine.internal.bounds;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.measure.Response;
import org.upstate.engine.unit.Behaviour;

/** Tells the user why attained bounds may be too narrow. */
public final class SearchWarnings {
  private static final String ADVICE =
      " Some parameters attain the bounds given, but the true range may be wider. Reliability"
          + " Measures can add proven outer bounds.";

  private SearchWarnings() {}

  /** Gives one warning for each kind of doubt. */
  public static void of(Set<Doubt> doubts, Response response, Monitor monitor) {
    if (doubts.contains(Doubt.SEVERAL_PEAKS)) {
      monitor.warn(
          search(response) + " saw several peaks, and could not rule out another." + ADVICE);
    }
    if (doubts.contains(Doubt.NOT_CONVERGED)) {
      monitor.warn(search(response) + " did not converge." + ADVICE);
    }
  }

  private static String search(Response response) {
    List<String> names =
        response.units().stream().map(Behaviour::name).collect(Collectors.toList());
    return "The search for a bound of "
        + (names.size() == 1 ? Names.quote(names.get(0)) : "the system");
  }
}
