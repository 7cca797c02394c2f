package org.knime.core.webui.data.util;

import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContainer;

public final class InputPortUtil {
  private InputPortUtil() {}

  public static native PortObjectSpec[] getInputSpecsExcludingVariablePort(NodeContainer node);
}
