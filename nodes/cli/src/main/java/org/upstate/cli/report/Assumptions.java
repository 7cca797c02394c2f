package org.upstate.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Storage;
import org.upstate.cli.workflow.Observer.Feed;
import org.upstate.cli.workflow.Observer.Task;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;

/** What a node's results rest on, besides the figures in its tables. */
final class Assumptions {
  private Assumptions() {}

  /** Sentences on the model, and on the columns that the user's tables do not have. */
  static List<String> of(Task task) {
    List<String> sentences = new ArrayList<>();
    for (Feed feed : task.feeds()) {
      if (feed.port().name().equals("model")) {
        sentences.add(
            "Rates are constant, so times are exponential, except where the inputs give another"
                + " law.");
      } else if (feed.port().name().matches("structure|catalogue")) {
        sentences.add(
            "Units fail and are repaired independently, except where the inputs say otherwise.");
      }
      List<String> lacking = feed.isGiven() ? absences(task, feed) : List.of();
      if (!lacking.isEmpty()) {
        sentences.add(
            "In " + Names.quote(feed.source()) + ", as read, " + String.join("; ", lacking) + ".");
      }
    }
    return sentences;
  }

  /** Only the defaults that stand in for figures. The others are how the table is laid out. */
  private static List<String> absences(Task task, Feed feed) {
    Set<Field> found = task.node().locate(feed.port(), task.settings(), feed.headings()).keySet();
    return feed.port().fields().stream()
        .map(field -> field.reading().absence())
        .filter(Objects::nonNull)
        .filter(absence -> absence.evidence() != Evidence.NAME)
        .filter(absence -> found.stream().noneMatch(field -> settles(field, absence)))
        .map(Absence::assumption)
        .distinct()
        .toList();
  }

  private static boolean settles(Field field, Absence absence) {
    return absence.equals(field.reading().absence()) || absence.unless().contains(field.name());
  }

  /** The settings that have an effect, as the dialog words them. */
  static String settings(Task task) {
    return task.node().settings().stream()
        .filter(task.settings()::applies)
        .filter(setting -> isStated(setting, task.settings().stored(setting)))
        .map(setting -> setting.look().label() + ": " + value(setting, task))
        .collect(Collectors.joining("; "));
  }

  private static boolean isStated(Setting<?> setting, Object stored) {
    // A node that was saved before a column existed does not read it, which is nobody's choice.
    if (setting.storage() == Storage.COLUMN && stored.equals(setting.absent())) {
      return false;
    }
    boolean unremarkable =
        setting.look().advanced()
            || setting.storage() == Storage.COLUMN
            || setting.key().equals("headers")
            || stored.equals(false)
            || stored.toString().isBlank();
    return !unremarkable || !stored.equals(setting.initial());
  }

  private static String value(Setting<?> setting, Task task) {
    Object stored = task.settings().stored(setting);
    if (stored instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    String text = stored instanceof Double number ? Numbers.format(number) : stored.toString();
    if (text.isBlank()) {
      return "none";
    }
    if (setting.domain().choices().isEmpty()) {
      // "Time units" and the like only say that the unit is the user's own.
      String unit = setting.look().unit();
      return (HtmlTable.clip(text) + " " + (unit.endsWith(" units") ? "" : unit)).strip();
    }
    return Domain.words(text).stream()
        .map(word -> setting.domain().choice(word).map(Choice::label).orElse(word))
        .collect(Collectors.joining(", "));
  }
}
