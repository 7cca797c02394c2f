package org.upstate.catalog.node;

import java.util.Optional;
import org.upstate.catalog.table.Heading;

/**
 * What a node will make of one field, as far as a table's headers tell.
 *
 * @param column the column that is read
 * @param assumption a clause that holds because neither the field nor an alternative is read
 * @param refusal why the node will not run
 */
public record ColumnPreview(
    Optional<Heading> column, Optional<String> assumption, Optional<String> refusal) {}
