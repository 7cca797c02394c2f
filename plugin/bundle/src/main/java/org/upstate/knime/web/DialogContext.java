package org.upstate.knime.web;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.node.workflow.FlowObjectStack;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.webui.data.util.InputPortUtil;
import org.upstate.catalog.node.Node;
import org.upstate.knime.form.Ports;

/**
 * The surroundings of the node whose dialog KNIME is serving on this thread. They are read for each
 * request, since a dialog stays open while the nodes before it run or are wired anew.
 */
final class DialogContext {
  private DialogContext() {}

  static Ports ports(Node node) {
    NodeContainer container = NodeContext.getContext().getNodeContainer();
    // Port 0 takes flow variables.
    return Ports.of(node, InputPortUtil.getInputSpecsExcludingVariablePort(container))
        .withConnected(
            IntStream.range(0, node.inputs().size())
                .filter(
                    i ->
                        container.getParent().getIncomingConnectionFor(container.getID(), i + 1)
                            != null)
                .mapToObj(i -> node.inputs().get(i).name())
                .collect(Collectors.toSet()));
  }

  /** The flow variables of these types, by name. */
  static Map<String, FlowVariable> variables(VariableType<?>[] types) {
    FlowObjectStack stack = NodeContext.getContext().getNodeContainer().getFlowObjectStack();
    return stack == null ? Map.of() : stack.getAvailableFlowVariables(types);
  }
}
