package org.upstate.knime.swing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.upstate.catalog.node.Domain;
import org.upstate.knime.form.Entry;

/** A drop-down list. It always has an entry for the stored value, so that nothing is lost. */
final class ListControl implements Control {
  private final JComboBox<Entry> box = new JComboBox<>();
  private final Function<String, List<Entry>> entries;

  /** The function gives the entries to offer, given the stored value. */
  ListControl(Function<String, List<Entry>> entries) {
    this.entries = entries;
    box.setMaximumRowCount(16);
    box.setPrototypeDisplayValue(new Entry("", "n".repeat(45)));
  }

  /** The choices by their labels. A stored word keeps its spelling. */
  static ListControl of(Domain domain) {
    return new ListControl(
        stored ->
            Stream.concat(
                    domain.choices().stream()
                        .map(
                            choice ->
                                new Entry(
                                    choice.isNamed(stored) ? stored : choice.word(),
                                    choice.label())),
                    domain.choice(stored).isPresent()
                        ? Stream.empty()
                        : Stream.of(new Entry(stored, stored)))
                .toList());
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public void show(Object stored) {
    List<Entry> offered = entries.apply(stored.toString());
    box.setModel(new DefaultComboBoxModel<>(offered.toArray(Entry[]::new)));
    box.setSelectedIndex(offered.stream().map(Entry::value).toList().indexOf(stored.toString()));
  }

  @Override
  public Object value() {
    return box.getSelectedItem() instanceof Entry entry ? entry.value() : "";
  }

  @Override
  public void onChange(Runnable listener) {
    box.addActionListener(event -> listener.run());
  }
}
