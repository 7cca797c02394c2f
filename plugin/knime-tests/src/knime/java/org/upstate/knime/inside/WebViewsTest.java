package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** The web views, shown on two plots of a small table. */
class WebViewsTest {
  @AutoClose private final Workflow workflow = Workflow.create();
  @TempDir private Path folder;

  @BeforeAll
  static void needWebViews() {
    WebPages.assumeExpected();
  }

  @Test
  void followsTheNodeThroughExecutingAndResetting() throws Exception {
    NativeNodeContainer plot = workflow.add("plot-band", measures());
    assertThat(WebPages.view(plot)).contains("Execute the node");

    workflow.execute();
    assertThat(WebPages.view(plot)).contains("<svg", "<table", "0.875");

    workflow.set(plot, settings -> settings.addString("title", "Pumpe <b>Süd</b>"));
    assertThat(WebPages.view(plot)).contains("Execute the node");
    workflow.execute();
    assertThat(WebPages.view(plot)).contains("Pumpe &lt;b&gt;Süd").doesNotContain("<b>Süd");
  }

  @Test
  void aComponentShowsItsPlotsAlsoAfterReloading() throws Exception {
    NativeNodeContainer measures = measures();
    NodeID[] plots = {
      workflow.add("plot-band", measures).getID(), workflow.add("plot-membership", measures).getID()
    };
    WorkflowManager manager = workflow.manager();
    manager.convertMetaNodeToSubNode(
        manager
            .collapseIntoMetaNode(plots, new WorkflowAnnotationID[0], "Plots")
            .getCollapsedMetanodeID());
    workflow.execute();

    List<String> pages = componentPages(manager);

    assertThat(pages).hasSize(2).allSatisfy(page -> assertThat(page).contains("<svg", "0.875"));
    try (Workflow reloaded = workflow.saveAndReload()) {
      assertThat(componentPages(reloaded.manager())).containsExactlyInAnyOrderElementsOf(pages);
    }
  }

  private NativeNodeContainer measures() throws Exception {
    Path file = folder.resolve("measures.csv");
    Files.writeString(file, "time,value,low,high\n1,0.95,0.9,0.97\n2,0.875,0.8,0.9\n");
    return workflow.csvReader(file, ",", ".");
  }

  /** The pages of the views that KNIME puts into the view of the workflow's component. */
  static List<String> componentPages(WorkflowManager manager) throws Exception {
    SubNodeContainer component =
        manager.getNodeContainers().stream()
            .filter(SubNodeContainer.class::isInstance)
            .map(SubNodeContainer.class::cast)
            .findFirst()
            .orElseThrow();
    assertThat(WizardPageUtil.isWizardPage(manager, component.getID())).isTrue();
    List<String> pages = new ArrayList<>();
    for (NativeNodeContainer node :
        WizardPageUtil.getWizardPageNodes(component.getWorkflowManager())) {
      pages.add(WebPages.view(node));
    }
    return pages;
  }
}
