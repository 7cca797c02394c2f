package org.upstate.knime.nodes;

/** The node {@code group-units}. */
public final class GroupUnitsNodeFactory extends UpstateNodeFactory {
  public GroupUnitsNodeFactory() {
    super("group-units");
  }
}
