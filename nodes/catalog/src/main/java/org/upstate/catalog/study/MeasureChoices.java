package org.upstate.catalog.study;

import java.util.List;
import org.upstate.catalog.node.Choice;
import org.upstate.engine.measure.DerivedMeasure;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Metric;

/** The measures that a user can ask for. */
final class MeasureChoices {
  static final List<Choice<Metric>> ALL =
      List.of(
          Choice.of(Measure.AVAILABILITY, "Availability", "The probability of being up."),
          Choice.of(Measure.UNAVAILABILITY, "Unavailability", "The probability of being down."),
          Choice.of(Measure.EXPECTED_PERFORMANCE, "Expected performance", "The mean output."),
          Choice.of(
              Measure.EXPECTED_SHORTFALL,
              "Expected shortfall",
              "The mean lack of output against the demand."),
          Choice.of(
              Measure.LOSS_DURATION,
              "Duration of lost load",
              "For how long the demand of a load curve is missed."),
          Choice.of(
              Measure.UNSERVED, "Unserved demand", "How much of a load curve's demand is missed."),
          Choice.of(
              Measure.RELIABILITY,
              "Reliability",
              "The probability of no system failure up to a time."),
          Choice.of(
              Measure.UNRELIABILITY,
              "Unreliability",
              "The probability of one or more system failures up to a time."),
          Choice.of(
              Measure.MEAN_AVAILABILITY,
              "Mean availability",
              "The expected share of uptime from the start until a time."),
          Choice.of(
              DerivedMeasure.MEAN_UNAVAILABILITY,
              "Mean unavailability (PFDavg)",
              "The expected share of downtime from the start until a time."),
          Choice.of(
              Measure.MTTF, "Mean time to failure", "The mean time to the first system failure."),
          Choice.of(
              DerivedMeasure.B10_LIFE,
              "B10 life",
              "The time by which 10% of such systems have failed once."),
          Choice.of(
              Measure.FAILURE_FREQUENCY,
              "Failure frequency",
              "The expected number of system failures per unit of time."),
          Choice.of(
              Measure.MEAN_UP_TIME,
              "Mean up time",
              "The mean length of a period of uptime, in the long run."),
          Choice.of(
              Measure.MEAN_DOWN_TIME,
              "Mean down time",
              "The mean length of an outage of the system, in the long run."),
          Choice.of(
              Measure.AVAILABILITY_INTEGRAL,
              "Total uptime",
              "All uptime until the system is down for good. With repairs, it is not the MTTF."));

  private MeasureChoices() {}
}
