package org.upstate.cli.workflow;

import org.upstate.catalog.table.Result;

/**
 * What one output port of a workflow yields.
 *
 * @param step the node's place among all nodes, by their numbers
 * @param port the output's name
 * @param file a file name that is unique in the workflow, and has no folder in it
 * @param isFinal whether it is a table that no node turns into another table
 */
public record Product(
    int step, String title, String port, String file, boolean isFinal, Result result) {}
