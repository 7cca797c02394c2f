package org.upstate.catalog.rates;

import java.util.List;
import org.upstate.catalog.internal.lifetimes.FitChoice;
import org.upstate.catalog.internal.lifetimes.LifetimeTable;
import org.upstate.catalog.internal.lifetimes.Sample;
import org.upstate.catalog.internal.log.LogSettings;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.internal.lifetimes.LifeFit;
import org.upstate.engine.internal.lifetimes.PowerLawProcess;
import org.upstate.engine.model.Law;
import org.upstate.engine.model.RandomTime;

/** The node that fits laws of time, or a trend, to failure records. */
final class FitLifetimes {
  private static final double B10 = 0.1;

  /** Laws whose AICs are this close are equally well supported. */
  private static final double LIKE_AIC = 2;

  private static final List<Heading> FITS =
      List.of(
          Heading.text("class"),
          Heading.text("law"),
          Heading.text("quantity"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"));

  static final Node NODE =
      Node.declare(
              "fit-lifetimes",
              "Fit Lifetimes",
              "Fits a Weibull or another law to the ages at which units failed.")
          .description(
              """
              Give a row for each failure, and one for each unit that still works or was taken out for
              another reason. Without those, lives come out too short. A failure that was only found at an
              inspection has the age at the inspection before in `after`.

              The first two outputs go straight into Two-State Components. A fitted shape and scale are
              not independent, so the scale is handed on as a formula over two figures that are: the
              shape, and the `cumulative_hazard` (for the lognormal law, the `score`) at a middling `age`.
              Each is a triangular fuzzy number, with the estimate as its peak and the confidence
              interval as its foot. An exponential law is handed on as a `failure_rate`.

              The power law is for assets that are repaired and go on. A shape above 1 means that
              failures come ever faster, and a `p_value` under 0.05 that such a trend is hardly chance.
              It is no law of a life, so it fills only `fits`.
              """)
          .inputs(LifetimeTable.INPUT)
          .outputs(
              Output.table(
                  "components", "One unit for each class, with its law.", FittedUnits.COMPONENTS),
              Output.table(
                  "parameters", "The figures that those laws use.", FittedUnits.PARAMETERS),
              Output.table(
                      "fits",
                      "For each class and law, the `shape`, `scale`, `mean` and `b10_life` (the age"
                          + " by which a tenth has failed) with their likelihood-ratio intervals,"
                          + " the `log_likelihood`, and the `aic`, where lower is better. A power"
                          + " law has Laplace's `laplace_u` and its `p_value`.",
                      FITS)
                  .carrying(TimeUnits.COLUMN))
          .settings(FitChoice.SETTING, LogSettings.CONFIDENCE)
          .choosesTimeUnit()
          .runs(run -> new FitLifetimes(run).results());

  private final Run run;
  private final double confidence;
  private final FittedUnits units;
  private final TableBuilder fits = new TableBuilder(FITS);

  private FitLifetimes(Run run) {
    this.run = run;
    confidence = run.get(LogSettings.CONFIDENCE);
    units = new FittedUnits(run.timeUnit());
  }

  private List<Result> results() {
    Monitor monitor = run.monitor();
    List<Sample> samples = LifetimeTable.read(run);
    boolean trend = run.get(FitChoice.SETTING) == FitChoice.POWER_LAW;
    if (samples.isEmpty()) {
      monitor.warn("The table has no lifetimes, so there is nothing to fit.");
    } else if (trend) {
      monitor.warn("A power law is no law of a life, so only the output 'fits' has rows.");
    }
    for (int i = 0; i < samples.size(); i++) {
      monitor.step(i, samples.size());
      if (trend) {
        addTrend(samples.get(i));
      } else {
        addLaws(samples.get(i));
      }
    }
    return List.of(units.components(), units.parameters(), fits.build());
  }

  private void addTrend(Sample sample) {
    PowerLawProcess process = sample.process(run.monitor());
    LifeFit fit = sample.fit(process, confidence, run.monitor());
    add(sample, "power_law", "shape", fit.shape());
    add(sample, "power_law", "scale", fit.scale());
    addLikelihood(sample, "power_law", fit);
    add(sample, "power_law", "laplace_u", Estimate.crisp(process.laplace()));
    add(sample, "power_law", "p_value", Estimate.crisp(process.pValue()));
    if (Double.isNaN(process.laplace())) {
      run.monitor()
          .warn(
              sample.place()
                  + ": Each watch ends at the asset's only failure, so Laplace's test is left"
                  + " missing.");
    }
  }

  private void addLaws(Sample sample) {
    List<LifeFit> laws = sample.fit(run.get(FitChoice.SETTING), confidence, run.monitor());
    if (laws.isEmpty()) {
      addUnfailed(sample);
      return;
    }
    LifeFit best = laws.get(0);
    if (best.law().hasShape()) {
      units.addLaw(sample, best);
    } else {
      units.addRate(sample, best.scale());
    }
    for (LifeFit fit : laws) {
      String law = fit.law().toString();
      if (fit.law().hasShape()) {
        add(sample, law, "shape", fit.shape());
      }
      add(sample, law, "scale", fit.scale());
      add(sample, law, "mean", fit.mean());
      add(sample, law, "b10_life", fit.quantile(B10));
      addLikelihood(sample, law, fit);
    }
    if (laws.size() > 1 && laws.get(1).aic() - best.aic() < LIKE_AIC) {
      run.monitor()
          .warn(
              sample.place()
                  + ": The law "
                  + best.law()
                  + " was taken, but "
                  + laws.get(1).law()
                  + " fits about as well. Beyond the ages seen, the two can differ widely.");
    }
  }

  private void addUnfailed(Sample sample) {
    run.monitor()
        .warn(sample.place() + ": No unit has failed, so the rate is 0, with an upper bound.");
    Estimate mean = LifeFit.meanWithoutFailure(sample.exposure(), confidence);
    units.addRate(sample, mean);
    String law = Law.EXPONENTIAL.toString();
    add(sample, law, "scale", mean);
    add(sample, law, "mean", mean);
    double tenth = RandomTime.of(Law.EXPONENTIAL, 1, mean.low()).quantile(B10);
    add(sample, law, "b10_life", new Estimate(mean.value(), tenth, mean.high()));
  }

  private void addLikelihood(Sample sample, String law, LifeFit fit) {
    add(sample, law, "log_likelihood", Estimate.crisp(fit.logLikelihood()));
    add(sample, law, "aic", Estimate.crisp(fit.aic()));
  }

  private void add(Sample sample, String law, String quantity, Estimate estimate) {
    fits.add(
        sample.name().isEmpty() ? null : sample.name(),
        law,
        quantity,
        estimate.value(),
        estimate.low(),
        estimate.high());
  }
}
