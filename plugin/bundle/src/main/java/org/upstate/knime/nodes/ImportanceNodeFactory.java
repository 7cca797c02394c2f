package org.upstate.knime.nodes;

/** The node {@code importance}. */
public final class ImportanceNodeFactory extends UpstateNodeFactory {
  public ImportanceNodeFactory() {
    super("importance");
  }
}
