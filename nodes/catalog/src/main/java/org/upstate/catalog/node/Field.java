package org.upstate.catalog.node;

import org.upstate.catalog.node.Reading.Certainty;
import org.upstate.catalog.node.Reading.Trait;
import org.upstate.catalog.table.Quantity;

/** A column that an input port reads. The setting {@code <name>_column} can pick another for it. */
public record Field(String name, Kind kind, boolean required, String help, Reading reading) {
  /** How the cells are read. Each kind takes text columns and number columns. */
  public enum Kind {
    NAME,
    NUMBER,
    /** A number, or arithmetic over parameters. */
    FORMULA,
    /** A number, or a date or time in text, which the node reads itself. */
    MOMENT
  }

  /** A field of plain numbers or names, which goes by its own name alone. */
  public Field(String name, Kind kind, boolean required, String help) {
    this(name, kind, required, help, Reading.PLAIN);
  }

  public static Field name(String name, String help) {
    return new Field(name, Kind.NAME, true, help);
  }

  public static Field number(String name, String help) {
    return new Field(name, Kind.NUMBER, true, help);
  }

  public static Field formula(String name, String help) {
    return new Field(name, Kind.FORMULA, true, help);
  }

  public static Field moment(String name, String help) {
    return new Field(name, Kind.MOMENT, true, help);
  }

  /** What a dialog calls its picker. */
  public String label() {
    return reading.label().isEmpty() ? ColumnLabels.of(name) : reading.label();
  }

  /** Gives a few plain words for its picker, where the name alone would not do. */
  public Field labelled(String label) {
    return with(reading.labelled(label));
  }

  /** The same field, which a table may lack. */
  public Field optional() {
    return new Field(name, kind, false, help, reading);
  }

  /** Says what its figures measure. Times and rates are converted to the node's unit of time. */
  public Field holding(Quantity quantity) {
    return with(reading.with(quantity));
  }

  /** Adds everyday names that can mean nothing else in this table. */
  public Field called(String... names) {
    return with(reading.with(Certainty.CERTAIN, names));
  }

  /** Adds names that mostly mean this field. Such a column is read, with a warning. */
  public Field presumably(String... names) {
    return with(reading.with(Certainty.LIKELY, names));
  }

  /** Adds names that may mean this field. Such a column is not read, and a warning names it. */
  public Field perhaps(String... names) {
    return with(reading.with(Certainty.POSSIBLE, names));
  }

  /** Makes it optional, and says what is assumed without it. */
  public Field otherwise(Absence absence) {
    return optional().with(reading.with(absence));
  }

  /**
   * Makes it optional, and marks it as newer than its node. A saved node that lacks its picker does
   * not read it, nor does any node where another picker has chosen the column.
   */
  public Field added() {
    return optional().with(reading.with(Trait.ADDED));
  }

  /**
   * Makes it an optional column that Upstate's nodes hand on. It has no picker, so that no saved
   * node can overlook it.
   */
  public Field carried() {
    return optional().with(reading.with(Trait.CARRIED));
  }

  /** Its names sort rows into groups. Those that differ only in case or spacing are made one. */
  public Field grouping() {
    return with(reading.with(Trait.GROUPING));
  }

  /** Its names are referred to elsewhere. Those that differ only in case or spacing stay two. */
  public Field identifying() {
    return with(reading.with(Trait.IDENTIFYING));
  }

  /** Its rows list things that people add up, so a totals row could pass for one more. */
  public Field listing() {
    return with(reading.with(Trait.LISTING));
  }

  /** Its cells state the unit of each row's {@link Quantity#ANY} figures. */
  public Field statingUnits() {
    return with(reading.with(Trait.UNITS));
  }

  boolean is(Trait trait) {
    return reading.traits().contains(trait);
  }

  private Field with(Reading changed) {
    return new Field(name, kind, required, help, changed);
  }
}
