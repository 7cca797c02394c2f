package org.upstate.catalog.internal.lifetimes;

import java.util.List;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.model.Law;

/** What can be fitted to lifetimes. */
public enum FitChoice {
  WEIBULL,
  LOGNORMAL,
  EXPONENTIAL,
  BEST,
  POWER_LAW;

  public static final Setting<FitChoice> SETTING =
      Setting.oneOf(
              "law",
              "Law",
              List.of(
                  Choice.of(
                      WEIBULL,
                      "Weibull",
                      "The usual law for wear. A shape above 1 means that old units fail more"
                          + " often."),
                  Choice.of(
                      LOGNORMAL, "Lognormal", "Often suits fatigue, corrosion and repair times."),
                  Choice.of(
                      EXPONENTIAL,
                      "Exponential",
                      "A constant rate: age does not matter. It can do with one failure, or none."),
                  Choice.of(
                      BEST,
                      "Best of these three",
                      "Fits all three, and takes the one with the lowest AIC."),
                  Choice.of(
                      POWER_LAW,
                      "Trend of repaired assets (power law)",
                      "For assets that go on after a repair. Each time is the asset's age since"
                          + " new, and a row without a failure ends its watch.")))
          .group("Estimate")
          .help("The law that is fitted to each class.");

  /** The life laws to try, the simplest first. */
  List<Law> laws() {
    return this == BEST
        ? List.of(Law.EXPONENTIAL, Law.WEIBULL, Law.LOGNORMAL)
        : List.of(Law.valueOf(name()));
  }
}
