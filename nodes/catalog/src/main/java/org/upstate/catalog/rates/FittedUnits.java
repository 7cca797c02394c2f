package org.upstate.catalog.rates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.catalog.internal.lifetimes.Sample;
import org.upstate.catalog.internal.log.LogFields;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.internal.lifetimes.LifeFit;
import org.upstate.engine.model.Law;

/** Fitted laws as the components and parameters tables that Two-State Components reads. */
final class FittedUnits {
  static final List<Heading> COMPONENTS =
      Stream.of("component", "failure_rate", "failure_law", "failure_shape", "failure_scale")
          .map(Heading::text)
          .toList();
  static final List<Heading> PARAMETERS =
      List.of(
          Heading.text("parameter"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"),
          Heading.text("unit"));

  private final TableBuilder components = new TableBuilder(COMPONENTS);
  private final TableBuilder parameters = new TableBuilder(PARAMETERS);
  private final Map<String, String> classByPrefix = new HashMap<>();
  private final Optional<TimeUnit> unit;

  FittedUnits(Optional<TimeUnit> unit) {
    this.unit = unit;
  }

  /** Adds a unit with an exponential life of this mean. */
  void addRate(Sample sample, Estimate mean) {
    Estimate rate = new Estimate(1 / mean.value(), 1 / mean.high(), 1 / mean.low());
    String name = parameter(prefix(sample) + "failure_rate", rate, unit.map(TimeUnit::rateSymbol));
    components.add(component(sample), name, null, null, null);
  }

  /**
   * The scale follows from the shape and from the score at an age where the two are uncorrelated.
   */
  void addLaw(Sample sample, LifeFit fit) {
    Estimate range = fit.shape();
    if (range.low() == 0 || Double.isInfinite(range.high())) {
      throw new UpstateException(
          sample.place()
              + ": The inspections cannot bound the shape, for the share found failed hardly rises"
              + " with age. Choose the exponential law, or a lower confidence.");
    }
    String prefix = prefix(sample);
    String shape = parameter(prefix + "shape", range, Optional.empty());
    String age =
        parameter(
            prefix + "age",
            Estimate.crisp(Math.exp(fit.line().logAge())),
            unit.map(TimeUnit::symbol));
    String scale =
        fit.law() == Law.WEIBULL
            ? age
                + " * "
                + parameter(prefix + "cumulative_hazard", fit.hazard(), Optional.empty())
                + "^(-1 / "
                + shape
                + ")"
            : age
                + " * exp(-"
                + parameter(prefix + "score", fit.score(), Optional.empty())
                + " * "
                + shape
                + ")";
    components.add(component(sample), null, fit.law().toString(), shape, scale);
  }

  Table components() {
    return components.build();
  }

  Table parameters() {
    return parameters.build();
  }

  private String parameter(String name, Estimate estimate, Optional<String> symbol) {
    parameters.add(name, estimate.value(), estimate.low(), estimate.high(), symbol.orElse(null));
    return name;
  }

  private static String component(Sample sample) {
    return sample.name().isEmpty() ? "unit" : sample.name();
  }

  private String prefix(Sample sample) {
    String prefix = sample.name().isEmpty() ? "" : LogFields.identifier(sample.name()) + "_";
    String other = classByPrefix.put(prefix, sample.name());
    if (other != null) {
      throw new UpstateException(
          sample.place()
              + ": Its parameters would have the same names as those of "
              + Names.quote(other)
              + ". Rename one, or spell them alike if they are one class.");
    }
    return prefix;
  }
}
