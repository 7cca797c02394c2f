package org.upstate.catalog.internal.plant;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.ugf.LoadCurve;

/** Warns of a demand that is out of scale with the performances, which makes a result idle. */
public final class DemandCheck {
  /** From here on, performances are not counts of units or shares of 1. */
  private static final double LARGE = 10;

  private static final double OUT_OF_SCALE = 100;

  private DemandCheck() {}

  /** For a demand that the least output meets, such as the default of 1 against megawatts. */
  public static void warnIfSlight(DoubleStream performances, LoadCurve demand, Monitor monitor) {
    DoubleSummaryStatistics levels = performances.filter(level -> level > 0).summaryStatistics();
    double peak = peak(demand);
    boolean slight =
        (peak <= 1 && levels.getMax() >= LARGE) || peak * OUT_OF_SCALE <= levels.getMin();
    if (levels.getCount() > 0 && peak > 0 && peak < levels.getMin() && slight) {
      monitor.warn(
          "The demand is "
              + Numbers.brief(peak)
              + ", but the performances reach "
              + Numbers.brief(levels.getMax())
              + ", so any output at all counts as up. Set the demand in the same unit.");
    }
  }

  public static double peak(LoadCurve demand) {
    double[] rising = demand.demands();
    return rising[rising.length - 1];
  }
}
