package org.upstate.cli.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.upstate.cli.workflow.Canvas.Box;
import org.upstate.cli.workflow.Canvas.Container;
import org.upstate.cli.workflow.Canvas.Note;

/**
 * The order in which a person reads a canvas: annotation by annotation, each with the nodes that
 * stand on it, from the top down and then from the left. Numbered headings go by their numbers.
 */
public final class Outline {
  /** An annotation, or {@link Annotation#NONE}, and the steps on it. */
  public record Section(Annotation annotation, List<Integer> steps) {}

  private static final Pattern NUMBERED = Pattern.compile("(\\d{1,4})[.):]");
  private static final Box NOWHERE = new Box(Long.MAX_VALUE, Long.MAX_VALUE, 0, 0);
  private static final Comparator<Box> READING =
      Comparator.comparingLong(Box::y).thenComparingLong(Box::x);

  private final Canvas canvas;
  private final Map<Optional<Note>, List<Step>> stepsOn;
  private final List<Section> sections = new ArrayList<>();

  private Outline(Canvas canvas) {
    this.canvas = canvas;
    stepsOn =
        canvas.steps().stream()
            .sorted(Comparator.comparing(this::place, READING))
            .collect(Collectors.groupingBy(this::smallestUnder));
  }

  static List<Section> of(Canvas canvas) {
    Outline outline = new Outline(canvas);
    canvas.notes().stream()
        .distinct()
        .sorted(Comparator.comparingInt(Outline::number).thenComparing(Note::box, READING))
        .forEach(note -> outline.add(Optional.of(note)));
    outline.add(Optional.empty());
    return outline.sections;
  }

  /** A container's own annotations follow the section that it stands on. */
  private void add(Optional<Note> note) {
    List<Integer> own = new ArrayList<>();
    List<Section> inner = new ArrayList<>();
    for (Step step : stepsOn.getOrDefault(note, List.of())) {
      own.add(step.id());
      Container container = canvas.containers().get(step.id());
      for (Section section : container == null ? List.<Section>of() : of(container.content())) {
        if (section.annotation().equals(Annotation.NONE)) {
          own.addAll(section.steps());
        } else {
          inner.add(section);
        }
      }
    }
    if (note.isPresent() || !own.isEmpty()) {
      sections.add(new Section(note.map(Note::annotation).orElse(Annotation.NONE), own));
    }
    sections.addAll(inner);
  }

  private Optional<Note> smallestUnder(Step step) {
    return canvas.notes().stream()
        .filter(note -> note.box().holds(place(step)))
        .min(Comparator.comparingLong(note -> note.box().width() * note.box().height()));
  }

  private Box place(Step step) {
    return canvas.places().getOrDefault(step.id(), NOWHERE);
  }

  private static int number(Note note) {
    Matcher matcher = NUMBERED.matcher(note.annotation().heading());
    return matcher.lookingAt() ? Integer.parseInt(matcher.group(1)) : -1;
  }
}
