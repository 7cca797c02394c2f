package org.upstate.cli.workflow;

import java.util.List;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Monitor;

/** Follows the run of a workflow. */
public interface Observer {
  /**
   * An Upstate node that has run.
   *
   * @param number as messages give it, such as 7, or 7.2 inside component 7
   */
  record Task(
      int step, String number, String title, Node node, Settings settings, List<Feed> feeds) {}

  /**
   * The table at an input port.
   *
   * @param source the title of the node that it came from
   * @param isGiven whether it is one of the user's own tables, and no node's result
   */
  record Feed(Input port, String source, boolean isGiven, List<Heading> headings) {}

  /** The monitor for a piece of work of this name. */
  Monitor monitor(String work);

  /** A file has been read in place of a node. */
  void supplied(String title, String file, Table table);

  /** Comes before the node's products. */
  void ran(Task task);

  void made(Product product);
}
