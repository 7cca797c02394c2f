package org.upstate.knime.nodes;

/** The node {@code replacement-age}. */
public final class ReplacementAgeNodeFactory extends UpstateNodeFactory {
  public ReplacementAgeNodeFactory() {
    super("replacement-age");
  }
}
