package org.upstate.catalog.plot;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;

/** A dashed line across a chart, at a value that the results are read against; or no line. */
record Threshold(String name, OptionalDouble value) {
  static final Setting<OptionalDouble> TARGET =
      Setting.optionalNumber("target", "Target")
          .group(Selection.GROUP)
          .help("Draws a dashed line at this value of the measure, such as 0.99.");

  static final Threshold NONE = new Threshold("", OptionalDouble.empty());

  private static final Pen PEN = new Pen(Style.INK, Style.dashed(4, 4), null);

  static Threshold target(Run run) {
    return new Threshold("target", run.get(TARGET));
  }

  /** The values that an axis must span, so that the line has a place too. */
  double[] among(double[] values) {
    return DoubleStream.concat(Arrays.stream(values), value.stream()).toArray();
  }

  /** Draws it on the range axis. */
  XYPlot onRange(XYPlot plot, Figure figure) {
    value.ifPresent(at -> plot.addRangeMarker(marker(at, figure)));
    return plot;
  }

  XYPlot onDomain(XYPlot plot, Figure figure) {
    value.ifPresent(at -> plot.addDomainMarker(marker(at, figure)));
    return plot;
  }

  /** Draws it at a position of an axis that is not in the value's own terms. */
  ValueMarker marker(double position, Figure figure) {
    figure.key(PEN.key(name, ": " + Words.precise(value.orElseThrow())));
    ValueMarker marker = new ValueMarker(position, PEN.colour(), Style.dashed(4, 4));
    marker.setAlpha(1);
    return marker;
  }
}
