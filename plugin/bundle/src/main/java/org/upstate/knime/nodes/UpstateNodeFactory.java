package org.upstate.knime.nodes;

import org.apache.xmlbeans.XmlException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.knime.adapter.Description;
import org.upstate.knime.adapter.UpstateNodeModel;
import org.upstate.knime.swing.ChartView;
import org.upstate.knime.swing.SettingsDialog;
import org.upstate.knime.web.WebParts;

/**
 * Makes the KNIME parts of the catalog node with a given id. KNIME prefers the web dialog and view
 * to those in Swing.
 */
public abstract class UpstateNodeFactory extends NodeFactory<UpstateNodeModel>
    implements NodeDialogFactory, NodeViewFactory<UpstateNodeModel> {
  private final Node node;

  UpstateNodeFactory(String id) {
    // KNIME would otherwise ask for the description before the field is set.
    super(true);
    node = Catalog.node(id);
    init();
  }

  @Override
  public final void init() {
    super.init();
  }

  @Override
  protected final NodeDescription createNodeDescription() throws XmlException {
    return new NodeDescription41Proxy(Description.of(node));
  }

  @Override
  public final UpstateNodeModel createNodeModel() {
    return new UpstateNodeModel(node);
  }

  @Override
  protected final int getNrNodeViews() {
    return node.outputs().stream().anyMatch(Output::isChart) ? 1 : 0;
  }

  @Override
  public final NodeView<UpstateNodeModel> createNodeView(int index, UpstateNodeModel model) {
    return new ChartView(model);
  }

  @Override
  public final org.knime.core.webui.node.view.NodeView createNodeView(UpstateNodeModel model) {
    return WebParts.view(model);
  }

  @Override
  protected final boolean hasDialog() {
    return true;
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return new SettingsDialog(node);
  }

  @Override
  public final boolean hasNodeDialog() {
    return WebParts.areSupported();
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return WebParts.dialog(node);
  }

  @Override
  public final boolean hasNodeView() {
    return WebParts.areSupported() && getNrNodeViews() > 0;
  }
}
