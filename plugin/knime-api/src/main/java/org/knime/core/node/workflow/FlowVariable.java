package org.knime.core.node.workflow;

public final class FlowVariable {
  private FlowVariable() {}

  public native String getName();

  public native VariableType<?> getVariableType();

  public native String getValueAsString();
}
