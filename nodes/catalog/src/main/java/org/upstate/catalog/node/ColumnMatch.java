package org.upstate.catalog.node;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.internal.reading.HeaderText;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.node.Reading.Certainty;
import org.upstate.catalog.node.Reading.Trait;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Which column of one table each field is read from. The headers alone decide. */
final class ColumnMatch {
  static final Setting<Boolean> EVERYDAY_HEADERS =
      Setting.oneOf(
              "headers",
              "Find columns",
              List.of(
                  Choice.of(
                      "everyday",
                      "With everyday names and units",
                      "`Repair time (h)` is read as `mttr`, in hours."),
                  Choice.of(
                      "exact",
                      "By the picked names alone",
                      "No other name is read, and no unit in a header is applied. Nodes saved"
                          + " with Upstate 1.0.0 have this choice.")))
          .map("everyday"::equals)
          .whenAbsent("exact")
          .group("Column names")
          .advanced()
          .help("How the headers of the tables are read.");

  /** The field's own name with a unit or a remark, then its other names. */
  enum Rank {
    OWN_NAME,
    CERTAIN,
    /** A certain name of a thing, with "no." or "code" after it. */
    NUMBERED,
    LIKELY,
    POSSIBLE
  }

  private static final Pattern NUMBERING = Pattern.compile("(?:no|nr|num|number|code|id|tag)$");

  private final List<Picker> pickers;
  private final Settings settings;
  private final List<Heading> headings;
  private final List<HeaderText> headers;
  private final boolean everyday;
  private final Map<Picker, Integer> positions = new HashMap<>();
  private final Map<Picker, Rank> ranks = new HashMap<>();
  private final Map<Picker, List<Optional<Rank>>> fits = new HashMap<>();
  private final Map<Picker, List<String>> rivals = new HashMap<>();
  private final Map<Picker, UpstateException> refusals = new LinkedHashMap<>();

  /** Matches the pickers of one input, as far as that can be done; see {@link #checked}. */
  ColumnMatch(List<Picker> pickers, Settings settings, List<Heading> headings) {
    this.pickers = pickers;
    this.settings = settings;
    this.headings = headings;
    Set<String> fields = new HashSet<>();
    pickers.forEach(picker -> fields.add(picker.field().name()));
    headers =
        headings.stream()
            .map(Heading::name)
            .map(name -> fields.contains(name) ? HeaderText.ofName(name) : HeaderText.of(name))
            .toList();
    everyday = pickers.stream().anyMatch(Picker::isSettable) && settings.get(EVERYDAY_HEADERS);
    for (boolean yielding : new boolean[] {false, true}) {
      pickers.stream()
          .filter(picker -> yields(picker) == yielding)
          .forEach(noting(this::matchByName));
    }
    Set<Picker> decided = new HashSet<>(positions.keySet());
    boolean open = unread().findAny().isPresent() || decided.stream().anyMatch(this::mayYield);
    for (Rank rank : List.of(Rank.OWN_NAME, Rank.CERTAIN, Rank.NUMBERED, Rank.LIKELY)) {
      for (Picker picker : pickers) {
        if (everyday && open && !decided.contains(picker) && matchAt(rank, picker)) {
          decided.add(picker);
        }
      }
    }
    absent().forEach(noting(this::refuseRivals));
    absent().forEach(noting(picker -> picker.refuseIfNeeded(settings, headings)));
    absent().forEach(noting(this::refuseWithoutAlternative));
  }

  /** Refuses a table that lacks a column which is needed or picked. */
  ColumnMatch checked() {
    if (!refusals.isEmpty()) {
      throw refusals.values().iterator().next();
    }
    return this;
  }

  ColumnPreview preview(Picker picker) {
    return new ColumnPreview(
        Optional.ofNullable(positions.get(picker)).map(headings::get),
        Optional.ofNullable(picker.field().reading().absence())
            .filter(absence -> lacks(picker) && absence.evidence() != Absence.Evidence.REFUSED)
            .map(Absence::assumption),
        Optional.ofNullable(refusals.get(picker)).map(UpstateException::getMessage));
  }

  /** Keeps the first refusal of each picker, and goes on. */
  private Consumer<Picker> noting(Consumer<Picker> step) {
    return picker -> {
      try {
        step.accept(picker);
      } catch (UpstateException refusal) {
        refusals.putIfAbsent(picker, refusal);
      }
    };
  }

  /** How well a header fits the picker's field, with units and everyday names allowed. */
  static Optional<Rank> rank(Picker picker, Settings settings, HeaderText header) {
    Field field = picker.field();
    List<String> keys = header.keys(picker.quantity());
    String wanted = Spacing.headerKey(picker.wanted(settings));
    if (wanted.isEmpty() || !picker.isSettable()) {
      return Optional.empty();
    }
    if (keys.contains(wanted)) {
      return Optional.of(Rank.OWN_NAME);
    }
    if (!picker.isDefault(settings)) {
      return Optional.empty();
    }
    // As in "Time to fix (MTTR)".
    boolean abbreviated =
        header.remarks().stream().map(Spacing::headerKey).anyMatch(wanted::equals);
    return Stream.concat(
            keys.stream().flatMap(key -> field.reading().certainty(key).stream()),
            Stream.of(Certainty.CERTAIN).filter(certain -> abbreviated))
        .min(Comparator.naturalOrder())
        .map(certainty -> Rank.valueOf(certainty.name()))
        .or(() -> Optional.of(Rank.NUMBERED).filter(rank -> isNumbered(field, header)));
  }

