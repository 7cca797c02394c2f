package org.upstate.knime.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.ColumnPreview;
import org.upstate.catalog.node.Picker;
import org.upstate.catalog.table.Heading;

/** The entries of a column picker, each labelled with what the node would then read or assume. */
public final class ColumnChoices {
  private ColumnChoices() {}

  /**
   * The field's own name, which finds a column by itself; "none" for an optional field; and the
   * table's columns. The stored name is offered even where the table lacks it: it may have it in
   * another run.
   */
  public static List<Entry> of(Draft draft, Picker picker, String stored) {
    String own = picker.field().name();
    @Nullable List<Heading> columns = draft.ports().columns().get(picker.input().name());
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry(own, automatic(draft.preview(picker, own), own)));
    if (stored.isBlank()) {
      entries.add(new Entry(stored, "None" + assumption(draft.preview(picker, stored))));
    } else if (!picker.field().required()) {
      entries.add(new Entry("", "None"));
    }
    boolean picked = !stored.isBlank() && !stored.equals(own);
    Optional<Heading> read =
        picked ? draft.preview(picker, stored).flatMap(ColumnPreview::column) : Optional.empty();
    if (picked && read.isEmpty()) {
      entries.add(new Entry(stored, stored + (columns == null ? "" : " (not in the table)")));
    }
    for (Heading column : Objects.requireNonNullElse(columns, List.<Heading>of())) {
      if (read.equals(Optional.of(column))) {
        entries.add(new Entry(stored, column.name()));
      } else if (!column.name().equals(own) && !column.name().equals(stored)) {
        entries.add(new Entry(column.name(), column.name()));
      }
    }
    return entries;
  }

  private static String automatic(Optional<ColumnPreview> preview, String own) {
    if (preview.isEmpty()) {
      return "Automatic: looks for " + own;
    }
    return preview
        .get()
        .column()
        .map(column -> "Automatic: " + column.name())
        .orElse("Not found" + assumption(preview));
  }

  private static String assumption(Optional<ColumnPreview> preview) {
    return preview.flatMap(ColumnPreview::assumption).map(clause -> ": " + clause).orElse("");
  }
}
