package org.upstate.catalog.decision;

import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.engine.allocation.Version;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.ugf.Levels;

/**
 * One unit in the long run, as rows of a distribution. A row has one performance, so a fuzzy one
 * gets two more rows, at its ends. They have no nominal probability, but their tails make the worst
 * case deliver the lower end and the best case the upper.
 */
record UnitStates(Version nominal, Version worst, Version best) {
  void write(DistributionWriter writer, DistributionWriter.Key key) {
    boolean mayBeLess = !Levels.meets(worst.performance(), nominal.performance());
    boolean mayBeMore = !Levels.meets(nominal.performance(), best.performance());
    Estimate possible = new Estimate(0, 0, best.availability());
    if (mayBeMore) {
      row(writer, key, "up, most", best.performance(), possible);
    }
    row(
        writer,
        key,
        "up",
        nominal.performance(),
        new Estimate(
            nominal.availability(),
            mayBeLess || mayBeMore ? 0 : worst.availability(),
            best.availability()));
    if (mayBeLess) {
      row(writer, key, "up, least", worst.performance(), possible);
    }
    row(
        writer,
        key,
        "down",
        0,
        new Estimate(nominal.unavailability(), best.unavailability(), worst.unavailability()));
  }

  private void row(
      DistributionWriter writer,
      DistributionWriter.Key key,
      String state,
      double level,
      Estimate probability) {
    if (level == 0) {
      writer.add(key, state, 0, probability, Interval.point(1), Interval.point(0));
      return;
    }
    boolean sure = Levels.meets(worst.performance(), level);
    writer.add(
        key,
        state,
        level,
        probability,
        Interval.between(sure ? worst.availability() : 0, best.availability()),
        Interval.between(best.unavailability(), sure ? worst.unavailability() : 1));
  }
}
