package org.upstate.knime.web;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;
import org.upstate.catalog.page.ChartPage;
import org.upstate.knime.adapter.UpstateNodeModel;

/** A plot node's chart as one page, which needs no service and has no settings of its own. */
final class WebChartView implements NodeView {
  private final UpstateNodeModel model;

  WebChartView(UpstateNodeModel model) {
    this.model = model;
  }

  /** KNIME keeps the page while the node is reset and run again, so its text is made on demand. */
  @Override
  public Page getPage() {
    Page.StringSupplier html =
        () ->
            model
                .chart()
                .map(ChartPage::html)
                .orElseGet(() -> ChartPage.notice("Execute the node to see its chart."));
    return Page.create().fromString(html).relativePath("index.html");
  }

  @Override
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  @Override
  public void validateSettings(NodeSettingsRO settings) {}

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
