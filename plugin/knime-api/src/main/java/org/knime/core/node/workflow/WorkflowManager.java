package org.knime.core.node.workflow;

public final class WorkflowManager {
  private WorkflowManager() {}

  public native ConnectionContainer getIncomingConnectionFor(NodeID id, int port);
}
