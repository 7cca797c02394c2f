package org.upstate.catalog.node;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * A node setting. It is stored as one scalar, so that a flow variable can drive it, and read as a
 * T.
 *
 * @param initial the stored scalar of a new node
 * @param reader turns the stored scalar into the value, or refuses it
 * @param choices for {@link Storage#CHOICE}, the words that may be stored; otherwise empty
 * @param absent the stored scalar of a saved node that lacks the key; see {@link #whenAbsent}
 */
public record Setting<T>(
    String key,
    Storage storage,
    Object initial,
    List<String> choices,
    Function<Object, T> reader,
    Look look,
    Object absent) {

  /** A setting whose saved nodes take the initial scalar where they lack the key. */
  public Setting(
      String key,
      Storage storage,
      Object initial,
      List<String> choices,
      Function<Object, T> reader,
      Look look) {
    this(key, storage, initial, choices, reader, look, initial);
  }

  /**
   * How a setting is shown.
   *
   * @param unit empty when there is none
   * @param applies whether the setting has any effect, given the others
   */
  public record Look(
      String label,
      String help,
      String unit,
      String group,
      boolean advanced,
      Predicate<Settings> applies) {
    static Look of(String label) {
      return new Look(label, "", "", "General", false, settings -> true);
    }
  }

  public static Setting<String> text(String key, String label, String initial) {
    return of(key, label, Storage.TEXT, initial, stored -> ((String) stored).strip());
  }

  public static Setting<Double> number(String key, String label, double initial) {
    return of(key, label, Storage.NUMBER, initial, Double.class::cast)
        .require(Double::isFinite, "It must be a finite number.");
  }

  /** A number that may be left empty, and is therefore stored as text. */
  public static Setting<OptionalDouble> optionalNumber(String key, String label) {
    return text(key, label, "")
        .map(
            text ->
                text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Storage.number(text)));
  }

  /** A list such as {@code 0,0.5,1} or {@code 0:0.1:1}, read in rising order without repeats. */
  public static Setting<double[]> numbers(String key, String label, String initial) {
    return text(key, label, initial).map(NumberList::parse);
  }

  public static Setting<Integer> integer(
      String key, String label, int initial, int least, int most) {
    return of(key, label, Storage.INTEGER, initial, Integer.class::cast)
        .require(
            value -> least <= value && value <= most,
            "It must be from " + Numbers.count(least) + " to " + Numbers.count(most) + ".");
  }

  public static Setting<Boolean> flag(String key, String label, boolean initial) {
    return of(key, label, Storage.BOOLEAN, initial, Boolean.class::cast);
  }

  /**
   * One of the options, each stored as its {@code toString} in lower case. The first is the
   * default.
   */
  public static <T> Setting<T> choice(String key, String label, List<T> options) {
    List<String> words = options.stream().map(Setting::word).toList();
    return new Setting<>(
        key,
        Storage.CHOICE,
        words.get(0),
        words,
        stored -> choose((String) stored, options),
        Look.of(label));
  }

  /** The option that a word stands for. */
  public static <T> T choose(String word, List<T> options) {
    List<String> words = options.stream().map(Setting::word).toList();
    int index = words.indexOf(word(word.strip()));
    if (index < 0) {
      throw new UpstateException(
          Names.quote(word) + " is not one of " + String.join(", ", words) + ".");
    }
    return options.get(index);
  }

  static <T> Setting<T> of(
      String key, String label, Storage storage, Object initial, Function<Object, T> reader) {
    return new Setting<>(key, storage, initial, List.of(), reader, Look.of(label));
  }

  private static String word(Object option) {
    return option.toString().toLowerCase(Locale.ROOT);
  }

  /** Reads the value further. The function may throw an {@link UpstateException}. */
  public <U> Setting<U> map(Function<T, U> function) {
    return new Setting<>(key, storage, initial, choices, reader.andThen(function), look, absent);
  }

  /** Refuses values that fail the test, with the rule as the message. */
  public Setting<T> require(Predicate<T> test, String rule) {
    return map(
        value -> {
          if (!test.test(value)) {
            throw new UpstateException(rule);
          }
          return value;
        });
  }

  /**
   * Gives the scalar for a node that was saved before this setting existed, where the default of a
   * new node would change its result.
   */
  public Setting<T> whenAbsent(Object scalar) {
    if (!storage.type().isInstance(scalar)) {
      throw new IllegalArgumentException(key + " is stored as " + storage.type().getSimpleName());
    }
    return new Setting<>(key, storage, initial, choices, reader, look, scalar);
  }

  public Setting<T> help(String help) {
    return with(new Look(look.label, help, look.unit, look.group, look.advanced, look.applies));
  }

  public Setting<T> unit(String unit) {
    return with(new Look(look.label, look.help, unit, look.group, look.advanced, look.applies));
  }

  public Setting<T> group(String group) {
    return with(new Look(look.label, look.help, look.unit, group, look.advanced, look.applies));
  }

  public Setting<T> advanced() {
    return with(new Look(look.label, look.help, look.unit, look.group, true, look.applies));
  }

  /** Where the test fails, the setting is disabled in the dialog and is not checked. */
  public Setting<T> appliesWhen(Predicate<Settings> applies) {
    return with(new Look(look.label, look.help, look.unit, look.group, look.advanced, applies));
  }

  private Setting<T> with(Look changed) {
    return new Setting<>(key, storage, initial, choices, reader, changed, absent);
  }
}
