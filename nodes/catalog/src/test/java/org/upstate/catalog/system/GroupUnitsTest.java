package org.upstate.catalog.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/** Every unit here is up with probability 0.9. */
class GroupUnitsTest {
  private static Trial groups(String register) {
    return Trial.of("group-units").in("components", register);
  }

  private static double availability(String register, String join, double demand) {
    Table model = Trial.of("two-state-components").in("components", register).table();
    return Trial.of("reliability-measures")
        .in("model", model)
        .in("structure", groups(register).set("join", join).table())
        .set("measures", "availability")
        .set("demand", demand)
        .table()
        .column("value")
        .number(0);
  }

  @Test
  void groupsNeedTheirNumberAndOtherRowsAreInSeries() {
    String register =
        """
        Asset,Subsystem,Units needed,Qty,MTTF,MTTR
        pumps,pumps,,2,9,1
        plant,,,,9,1
        fans,,1,2,9,1
        belts,,,2,9,1
        spare,Pumps,2,,9,1
        """;
    double twoOfThree = 3 * 0.81 * 0.1 + 0.729;
    Trial.assertClose(availability(register, "needed", 1), twoOfThree * 0.9 * 0.99 * 0.81, 1e-13);
  }

  @Test
  void capacitiesAddUpWithinAGroupOrARow() {
    String register =
        "asset,group,count,capacity,mttf,mttr\na,g,1,60,9,1\nb,g,1,40,9,1\nc,,2,30,9,1";
    Trial.assertClose(availability(register, "capacity", 60), 0.9 * 0.81, 1e-13);
  }

  @Test
  void whatIsAssumedOrPassedOverIsSaid() {
    assertThat(warnings(groups("asset\na\nb"))).contains("needs every row");
    assertThat(warnings(groups("asset,group\na,g\nb,g"))).contains("'g', so all of them");
    assertThat(warnings(groups("asset,group,needed\na,g,1").set("join", "capacity")))
        .contains("not used");
    assertThat(warnings(groups("asset,group,needed\na,g,1\nb,g,\nc,h,"))).isEmpty();
  }

  @Test
  void contradictionsAreRefused() {
    groups("asset,group,needed\na,g,1\nb,g,2").refuses("row 2", "'g' has 1");
    groups("asset,group,needed\na,g,0").refuses("row 1", "whole number");
    groups("asset,group\na,g\na,h").refuses("row 2", "same name");
  }

  private static String warnings(Trial trial) {
    trial.run();
    return String.join("\n", trial.warnings());
  }
}
