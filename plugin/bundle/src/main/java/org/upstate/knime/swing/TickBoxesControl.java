package org.upstate.knime.swing;

import java.awt.Font;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Domain;

/**
 * A tick box for each choice of a list. The stored order stays, and what is ticked later goes last.
 * A stored word that is no choice gets a box too, so that it can be seen and removed.
 */
final class TickBoxesControl implements Control {
  private final Domain domain;
  private final List<Runnable> listeners = new ArrayList<>();
  private final JPanel panel =
      new JPanel(new GridLayout(0, 2, 12, 0)) {
        @Override
        public void setEnabled(boolean enabled) {
          super.setEnabled(enabled);
          List.of(getComponents()).forEach(box -> box.setEnabled(enabled));
        }
      };
  private String value = "";

  TickBoxesControl(Domain domain) {
    this.domain = domain;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Object stored) {
    value = stored.toString();
    panel.removeAll();
    domain.choices().forEach(this::addBox);
    Domain.words(value).stream()
        .filter(word -> domain.choice(word).isEmpty())
        .distinct()
        .forEach(word -> addBox(Choice.of(word, "'" + word + "' (unknown)", "It is no choice.")));
    panel.revalidate();
  }

  @Override
  public Object value() {
    return value;
  }

  @Override
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void addBox(Choice<?> choice) {
    JCheckBox box =
        new JCheckBox(choice.label(), Domain.words(value).stream().anyMatch(choice::isNamed));
    box.setFont(box.getFont().deriveFont(Font.PLAIN));
    box.setToolTipText("<html>" + SettingRow.html(choice.help() + " (`" + choice.word() + "`)"));
    box.addItemListener(event -> tick(choice, box.isSelected()));
    panel.add(box);
  }

  private void tick(Choice<?> choice, boolean ticked) {
    List<String> words = new ArrayList<>(Domain.words(value));
    words.removeIf(choice::isNamed);
    if (ticked) {
      words.add(choice.word());
    }
    value = String.join(",", words);
    listeners.forEach(Runnable::run);
  }
}
