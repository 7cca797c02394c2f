package org.upstate.catalog.node;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/**
 * A node setting. It is stored as one scalar, so that a flow variable can drive it, and read as a
 * T.
 *
 * @param initial the stored scalar of a new node
 * @param reader turns the stored scalar into the value, or refuses it
 * @param choices for {@link Storage#CHOICE}, the words that may be stored; otherwise empty
 * @param absent the stored scalar of a saved node that lacks the key; see {@link #whenAbsent}
 * @param domain the values that the reader takes, as data
 */
public record Setting<T>(
    String key,
    Storage storage,
    Object initial,
    List<String> choices,
    Function<Object, T> reader,
    Look look,
    Object absent,
    Domain domain) {

  /** A setting whose saved nodes take the initial scalar where they lack the key. */
  public Setting(
      String key,
      Storage storage,
      Object initial,
      List<String> choices,
      Function<Object, T> reader,
      Look look) {
    this(key, storage, initial, choices, reader, look, initial, Domain.of(storage, choices));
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
      return new Look(label, "", "", "General", false, Condition.always());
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
                text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Storage.number(text)))
        .as(Domain.Form.NUMBER, List.of());
  }

  /** A list such as {@code 0,0.5,1} or {@code 0:0.1:1}, read in rising order without repeats. */
  public static Setting<double[]> numbers(String key, String label, String initial) {
    return text(key, label, initial).map(NumberList::parse).as(Domain.Form.NUMBERS, List.of());
  }

  public static Setting<Integer> integer(
      String key, String label, int initial, int least, int most) {
    return of(key, label, Storage.INTEGER, initial, Integer.class::cast)
        .within(
            NumberRange.from(least == Integer.MIN_VALUE ? Double.NEGATIVE_INFINITY : least)
                .to(most == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : most));
  }

  public static Setting<Boolean> flag(String key, String label, boolean initial) {
    return of(key, label, Storage.BOOLEAN, initial, Boolean.class::cast);
  }

  /**
   * One of the options, each stored as its {@code toString} in lower case. The first is the
   * default. With {@link #oneOf}, each also has a label and help.
   */
  public static <T> Setting<T> choice(String key, String label, List<T> options) {
    List<String> words = options.stream().map(Choice::word).toList();
    return new Setting<>(
        key,
        Storage.CHOICE,
        words.get(0),
        words,
        stored -> choose((String) stored, options),
        Look.of(label));
  }

  /** One of the choices. The first is the default. */
  public static <T> Setting<T> oneOf(String key, String label, List<Choice<T>> choices) {
    return choice(key, label, choices.stream().map(Choice::value).toList())
        .as(Domain.Form.CHOICE, choices);
  }

  /** Any of the choices, stored as text with commas, and read in that order without repeats. */
  public static <T> Setting<List<T>> someOf(
      String key, String label, List<Choice<T>> choices, List<T> initial) {
    List<T> options = choices.stream().map(Choice::value).toList();
    return text(key, label, String.join(",", initial.stream().map(Choice::word).toList()))
        .map(
            text ->
                Domain.words(text).stream().map(word -> choose(word, options)).distinct().toList())
        .as(Domain.Form.CHOICES, choices);
  }

  /** The option that a word stands for. */
  public static <T> T choose(String word, List<T> options) {
    List<String> words = options.stream().map(Choice::word).toList();
    int index = words.indexOf(Choice.word(word.strip()));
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

  /** Refuses a number outside the range, or a list that holds one. */
  public Setting<T> within(NumberRange range) {
    String rule = range.rule(domain.form() == Domain.Form.NUMBERS ? "Each number" : "It");
    return with(
        domain.within(range),
        stored -> {
          for (double number : domain.numbers(stored)) {
            if (Double.isFinite(number) && !range.contains(number)) {
              throw new UpstateException(rule);
            }
          }
        });
  }

  /** Refuses a number above that of another setting of the node. */
  public Setting<T> atMost(Setting<? extends Number> other) {
    return with(domain.atMost(other), stored -> {});
  }

  /** The text is one of the names in this field of an input, which a dialog can then offer. */
  public Setting<T> naming(String field) {
    return with(domain.naming(field), stored -> {});
  }

  /** Refuses an empty text or list, with the rule as the message. */
  public Setting<T> notEmpty(String rule) {
    return with(
        domain.notEmpty(),
        stored -> {
          if (domain.form() == Domain.Form.CHOICES
              ? Domain.words(stored.toString()).isEmpty()
              : stored.toString().isBlank()) {
            throw new UpstateException(rule);
          }
        });
  }

  /** Reads the value further. The function may throw an {@link UpstateException}. */
  public <U> Setting<U> map(Function<T, U> function) {
    return new Setting<>(
        key, storage, initial, choices, reader.andThen(function), look, absent, domain);
  }

  /**
   * Refuses values that fail the test, with the rule as the message. No dialog can see the test, so
   * prefer {@link #within}, {@link #atMost} and {@link #notEmpty}.
   */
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
    return new Setting<>(key, storage, initial, choices, reader, look, scalar, domain);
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

  /**
   * Where the test fails, the setting is disabled in the dialog and is not checked. Pass a {@link
   * Condition}: no manual or web dialog can see into any other test.
   */
  public Setting<T> appliesWhen(Predicate<Settings> applies) {
    return with(new Look(look.label, look.help, look.unit, look.group, look.advanced, applies));
  }

  /** When the setting applies. A test that is no {@link Condition} shows as always. */
  public Condition condition() {
    return look.applies instanceof Condition condition ? condition : Condition.always();
  }

  private Setting<T> as(Domain.Form form, List<? extends Choice<?>> options) {
    return with(domain.with(form, options), stored -> {});
  }

  /** The check comes before the reader, which may rely on it. */
  private Setting<T> with(Domain changed, Consumer<Object> check) {
    Function<Object, T> checked =
        stored -> {
          check.accept(stored);
          return reader.apply(stored);
        };
    return new Setting<>(key, storage, initial, choices, checked, look, absent, changed);
  }

  private Setting<T> with(Look changed) {
    return new Setting<>(key, storage, initial, choices, reader, changed, absent, domain);
  }
}
