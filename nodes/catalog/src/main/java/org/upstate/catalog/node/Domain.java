package org.upstate.catalog.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The values that a setting takes, as data from which a dialog can draw and check its field.
 *
 * @param mayBeEmpty whether an empty text is a value
 * @param range holds the number, or each number of a list
 * @param ceiling another setting, whose number this one must not exceed
 * @param choices the options of {@link Form#CHOICE} and {@link Form#CHOICES}; otherwise empty
 * @param source the field among whose names a text is chosen, or empty
 */
public record Domain(
    Form form,
    boolean mayBeEmpty,
    NumberRange range,
    Optional<Setting<? extends Number>> ceiling,
    List<Choice<?>> choices,
    String source) {

  /** What is entered. {@link Storage} says how it is kept: lists and optional numbers are text. */
  public enum Form {
    TEXT,
    NUMBER,
    INTEGER,
    /** Numbers and ranges start:step:end, with commas between them. */
    NUMBERS,
    FLAG,
    CHOICE,
    /** The words of several choices, with commas between them. Their order counts. */
    CHOICES,
    COLUMN
  }

  public Domain {
    choices = List.copyOf(choices);
  }

  /** All that a storage can hold. */
  static Domain of(Storage storage, List<String> words) {
    Form form =
        switch (storage) {
          case TEXT -> Form.TEXT;
          case CHOICE -> Form.CHOICE;
          case COLUMN -> Form.COLUMN;
          case INTEGER -> Form.INTEGER;
          case NUMBER -> Form.NUMBER;
          case BOOLEAN -> Form.FLAG;
        };
    return new Domain(
        form,
        form == Form.TEXT || form == Form.COLUMN,
        NumberRange.ANY,
        Optional.empty(),
        words.stream().<Choice<?>>map(word -> Choice.of(word, word, "")).toList(),
        "");
  }

  /** The choice that a stored word stands for. */
  public Optional<Choice<?>> choice(String word) {
    return choices.stream().filter(choice -> choice.isNamed(word)).findFirst();
  }

  /** The words of a stored list of choices, known or not. */
  public static List<String> words(String stored) {
    return stored.isBlank()
        ? List.of()
        : Arrays.stream(stored.split(",")).map(String::strip).toList();
  }

  /** The numbers in a stored scalar. */
  double[] numbers(Object stored) {
    if (stored instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    String text = stored.toString().strip();
    return form == Form.NUMBERS || text.isEmpty()
        ? NumberList.parse(text)
        : new double[] {Storage.number(text)};
  }

  Domain with(Form changed, List<? extends Choice<?>> options) {
    return new Domain(changed, mayBeEmpty, range, ceiling, List.copyOf(options), source);
  }

  Domain notEmpty() {
    return new Domain(form, false, range, ceiling, choices, source);
  }

  Domain within(NumberRange limits) {
    if (!List.of(Form.NUMBER, Form.INTEGER, Form.NUMBERS).contains(form)) {
      throw new IllegalArgumentException("Only numbers have a range");
    }
    if (!range.equals(NumberRange.ANY)) {
      throw new IllegalArgumentException("A setting has one range");
    }
    return new Domain(form, mayBeEmpty, limits, ceiling, choices, source);
  }

  Domain atMost(Setting<? extends Number> other) {
    return new Domain(form, mayBeEmpty, range, Optional.of(other), choices, source);
  }

  Domain naming(String field) {
    return new Domain(form, mayBeEmpty, range, ceiling, choices, field);
  }
}
