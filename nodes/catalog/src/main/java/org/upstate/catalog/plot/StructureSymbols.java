package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upstate.engine.Numbers;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.Standby;
import org.upstate.engine.structure.SystemStructure;

/** The boxes and words for the items of a structure. */
final class StructureSymbols {
  static final String[] HEADINGS = {
    "Name", "Type", "Member of", "Copies", "Units", "Link", "Notes"
  };

  static final Font NAME = Style.SMALL;
  static final Font DETAIL = Style.SMALL.deriveFont(11f);

  static final Color UNIT = Style.blend(Color.WHITE, Style.BLUE, 0.16);
  static final Color SHARED = Style.blend(Color.WHITE, Style.ORANGE, 0.45);
  static final Color FOLDED = Style.GRID;

  private static final int LONGEST_NAME = 24;
  private static final double LINE = 13;
  private static final double SHADOW = 3;

  private final SystemStructure structure;
  private final Set<Item> shared = new HashSet<>();
  private final Map<Item, Integer> units = new HashMap<>();

  StructureSymbols(SystemStructure structure) {
    this.structure = structure;
    structure.items().stream().filter(structure::isShared).forEach(shared::add);
    for (Assembly block : structure.blocks()) {
      block.network().stream()
          .flatMap(network -> network.repeatedMembers().stream())
          .forEach(member -> shared.add(block.members().get(member).item()));
    }
  }

  boolean isShared(Item item) {
    return shared.contains(item);
  }

  /** A unit, or a block that is not opened. Its port is half way down. */
  Sketch box(Slot slot, boolean round, String link) {
    Item item = slot.item();
    List<String> details = item instanceof Assembly block ? summary(block) : List.of();
    Color fill = isShared(item) ? SHARED : item instanceof Assembly ? FOLDED : UNIT;
    return box(
        title(slot),
        details,
        fill,
        round && item instanceof Leaf,
        slot.count() > 1,
        cells(slot, link));
  }

  /** The box above a gate. */
  Sketch head(Slot slot) {
    return box(
        title(slot),
        upkeep((Assembly) slot.item()),
        isShared(slot.item()) ? SHARED : Color.WHITE,
        false,
        slot.count() > 1,
        cells(slot, ""));
  }

  /** The box for the members of a block that are not drawn. */
  static Sketch more(int members) {
    String text = Numbers.count(members) + " more";
    return box(
        text, List.of(), FOLDED, false, true, List.of(text, "", "", "", "", "", "not drawn"));
  }

  static Sketch box(
      String title,
      List<String> details,
      Color fill,
      boolean round,
      boolean stacked,
      List<Object> cells) {
    double width =
        (round ? 16 : 10)
            + details.stream()
                .mapToDouble(line -> Diagram.width(line, DETAIL))
                .reduce(Math.max(10, Diagram.width(title, NAME)), Math::max);
    double height = 18 + LINE * details.size();
    double arc = round ? height : 0;
    double shadow = stacked ? SHADOW : 0;
    Sketch box = new Sketch(width + shadow, height + shadow, height / 2);
    if (stacked) {
      box.add(
          new Sketch.Outline(
              new RoundRectangle2D.Double(shadow, shadow, width, height, arc, arc),
              fill,
              Style.INK));
    }
    box.add(
        new Sketch.Outline(
            new RoundRectangle2D.Double(0, 0, width, height, arc, arc), fill, Style.INK));
    box.centred(title, NAME, Style.INK, width / 2, 13.5);
    for (int line = 0; line < details.size(); line++) {
      box.centred(details.get(line), DETAIL, Style.INK, width / 2, 13.5 + LINE * (line + 1));
    }
    return box.add(new Sketch.Spot(new Rectangle2D.Double(0, 0, width, height), cells));
  }

  /** What stands in the corner of a block's frame. */
  List<String> caption(Slot slot) {
    Assembly block = (Assembly) slot.item();
    return Stream.concat(Stream.of(title(slot) + ": " + rule(block)), upkeep(block).stream())
        .toList();
  }

  /** The row of values under {@link #HEADINGS}. */
  List<Object> cells(Slot slot, String link) {
    Item item = slot.item();
    List<String> notes = new ArrayList<>(isShared(item) ? List.of("shared") : List.of());
    if (item instanceof Assembly block) {
      notes.addAll(upkeep(block));
      block.standby().ifPresent(standby -> notes.addAll(figures(standby)));
    }
    return List.of(
        item.name(),
        item instanceof Assembly block ? rule(block) : "unit",
        String.join(", ", structure.parents(item).stream().limit(10).map(Item::name).toList()),
        slot.count() > 1 ? slot.count() : Double.NaN,
        item instanceof Assembly ? units(item) : Double.NaN,
        link,
        String.join("; ", notes));
  }

  static String shorten(String name) {
    return Words.shorten(name, LONGEST_NAME);
  }

  private static String title(Slot slot) {
    return (slot.count() > 1 ? Numbers.count(slot.count()) + " × " : "")
        + shorten(slot.item().name());
  }

  private List<String> summary(Assembly block) {
    return Stream.concat(
            Stream.of(rule(block) + ", " + Words.count(units(block), "unit")),
            upkeep(block).stream())
        .toList();
  }

  private static String rule(Assembly block) {
    if (block.rule() != Rule.K_OF_N) {
      return block.type();
    }
    String all = " of " + Numbers.count(block.size());
    return block.gate().isPresent() ? block.votes() + all + " failed" : block.k() + all + " needed";
  }

  /** One line on standby and crews, or none. */
  private static List<String> upkeep(Assembly block) {
    List<String> words = new ArrayList<>();
    block
        .standby()
        .ifPresent(
            standby ->
                words.add(
                    standby.running()
                        + " running, "
                        + (block.size() - standby.running())
                        + " standby"));
    block.crews().ifPresent(crews -> words.add(Words.count(crews, "crew")));
    return words.isEmpty() ? words : List.of(String.join(", ", words));
  }

  private static List<String> figures(Standby standby) {
    Function<Formula, String> text =
        formula -> {
          double value = formula.value(new double[0]);
          return Double.isNaN(value) ? "by a formula" : Words.precise(value);
        };
    return List.of(
        "dormancy " + text.apply(standby.dormancy()),
        "start failure " + text.apply(standby.startFailure()));
  }

  /** How many differently named units lie under it. */
  private int units(Item item) {
    return units.computeIfAbsent(item, block -> SystemStructure.of(block).units().size());
  }
}
