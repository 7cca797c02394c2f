package org.upstate.catalog.internal.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;

/** The ends of the observation window that the settings give. */
record Window(Optional<Moment> start, Optional<Moment> end) {
  /** Plain numbers have the unit of the log's header, if that states one. */
  static Window read(Settings settings, Clock clock, Optional<TimeUnit> headerUnit) {
    return new Window(
        read(settings, LogSettings.WINDOW_START, clock, headerUnit),
        read(settings, LogSettings.WINDOW_END, clock, headerUnit));
  }

  private static Optional<Moment> read(
      Settings settings, Setting<String> setting, Clock clock, Optional<TimeUnit> headerUnit) {
    return settings.get(
        setting.map(
            text ->
                text.isEmpty()
                    ? Optional.<Moment>empty()
                    : Optional.of(clock.read(text, headerUnit))));
  }

  /** Refuses what no log could make right. */
  static void check(Settings settings) {
    boolean undecided =
        settings.get(LogSettings.DATE_ORDER) == DateOrder.AUTO
            && texts(settings)
                .flatMap(text -> Clock.dateIn(text).stream())
                .anyMatch(WrittenDate::isAmbiguous);
    if (!undecided) {
      Clock clock =
          new Clock(settings, List.of(), numbers(settings).allMatch(Clock::isCompactDate));
      Window window = read(settings, clock, Optional.empty());
      if (window.moments().count() == 2
          && window.moments().map(Moment::kind).distinct().count() == 1) {
        span(window.start.orElseThrow(), window.end.orElseThrow());
      }
    }
  }

  /** Those of the two settings that are plain numbers. */
  static DoubleStream numbers(Settings settings) {
    return texts(settings).mapToDouble(Numbers::parse).filter(Double::isFinite);
  }

  private static Stream<String> texts(Settings settings) {
    return Stream.of(LogSettings.WINDOW_START, LogSettings.WINDOW_END).map(settings::get);
  }

  static Interval span(Moment from, Moment to) {
    double length = to.value() - from.value();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new UpstateException(
          "The window from "
              + from.quoted()
              + " to "
              + to.quoted()
              + " has no usable length. Set window_start and window_end, the end after the start.");
    }
    return new Interval(from.value(), to.value());
  }

  Stream<Moment> moments() {
    return Stream.concat(start.stream(), end.stream());
  }
}
