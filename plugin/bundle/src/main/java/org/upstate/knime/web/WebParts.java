package org.upstate.knime.web;

import org.knime.core.node.KNIMEConstants;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.upstate.catalog.node.Node;
import org.upstate.knime.adapter.UpstateNodeModel;

/** The way into this package, and its only class that an older KNIME can load. */
public final class WebParts {
  private WebParts() {}

  /** Whether KNIME has the interfaces that the dialog and the view are written for. */
  public static boolean areSupported() {
    return KNIMEConstants.MAJOR > 5 || KNIMEConstants.MINOR >= 8;
  }

  public static NodeDialog dialog(Node node) {
    return new WebDialog(node);
  }

  public static NodeView view(UpstateNodeModel model) {
    return new WebChartView(model);
  }
}
