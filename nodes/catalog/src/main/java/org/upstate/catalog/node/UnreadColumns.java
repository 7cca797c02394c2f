package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.reading.CellSurvey;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Reading.Trait;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Names;

/**
 * Names the unread columns that could hold what a table lacks. A field's default would otherwise
 * change the result without a word.
 */
final class UnreadColumns {
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Headers of figures that identify, place, date or price a row, or tell its history. */
  private static final Pattern EXPLAINED =
      Pattern.compile(
          "(?:.* )?(?:(?:id|no|nr|serial|code|index|rowid|unnamed|column ?\\d*|page|ref|reference"
              + "|(?<!per )(?:hour|day|week|month|year)|date|timestamp|age|installed|built|cost"
              + "|price|weight|priority|criticality|rank|lat|latitude|lon|longitude|mtbf|mttf|mttr"
              + "|mdt|repair|failures)(?: .*)?"
              + "|tag|row|line|item|floor|room|building|plant|site|location|center|centre|model)");

  /** "# of", "No. of" and "n_" before a noun. */
  private static final Pattern NUMBER_OF = Pattern.compile("^(?:of|(?:no|nr|num) of+|n|num) ");

  private final ColumnMatch match;
  private final List<Column> columns;
  private final Set<String> parameters;

  /** Before a node runs, the columns have no rows. */
  UnreadColumns(ColumnMatch match, List<Column> columns, Set<String> parameters) {
    this.match = match;
    this.columns = columns;
    this.parameters = parameters;
  }

  List<String> warnings() {
    if (match.unread().findAny().isEmpty()) {
      return List.of();
    }
    List<List<Picker>> lacking =
        match.absent().stream()
            .filter(picker -> picker.isSettable() && match.lacks(picker))
            .map(match::alternatives)
            .filter(group -> group.stream().noneMatch(this::isSwitchedOff))
            .distinct()
            .toList();
    List<Integer> unread = match.unread().filter(this::isCandidate).boxed().toList();
    List<Integer> unnamed =
        unread.stream()
            .filter(i -> lacking.stream().flatMap(List::stream).noneMatch(p -> isNamedLike(p, i)))
            .toList();
    List<String> warnings = new ArrayList<>();
    for (List<Picker> group : lacking) {
      List<Integer> named =
          unread.stream().filter(i -> group.stream().anyMatch(p -> isNamedLike(p, i))).toList();
      List<Integer> suspects =
          named.isEmpty() ? unnamed.stream().filter(i -> couldHold(group, i)).toList() : named;
      if (!suspects.isEmpty()) {
        warnings.add(warning(group, suspects));
      }
    }
    return warnings;
  }

  /** A saved node has no picker for a newer field, which is not its user's choice. */
  private boolean isSwitchedOff(Picker picker) {
    boolean saved =
        !match.isEveryday()
            && picker.field().is(Trait.ADDED)
            && picker.field().reading().absence() != null;
    return picker.wanted(match.settings()).isBlank() && !saved;
  }

  /** A column that goes by a field's name, while another is picked, is left out on purpose. */
  private boolean isCandidate(int position) {
    Column column = columns.get(position);
    return (column.size() == 0
            || IntStream.range(0, column.size()).anyMatch(r -> !column.isBlank(r)))
        && match.positions().keySet().stream()
            .noneMatch(picker -> column.heading().isNamed(picker.field().name()));
  }

  private boolean isNamedLike(Picker picker, int position) {
    Field field = picker.field();
    List<String> keys = match.header(position).keys(picker.quantity());
    String meant = Spacing.headerKey(field.name());
    String words = words(position);
    return keys.stream()
            .anyMatch(key -> field.reading().certainty(key).isPresent() || isSlip(key, meant))
        || match.header(position).remarks().stream().map(Spacing::headerKey).anyMatch(meant::equals)
        || (!field.is(Trait.ADDED)
            && (words + " ").startsWith(field.name().replace('_', ' ') + " "))
        || (field.kind() != Field.Kind.MOMENT && mentions(picker, words, position));
  }

  /** Figures under "Installed qty" or "Number of pumps", but not under "Number of failures". */
  private boolean mentions(Picker picker, String words, int position) {
    String text = " " + NUMBER_OF.matcher(words).replaceFirst("number of ") + " ";
    Reading reading = picker.field().reading();
    return picker.quantity() != null
        && reading.names().entrySet().stream()
            .anyMatch(
                name ->
                    name.getValue() == Reading.Certainty.CERTAIN
                        ? name.getKey().length() > 2
                            && !reading.quantity().involvesTime()
                            && text.contains(" " + name.getKey() + " ")
                        : text.startsWith(" " + name.getKey() + " "))
        && !EXPLAINED
            .matcher(text.strip().replace(" installed", "").replace("installed ", ""))
            .matches()
        && CellSurvey.couldHold(columns.get(position), reading.quantity(), parameters);
  }

  private String words(int position) {
    String header = match.headings().get(position).name();
    return GAPS.matcher(header).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  private static boolean isSlip(String typed, String meant) {
    int slips = meant.length() < 9 ? 1 : 2;
    if (meant.length() < 3 || typed.isEmpty() || typed.length() > meant.length() + slips) {
      return typed.equals(meant);
    }
    // Short words lie close together: row is not low.
    return (meant.length() > 5 || typed.charAt(0) == meant.charAt(0))
        && Names.editDistance(typed, meant) <= slips;
  }

  private boolean couldHold(List<Picker> group, int position) {
    Absence absence = group.get(0).field().reading().absence();
    if (absence == null || absence.evidence() == Evidence.NAME) {
      return false;
    }
    Column column = columns.get(position);
    boolean explained = EXPLAINED.matcher(words(position)).matches();
    if (explained
        && (absence.evidence() == Evidence.UNEXPLAINED_FIGURES || CellSurvey.countsRows(column))) {
      return false;
    }
    return group.stream()
        .map(picker -> picker.field().reading().quantity())
        .filter(
            quantity ->
                absence.evidence() == Evidence.ANY_FIGURES
                    || match.header(position).unit(Quantity.ANY).stream()
                        .allMatch(unit -> unit.suits(quantity)))
        .anyMatch(quantity -> CellSurvey.couldHold(column, quantity, parameters));
  }

  private String warning(List<Picker> group, List<Integer> suspects) {
    Absence absence = group.get(0).field().reading().absence();
    List<String> names = suspects.stream().map(i -> match.headings().get(i).name()).toList();
    boolean added = group.get(0).wanted(match.settings()).isBlank();
    return "Table "
        + Names.quote(group.get(0).input().name())
        + " is read without "
        + ColumnMatch.either(group.stream().map(picker -> Names.quote(picker.field().name())))
        + (absence == null ? "" : ", so " + absence.assumption())
        + (names.size() == 1 ? ". Its column " : ". Each of its columns ")
        + Names.list(names)
        + " is not read. If that is what is missing, pick it with the setting "
        + ColumnMatch.either(group.stream().map(picker -> picker.setting().key()))
        + (added ? "; if not, set headers to everyday." : "; if not, leave that setting empty.");
  }
}