  private static boolean isNumbered(Field field, HeaderText header) {
    String thing = NUMBERING.matcher(header.whole()).replaceFirst("");
    return field.is(Trait.IDENTIFYING)
        && (thing.equals(field.name())
            || field.reading().certainty(thing).equals(Optional.of(Certainty.CERTAIN)));
  }

  List<Picker> pickers() {
    return pickers;
  }

  Settings settings() {
    return settings;
  }

  List<Heading> headings() {
    return headings;
  }

  HeaderText header(int position) {
    return headers.get(position);
  }

  boolean isEveryday() {
    return everyday;
  }

  /** The column of each field that has one, in the order of the fields. */
  Map<Picker, Integer> positions() {
    Map<Picker, Integer> ordered = new LinkedHashMap<>();
    pickers.stream().filter(positions::containsKey).forEach(p -> ordered.put(p, positions.get(p)));
    return ordered;
  }

  /** Whether the picker's column has a name that only mostly means its field. */
  boolean isPresumed(Picker picker) {
    return ranks.get(picker) == Rank.LIKELY;
  }

  List<Picker> absent() {
    return pickers.stream().filter(picker -> !positions.containsKey(picker)).toList();
  }

  IntStream unread() {
    return IntStream.range(0, headings.size()).filter(i -> !positions.containsValue(i));
  }

  /** The picker and those whose fields can stand in for its field. */
  List<Picker> alternatives(Picker picker) {
    Absence absence = picker.field().reading().absence();
    return pickers.stream()
        .filter(
            other ->
                other.equals(picker)
                    || (absence != null && absence.equals(other.field().reading().absence())))
        .toList();
  }

  /** Whether the table has neither the field nor one that makes it needless. */
  boolean lacks(Picker picker) {
    Absence absence = picker.field().reading().absence();
    List<String> unless = absence == null ? List.of() : absence.unless();
    return alternatives(picker).stream().noneMatch(positions::containsKey)
        && positions.keySet().stream().noneMatch(found -> unless.contains(found.field().name()));
  }

  private boolean yields(Picker picker) {
    return picker.isDefault(settings)
        && (picker.field().is(Trait.ADDED) || picker.field().is(Trait.CARRIED));
  }

  private boolean mayYield(Picker picker) {
    return picker.isSettable() && yields(picker);
  }

  private void matchByName(Picker picker) {
    int position = picker.find(settings, headings);
    if (position >= 0 && !(yields(picker) && positions.containsValue(position))) {
      positions.put(picker, position);
    }
  }

  /** Takes the one column of this rank. True if any has the rank, which ends the search. */
  private boolean matchAt(Rank rank, Picker picker) {
    if (rank == Rank.LIKELY
        && alternatives(picker).stream().anyMatch(p -> positions.containsKey(p) && !yields(p))) {
      return true;
    }
    List<Optional<Rank>> ranked =
        fits.computeIfAbsent(
            picker, own -> headers.stream().map(header -> rank(own, settings, header)).toList());
    List<Integer> fitting =
        IntStream.range(0, headers.size())
            .filter(i -> ranked.get(i).equals(Optional.of(rank)))
            .boxed()
            .toList();
    List<Integer> free = fitting.stream().filter(i -> !positions.containsValue(i)).toList();
    if (free.isEmpty() && fitting.size() == 1 && !yields(picker)) {
      // Where nothing else gives the start, "Start time" is the start and not its clock time.
      positions.entrySet().removeIf(e -> yields(e.getKey()) && fitting.contains(e.getValue()));
      free = fitting.stream().filter(i -> !positions.containsValue(i)).toList();
    }
    if (free.size() == 1 && !hasMaximumBeside(headers.get(free.get(0)))) {
      positions.put(picker, free.get(0));
      ranks.put(picker, rank);
    }
    if (free.size() > 1) {
      rivals.put(picker, free.stream().map(i -> headings.get(i).name()).toList());
    }
    return !free.isEmpty();
  }

  /** Beside "MTTR max", "MTTR min" is not in minutes. */
  private boolean hasMaximumBeside(HeaderText header) {
    return header.whole().equals(header.stem() + "min")
        && headers.stream().anyMatch(other -> other.whole().equals(header.stem() + "max"));
  }

  /** Where the table cannot do without the field, and several columns fit it equally. */
  private void refuseRivals(Picker picker) {
    Absence absence = picker.field().reading().absence();
    boolean needed =
        picker.field().required()
            || (absence != null && absence.evidence() == Absence.Evidence.REFUSED && lacks(picker));
    List<String> names = rivals.get(picker);
    if (needed && names != null) {
      throw picker.refusal(
          "has several columns that could be "
              + Names.quote(picker.field().name())
              + ": "
              + Names.list(names)
              + ".");
    }
  }

  private void refuseWithoutAlternative(Picker picker) {
    Absence absence = picker.field().reading().absence();
    if (absence != null && absence.evidence() == Absence.Evidence.REFUSED && lacks(picker)) {
      List<String> names = headings.stream().map(Heading::name).toList();
      throw picker.refusal(
          "has no column "
              + either(alternatives(picker).stream().map(p -> Names.quote(p.field().name())))
              + ", so "
              + absence.assumption()
              + "; it has "
              + (names.isEmpty() ? "none" : Names.list(names))
              + ".");
    }
  }

  /** Such as "a, b or c". */
  static String either(Stream<String> words) {
    return words.collect(Collectors.joining(", ")).replaceFirst(", ([^,]*)$", " or $1");
  }
}
