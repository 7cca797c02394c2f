package org.upstate.engine;

/** The sizes past which Upstate refuses, rather than run out of memory or time. */
public enum Limit {
  STATES("states", 5_000_000, "Split the model into components and join them with a structure."),
  TRANSITIONS(
      "transitions", 50_000_000, "Split the model into components and join them with a structure."),
  LIST_VALUES("values in a list of times or alphas", 100_000, "Use a larger step."),
  ROWS("rows in a table", 60_000_000, "Split the table."),
  OUTPUT_ROWS(
      "rows in a result",
      10_000_000,
      "Ask for fewer times, alphas or points, or for one row per level where a node offers that."),
  SEARCHED_ROWS(
      "states or levels of one fuzzy component with exact bounds",
      2_000,
      "Ask for one row per level (rows = level)."),
  EXPRESSION_DEPTH("nested operations in a formula", 200, "Simplify the formula."),
  STRUCTURE_DEPTH("nested blocks in a structure", 200, "Merge nested blocks of the same type."),
  LEVELS(
      "performance levels in a block",
      2_000_000,
      "Round the performances to a coarser common step."),
  LEVEL_PAIRS(
      "pairs of performance levels to add up",
      30_000_000,
      "Round the performances to a coarser common step."),
  SUBSYSTEMS("subsystems in a catalogue", 500, "Size the parts of the plant one at a time."),
  VERSIONS("versions of a subsystem", 100, "Leave out versions that others beat on every count."),
  CAPACITIES(
      "capacities that one subsystem can deliver",
      100_000,
      "Round the performances to a coarser common step, or allow fewer units."),
  COPIES("copies of a member", 100_000, "Put the copies in a block, and give that a count."),
  SHARED_COMBINATIONS(
      "branches in the decision diagrams of shared units and networks",
      16_000_000,
      "Share fewer units, give them fewer levels, or study the parts of the system one at a time."),
  SHARED_UNITS(
      "units in one decision diagram, with their copies",
      100_000,
      "Share fewer units, or study the parts of the system one at a time."),
  JOINT_STATES(
      "working states in a joint chain",
      250_000,
      "Give identical units as one member with a count, or ask only for measures that need no joint"
          + " chain, such as availability."),
  UNCERTAIN_STARTS(
      "identical units in a joint chain that can start in several states",
      1_000,
      "Let them all start in one state, or ask only for measures that need no joint chain."),
  COLUMNS("columns in a file", 20_000, "Check the delimiter, or leave out unused columns."),
  CELL_LENGTH("characters in a cell", 1_000_000, "Look for a quotation mark that is not closed."),
  TYPED_CELLS("cells in a Table Creator", 10_000_000, "Put the table in a CSV file."),
  WORKFLOW_BYTES(
      "bytes in an unpacked workflow", 1L << 30, "Export the workflow without its data.");

  private final String what;
  private final long most;
  private final String advice;

  Limit(String what, long most, String advice) {
    this.what = what;
    this.most = most;
    this.advice = advice;
  }

  /** What is counted, as a plural phrase. */
  public String what() {
    return what;
  }

  public long most() {
    return most;
  }

  /**
   * Refuses a count past the limit. It is a double so that products cannot overflow.
   *
   * @throws UpstateException with advice on what to change
   */
  public void check(double count) {
    if (count > most) {
      throw refusal();
    }
  }

  /** What {@link #check} throws. */
  public UpstateException refusal() {
    return new UpstateException(
        "Too many " + what + ": the limit is " + Numbers.count(most) + ". " + advice);
  }

  /** Refuses a result with more rows than the limit, or than the memory holds at 150 bytes each. */
  public static void checkOutput(double rows) {
    OUTPUT_ROWS.check(rows);
    double bytes = 150 * rows;
    // Wording the message loads Java's formatters, which is slow the first time.
    if (bytes > Runtime.getRuntime().maxMemory()) {
      checkMemory(bytes, "A result of " + Numbers.count((long) rows) + " rows");
    }
  }

  /** Refuses work whose estimated memory need is more than this Java runtime may ever have. */
  public static void checkMemory(double bytes, String work) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new UpstateException(
          work
              + " needs about "
              + Numbers.count((long) bytes >> 20)
              + " MB of memory, and Java has "
              + Numbers.count(heap >> 20)
              + " MB. Make the job smaller, or raise Java's -Xmx.");
    }
  }
}
