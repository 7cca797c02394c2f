package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.reading.HeaderText;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.node.Reading.Trait;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** The setting that says which column of an input holds a field. */
public record Picker(Input input, Field field, Setting<String> setting) {
  /**
   * One picker for each field. The port's name leads the key where two ports share a field name.
   */
  static List<Picker> of(List<Input> inputs) {
    List<String> names =
        inputs.stream()
            .filter(Input::pickable)
            .flatMap(input -> input.fields().stream())
            .filter(field -> !field.is(Trait.CARRIED))
            .map(Field::name)
            .toList();
    List<Picker> pickers = new ArrayList<>();
    for (Input input : inputs) {
      for (Field field : input.fields()) {
        String prefix = Collections.frequency(names, field.name()) > 1 ? input.name() + "_" : "";
        Setting<String> setting =
            Setting.of(
                    prefix + field.name() + "_column",
                    field.label(),
                    Storage.COLUMN,
                    field.name(),
                    String.class::cast)
                .whenAbsent(field.is(Trait.ADDED) ? "" : field.name())
                .help(field.help())
                .group("Columns of the " + input.name() + " table");
        pickers.add(new Picker(input, field, setting));
      }
    }
    return List.copyOf(pickers);
  }

  /**
   * The position of the column that has the picked name, or -1 where an optional field is absent or
   * switched off. {@link Node#locate} also knows everyday names and units.
   */
  public int locate(Settings settings, List<Heading> headings) {
    int position = find(settings, headings);
    if (position < 0) {
      refuseIfNeeded(settings, headings);
    }
    return position;
  }

  /**
   * Whether a header may be this field's, as a reader of files must know to find the header row.
   */
  public boolean recognises(Settings settings, String header) {
    return !wanted(settings).isBlank()
        && (find(settings, List.of(Heading.text(header))) >= 0
            || ColumnMatch.rank(this, settings, HeaderText.of(header)).isPresent());
  }

  /** What a unit in its header must measure; null for a column of names. */
  @Nullable Quantity quantity() {
    return switch (field.kind()) {
      case NAME -> null;
      case MOMENT -> Quantity.TIME;
      case NUMBER, FORMULA -> field.reading().quantity();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picker picker
        && setting.key().equals(picker.setting.key())
        && Objects.equals(setting, picker.setting)
        && Objects.equals(input, picker.input)
        && Objects.equals(field, picker.field);
  }

  /** By the key alone, since a port holds every name of every field. */
  @Override
  public int hashCode() {
    return setting.key().hashCode();
  }

  boolean isSettable() {
    return input.pickable() && !field.is(Trait.CARRIED);
  }

  /** Whether it reads units in headers, or a column that 1.0.0 did not know. */
  boolean readsMoreThanReleased(Settings settings) {
    return settings.get(ColumnMatch.EVERYDAY_HEADERS)
        || (field.is(Trait.ADDED) && !wanted(settings).isBlank());
  }

  String wanted(Settings settings) {
    return isSettable() ? settings.get(setting) : field.name();
  }

  /** Whether it has been left to find its column by the field's name. */
  boolean isDefault(Settings settings) {
    return wanted(settings).equals(field.name());
  }

  /** The column with the name, in any case; or else with any gaps between its words; or -1. */
  int find(Settings settings, List<Heading> headings) {
    String wanted = wanted(settings);
    if (wanted.isBlank()) {
      return -1;
    }
    int[] found =
        IntStream.range(0, headings.size()).filter(i -> headings.get(i).isNamed(wanted)).toArray();
    if (found.length == 0 && !field.is(Trait.CARRIED)) {
      String words = words(wanted);
      found =
          IntStream.range(0, headings.size())
              .filter(i -> words(headings.get(i).name()).equalsIgnoreCase(words))
              .toArray();
    }
    if (found.length > 1) {
      return exactMatch(wanted, found, headings);
    }
    return found.length == 0 ? -1 : found[0];
  }

  private static String words(String header) {
    return Spacing.collapse(header.replace('_', ' ').replace('-', ' '));
  }

  /** Refuses a table without the column, unless the field is optional and none was picked. */
  void refuseIfNeeded(Settings settings, List<Heading> headings) {
    String wanted = wanted(settings);
    if (!field.required() && (wanted.isBlank() || isDefault(settings))) {
      return;
    }
    if (wanted.isBlank()) {
      throw refusal("needs a column for " + Names.quote(field.name()) + ".");
    }
    List<String> names = headings.stream().map(Heading::name).toList();
    String present = names.isEmpty() ? "none" : Names.list(names);
    throw refusal(
        "has no column "
            + Names.quote(wanted)
            + "; it has "
            + present
            + "."
            + Names.suggest(wanted, names));
  }

  private int exactMatch(String wanted, int[] found, List<Heading> headings) {
    int[] exact = Arrays.stream(found).filter(i -> headings.get(i).name().equals(wanted)).toArray();
    if (exact.length != 1) {
      throw refusal("has " + found.length + " columns that go by " + Names.quote(wanted) + ".");
    }
    return exact[0];
  }

  UpstateException refusal(String problem) {
    String advice =
        isSettable()
            ? "Pick the column with the setting " + setting.key() + "."
            : "This input takes: " + input.help();
    return new UpstateException(
        "Table " + Names.quote(input.name()) + " " + problem + " " + advice);
  }
}
