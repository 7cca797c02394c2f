package org.upstate.catalog.node;

import java.util.List;
import java.util.function.Predicate;

/**
 * When a setting has an effect, as data from which a dialog can make a rule and a manual a
 * sentence. Pass one to {@link Setting#appliesWhen}.
 */
public sealed interface Condition extends Predicate<Settings> {
  /** A choice or a flag is one of the words, or a list of choices holds one of them. */
  record OneOf(Setting<?> setting, List<String> words) implements Condition {
    public OneOf {
      words = List.copyOf(words);
      Domain domain = setting.domain();
      for (String word : words) {
        if (domain.form() != Domain.Form.FLAG && domain.choice(word).isEmpty()) {
          throw new IllegalArgumentException(setting.key() + " has no choice " + word);
        }
      }
    }

    @Override
    public boolean test(Settings settings) {
      return Domain.words(checked(settings, setting)).stream()
          .map(Choice::word)
          .anyMatch(words::contains);
    }
  }

  /** A setting that may be empty is filled in, or is not. */
  record Filled(Setting<?> setting, boolean filled) implements Condition {
    @Override
    public boolean test(Settings settings) {
      return checked(settings, setting).isBlank() != filled;
    }
  }

  /** An input port has a table, or has none. */
  record Connected(String port, boolean connected) implements Condition {
    @Override
    public boolean test(Settings settings) {
      return settings.isConnected(port) == connected;
    }
  }

  /** Every part holds. Without parts, the setting always applies. */
  record All(List<Condition> parts) implements Condition {
    public All {
      parts = List.copyOf(parts);
    }

    @Override
    public boolean test(Settings settings) {
      return parts.stream().allMatch(part -> part.test(settings));
    }
  }

  /** At least one part holds. */
  record Any(List<Condition> parts) implements Condition {
    public Any {
      parts = List.copyOf(parts);
    }

    @Override
    public boolean test(Settings settings) {
      return parts.stream().anyMatch(part -> part.test(settings));
    }
  }

  static Condition always() {
    return all();
  }

  /** A choice or a flag has this value. */
  static <T> Condition is(Setting<T> setting, T value) {
    return oneOf(setting, List.of(value));
  }

  static <T> Condition oneOf(Setting<T> setting, List<T> values) {
    return new OneOf(setting, values.stream().map(Choice::word).toList());
  }

  /** A list of choices holds one of these values. */
  static <T> Condition includes(Setting<List<T>> setting, List<T> values) {
    return new OneOf(setting, values.stream().map(Choice::word).toList());
  }

  static Condition filled(Setting<?> setting) {
    return new Filled(setting, true);
  }

  static Condition empty(Setting<?> setting) {
    return new Filled(setting, false);
  }

  static Condition connected(String port) {
    return new Connected(port, true);
  }

  /** For a setting that a table at this port replaces. */
  static Condition unconnected(String port) {
    return new Connected(port, false);
  }

  static Condition all(Condition... parts) {
    return new All(List.of(parts));
  }

  static Condition any(Condition... parts) {
    return new Any(List.of(parts));
  }

  /** A wrong value decides nothing, so it is refused here; see {@link Settings#applies}. */
  private static String checked(Settings settings, Setting<?> setting) {
    settings.get(setting);
    return settings.stored(setting).toString();
  }
}
