package org.upstate.catalog.internal.log;

import org.upstate.engine.Names;

/**
 * A time in a log.
 *
 * @param text as the user wrote it
 * @param value a number in the node's unit of time, or the seconds since 1970 of a date
 * @param later the second meaning of a time in the hour that is repeated in autumn; else the value
 * @param offset the seconds by which its clock is ahead of UTC
 */
record Moment(String text, Kind kind, double value, double later, int offset, Note note) {
  /** Only moments of one kind can be compared. */
  enum Kind {
    NUMBER("a plain number"),
    LOCAL("a date without a time zone"),
    ZONED("a date with a time zone");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }

    String phrase() {
      return phrase;
    }
  }

  /** What else is known of it. */
  enum Note {
    NONE,
    /** At 00:00, as a date without a clock time is. */
    MIDNIGHT,
    /** In the hour that the clocks skip in spring. Its value is the end of that hour. */
    SKIPPED,
    /** On a day that programs write where they have no date. */
    PLACEHOLDER
  }

  static Moment number(String text, double value) {
    return new Moment(text, Kind.NUMBER, value + 0.0, value + 0.0, 0, Note.NONE);
  }

  boolean isRepeated() {
    return later > value;
  }

  /** The earlier of its meanings that is not before the time, or else the later. */
  double notBefore(double time) {
    return value >= time ? value : later;
  }

  /** The same text for another time. */
  Moment at(double time) {
    return new Moment(text, kind, time, time, offset, note);
  }

  String quoted() {
    return Names.quote(text);
  }
}
