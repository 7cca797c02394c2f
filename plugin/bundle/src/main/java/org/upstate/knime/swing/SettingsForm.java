package org.upstate.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Picker;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Heading;
import org.upstate.knime.adapter.Page;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.form.ColumnChoices;
import org.upstate.knime.form.Draft;
import org.upstate.knime.form.Ports;

/** The pages of a node's dialog. They know nothing of KNIME. */
final class SettingsForm {
  /** Wide enough for one row of tabs, with those that KNIME adds. */
  private static final int NARROWEST = 700;

  private static final int TALLEST = 560;
  private static final int TEXT_CHARACTERS = 28;
  private static final int NUMBER_CHARACTERS = 12;

  private final Node node;
  private final Map<String, SettingRow> rows = new HashMap<>();
  private final Map<Page, JComponent> pages = new EnumMap<>(Page.class);
  private Map<String, List<Heading>> columns = Map.of();
  private StoredSettings loaded;

  SettingsForm(Node node) {
    this.node = node;
    loaded = StoredSettings.of(node, Setting::initial);
    for (Setting<?> setting : node.settings()) {
      rows.put(setting.key(), new SettingRow(setting, control(setting)));
    }
    load(loaded, columns);
    rows.values().forEach(row -> row.control().onChange(this::refresh));
    for (Page page : Page.values()) {
      Map<String, List<Setting<?>>> groups = page.groups(node);
      if (!groups.isEmpty()) {
        pages.put(page, layOut(groups));
      }
    }
  }

  Map<Page, JComponent> pages() {
    return pages;
  }

  /** Shows settings, given the columns of the ports whose tables are known, by port name. */
  void load(StoredSettings stored, Map<String, List<Heading>> known) {
    loaded = stored;
    columns = known;
    rows.values().forEach(row -> row.control().show(stored.get(row.setting())));
    refresh();
  }

  /** The entered settings, or a refusal that names the wrong one. */
  StoredSettings save() {
    return draft().saved(Set.of());
  }

  private Draft draft() {
    StoredSettings entered = StoredSettings.of(node, setting -> row(setting).control().value());
    return new Draft(loaded, entered, Ports.of(columns));
  }

  private void refresh() {
    Draft draft = draft();
    rows.values().forEach(row -> row.refresh(draft.applies(row.setting())));
  }

  private SettingRow row(Setting<?> setting) {
    return Objects.requireNonNull(rows.get(setting.key()));
  }

  private Control control(Setting<?> setting) {
    return switch (setting.domain().form()) {
      case TEXT, NUMBERS -> new TextControl(TEXT_CHARACTERS);
      case INTEGER, NUMBER -> new TextControl(NUMBER_CHARACTERS);
      case FLAG -> new FlagControl();
      case CHOICE -> ListControl.of(setting.domain());
      case CHOICES -> new TickBoxesControl(setting.domain());
      case COLUMN -> columnControl(setting);
    };
  }

  private Control columnControl(Setting<?> setting) {
    Picker picker =
        node.pickers().stream()
            .filter(each -> each.setting().equals(setting))
            .findFirst()
            .orElseThrow();
    return new ListControl(
        stored -> ColumnChoices.of(new Draft(loaded, loaded, Ports.of(columns)), picker, stored));
  }

  private JComponent layOut(Map<String, List<Setting<?>>> groups) {
    JPanel grid = new JPanel(new GridBagLayout());
    int line = 0;
    for (Map.Entry<String, List<Setting<?>>> group : groups.entrySet()) {
      addHeading(grid, group.getKey(), line++);
      for (Setting<?> setting : group.getValue()) {
        row(setting).addTo(grid, line);
        line += 2;
      }
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(0, 12, 12, 12));
    page.add(grid, BorderLayout.NORTH);
    JScrollPane scroller = new JScrollPane(page);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    Dimension whole = page.getPreferredSize();
    int bar = scroller.getVerticalScrollBar().getPreferredSize().width;
    scroller.setPreferredSize(
        new Dimension(Math.max(whole.width + bar, NARROWEST), Math.min(whole.height, TALLEST)));
    return scroller;
  }

  private static void addHeading(JPanel grid, String group, int line) {
    JLabel heading = new JLabel(group);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    heading.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY));
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.gridy = line;
    place.gridwidth = 2;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(12, 0, 2, 0);
    grid.add(heading, place);
  }
}
