package org.upstate.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.SettingText;

/** One setting in a dialog: its label, control and unit on one line, and its help below. */
final class SettingRow {
  /** In the units of Swing's HTML, each 1.3 pixels. */
  private static final int HELP_WIDTH = 400;

  private static final Color HELP_COLOR = new Color(0x555555);
  private static final Color DISABLED_HELP_COLOR = new Color(0x8c8c8c);

  private final Setting<?> setting;
  private final Control control;
  private final JLabel label;
  private final JLabel unit;
  private final JLabel help;

  SettingRow(Setting<?> setting, Control control) {
    this.setting = setting;
    this.control = control;
    label = new JLabel(setting.look().label());
    label.setLabelFor(control.component());
    unit = new JLabel(setting.look().unit());
    help = new JLabel();
    help.setFont(help.getFont().deriveFont(Font.PLAIN, help.getFont().getSize2D() - 1));
    for (JComponent part : List.of(label, control.component(), unit)) {
      part.setFont(part.getFont().deriveFont(Font.PLAIN));
    }
    control.component().setName(setting.key());
    control.component().setToolTipText("Key for flow variables: " + setting.key());
  }

  Setting<?> setting() {
    return setting;
  }

  Control control() {
    return control;
  }

  /** Follows a change of this setting or another. */
  void refresh(boolean enabled) {
    help.setText(help());
    List.of(label, control.component(), unit).forEach(part -> part.setEnabled(enabled));
    // The help stays legible: it may say why the setting does not apply.
    help.setForeground(enabled ? HELP_COLOR : DISABLED_HELP_COLOR);
  }

  /** Fills this line and the next of a panel with a {@link GridBagLayout} of two columns. */
  void addTo(JPanel grid, int line) {
    JPanel entry = new JPanel(new BorderLayout(6, 0));
    entry.add(control.component(), BorderLayout.CENTER);
    entry.add(unit, BorderLayout.LINE_END);

    GridBagConstraints place = new GridBagConstraints();
    place.anchor = GridBagConstraints.LINE_START;
    place.insets = new Insets(6, 12, 0, 0);
    place.gridy = line;
    place.gridx = 0;
    if (control instanceof TickBoxesControl) {
      label.setBorder(BorderFactory.createEmptyBorder(4, 0, 0, 0));
      place.anchor = GridBagConstraints.FIRST_LINE_START;
    }
    grid.add(label, place);
    place.gridx = 1;
    place.weightx = 1;
    grid.add(entry, place);
    place.gridy = line + 1;
    place.insets = new Insets(2, 12, 2, 0);
    grid.add(help, place);
  }

  /** That of a drop-down list goes on with the help of its present choice. */
  private String help() {
    String text = html(SettingText.BY_LABEL.help(setting));
    if (setting.domain().form() == Domain.Form.CHOICE) {
      text +=
          setting
              .domain()
              .choice(control.value().toString())
              .map(choice -> "<br><b>" + html(choice.label()) + ":</b> " + html(choice.help()))
              .orElse("");
    }
    return "<html><body style='width:" + HELP_WIDTH + "px'>" + text;
  }

  static String html(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replaceAll("`([^`]*)`", "<i>$1</i>");
  }
}
