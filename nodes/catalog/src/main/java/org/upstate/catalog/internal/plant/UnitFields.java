package org.upstate.catalog.internal.plant;

import org.upstate.catalog.node.Field;
import org.upstate.catalog.table.Quantity;

/** The columns that describe a unit, with the everyday names that all tables give them. */
public final class UnitFields {
  private UnitFields() {}

  public static Field component() {
    return Field.name("component", "The unit's name.")
        .called("component name", "component id", "asset", "asset name", "asset id", "equipment")
        .called("equipment name", "equipment id", "unit", "unit name", "unit id", "name", "tag")
        .called("item", "machine", "device")
        .identifying()
        .listing();
  }

  public static Field performance(String help) {
    return Field.number("performance", help)
        .holding(Quantity.AMOUNT)
        .called("capacity", "rated capacity", "nameplate capacity", "installed capacity")
        .called("available capacity", "output", "throughput", "performance level")
        .called("unit capacity", "net capacity", "capacity per unit", "rated output", "unit size")
        .perhaps("size", "rating", "power", "flow", "flow rate", "level", "mw", "kw", "pmax");
  }

  /** The same column, whose cells may also be formulas. */
  public static Field withFormulas(Field field) {
    return new Field(
        field.name(), Field.Kind.FORMULA, field.required(), field.help(), field.reading());
  }

  public static Field mttf(String help) {
    return Field.formula("mttf", help)
        .holding(Quantity.TIME)
        .called("mean time to failure", "mean time to fail", "time to failure", "mean life")
        .called("mean up time", "mut", "mean operating time between failures")
        .presumably("mtbf", "mean time between failures", "mean time between failure")
        .perhaps("life", "lifetime");
  }

  public static Field mttr(String help) {
    return Field.formula("mttr", help)
        .holding(Quantity.TIME)
        .called("mean time to repair", "time to repair", "repair time", "mean repair time")
        .called("average repair time", "repair duration", "mean down time", "mdt")
        .called("mean time to restore", "mean time to restoration", "mean time to recovery")
        .called("mean time to recover", "restoration time", "mean outage duration")
        .perhaps("down time", "outage time", "outage duration", "repair", "ttr", "mrt", "mct");
  }

  public static Field availability(String help) {
    return Field.formula("availability", help).called("avail").perhaps("uptime");
  }

  public static Field count(String help) {
    return Field.number("count", help)
        .holding(Quantity.AMOUNT)
        .called("quantity", "qty", "number of units", "no. of units", "num units", "unit count")
        .called("copies", "number installed", "quantity installed", "no. off", "n units", "anzahl")
        .perhaps("units", "number", "n", "amount", "pcs", "pieces", "installed")
        .perhaps("num", "cnt", "population", "multiplicity", "fleet size", "redundancy");
  }
}
