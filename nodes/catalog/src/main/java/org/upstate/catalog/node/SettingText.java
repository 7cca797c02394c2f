package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.upstate.engine.Names;

/** Puts a setting's limits and condition into sentences. Keys and words stand in backticks. */
public enum SettingText {
  /** Names settings and choices as a command line does. */
  BY_KEY,
  /** Names them as a dialog does. */
  BY_LABEL;

  private static final Pattern WHEN_EMPTY =
      Pattern.compile(
          "(?:Left empty[:,]|Empty means|Leave it empty (?:for|to get)) (.+?)\\.(?: |$)");

  /** A field shows about 50 characters. */
  private static final Pattern LATER_CLAUSES = Pattern.compile("^(?=.{51})(.{1,50}), .*");

  /** What the help says of an empty value, such as "The long run", for the empty field itself. */
  public static Optional<String> whenEmpty(Setting<?> setting) {
    return WHEN_EMPTY
        .matcher(setting.look().help().replace("`", ""))
        .results()
        .map(found -> capitalised(LATER_CLAUSES.matcher(found.group(1)).replaceFirst("$1")))
        .findFirst();
  }

  /** Such as "From 0 to 1.", or empty where there is no limit. */
  public String limits(Setting<?> setting) {
    Domain domain = setting.domain();
    List<String> limits = new ArrayList<>();
    if (!domain.range().phrase().isEmpty()) {
      limits.add((domain.form() == Domain.Form.NUMBERS ? "each " : "") + domain.range().phrase());
    }
    domain.ceiling().ifPresent(other -> limits.add("no more than " + name(other)));
    return limits.isEmpty() ? "" : capitalised(String.join(", and ", limits)) + ".";
  }

  /** Such as "Used only when `solver` is `rk4`.", or empty where the setting always applies. */
  public String condition(Setting<?> setting) {
    String clause = clause(setting.condition());
    return clause.isEmpty() ? "" : "Used only when " + clause + ".";
  }

  /** The help, the limits and the condition. The choices have their own help. */
  public String help(Setting<?> setting) {
    return String.join(
        " ",
        List.of(setting.look().help(), limits(setting), condition(setting)).stream()
            .filter(sentence -> !sentence.isEmpty())
            .toList());
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private String clause(Condition condition) {
    if (condition instanceof Condition.OneOf test) {
      return name(test.setting()) + " " + value(test);
    }
    if (condition instanceof Condition.Filled test) {
      return name(test.setting()) + (test.filled() ? " is given" : " is empty");
    }
    if (condition instanceof Condition.Connected test) {
      return (test.connected() ? "a" : "no") + " table is connected to `" + test.port() + "`";
    }
    if (condition instanceof Condition.Any any) {
      return String.join(", or ", any.parts().stream().map(this::clause).toList());
    }
    return String.join(
        " and ",
        ((Condition.All) condition)
            .parts().stream()
                .map(part -> (part instanceof Condition.Any ? "either " : "") + clause(part))
                .filter(clause -> !clause.isEmpty())
                .toList());
  }

  private String value(Condition.OneOf test) {
    Domain domain = test.setting().domain();
    if (domain.form() == Domain.Form.FLAG) {
      boolean on = test.words().contains("true");
      return "is " + (this == BY_KEY ? "`" + on + "`" : on ? "ticked" : "not ticked");
    }
    List<String> named = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Choice<?> choice : domain.choices()) {
      (test.words().contains(choice.word()) ? named : others).add(name(choice));
    }
    if (domain.form() == Domain.Form.CHOICES) {
      return "includes " + alternatives(named);
    }
    return !others.isEmpty() && others.size() < named.size()
        ? "is not " + alternatives(others)
        : "is " + alternatives(named);
  }

  private static String alternatives(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  private String name(Setting<?> setting) {
    return this == BY_KEY ? "`" + setting.key() + "`" : Names.quote(setting.look().label());
  }

  private String name(Choice<?> choice) {
    return this == BY_KEY ? "`" + choice.word() + "`" : Names.quote(choice.label());
  }
}
