package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.Trial;

class StructurePlotTest {
  private static final String PLANT =
      """
      block,type,member,from,to,one_way,count,k,crews,running
      plant,series,power,,,,,,,
      plant,series,pumps,,,,,,,
      plant,series,mains,,,,,,,
      pumps,k-of-n,pump,,,,4,3,1,3
      mains,network,pipe,in,north,,2,,,
      mains,network,booster,north,out,yes,,,,
      mains,network,,in,north,,,,,
      mains,network,valve,north,,,,,,
      booster,series,power,,,,,,,
      booster,series,motor,,,,,,,
      """;

  private static Drawing draw(String csv, Object... settings) {
    return Drawing.of(StructurePlot.NODE, StructurePlot::chart, Trial.csv(csv), settings);
  }

  private static Sketch sketch(Drawing drawing) {
    return ((SketchPainter) drawing.chart().getPlot()).sketch();
  }

  private static List<String> texts(Drawing drawing) {
    return ChartText.of(drawing.chart()).toList();
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", ""));
  }

  /** The text has its 9 pixels, and no box leaves the sketch or covers another. */
  private static void assertLegible(Drawing drawing) {
    Sketch sketch = sketch(drawing);
    assertThat(sketch.scaleIn(910, 530)).isGreaterThan(0.749);
    Rectangle2D whole =
        new Rectangle2D.Double(-0.01, -0.01, sketch.width + 0.02, sketch.height + 0.02);
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Sketch.Placed placed : sketch.marks()) {
      if (placed.mark() instanceof Sketch.Spot spot) {
        Rectangle2D box =
            new Rectangle2D.Double(
                placed.x() + 0.01,
                placed.y() + 0.01,
                spot.bounds().getWidth() - 0.02,
                spot.bounds().getHeight() - 0.02);
        assertThat(whole.contains(box)).as("%s inside", spot.cells()).isTrue();
        assertThat(boxes.stream().anyMatch(box::intersects))
            .as("%s covers", spot.cells())
            .isFalse();
        boxes.add(box);
      }
    }
  }

  @Test
  void aBlockDiagramShowsAllThatWasTyped() {
    Drawing drawing = draw(PLANT);
    assertThat(texts(drawing))
        .contains(
            "Block diagram of plant",
            "pumps: 3 of 4 needed",
            "3 running, 1 standby, 1 crew",
            "4 × pump",
            "mains: network",
            "2 × pipe",
            "north",
            "valve",
            "booster: series",
            "motor",
            "shared: the same one wherever it is drawn")
        .filteredOn("power"::equals)
        .hasSize(2);
    assertLegible(drawing);
  }

  @Test
  void aTreeCountsFailures() {
    Drawing drawing = draw(PLANT, "form", "tree");
    assertThat(texts(drawing)).contains("Fault tree of plant", "or", "≥2");
    assertLegible(drawing);
    assertThat(texts(draw("block,type,member,count,k\ntop,vote-gate,a,5,2\nall,and-gate,top,,")))
        .contains("Fault tree of all", "and", "≥2", "5 × a");
  }

  @Test
  void drawsTheChosenBlockAlone() {
    assertThat(texts(draw(PLANT, "block", "booster"))).contains("motor").doesNotContain("valve");
    Trial.of("plot-structure")
        .in("structure", PLANT)
        .set("block", "boster")
        .refuses("no block 'boster'", "Did you mean 'booster'?");
  }

  @ParameterizedTest
  @CsvSource({"series,blocks", "parallel,blocks", "or-gate,tree"})
  void aHundredUnitsFitAndOfMoreTheRestIsCounted(String type, String form) {
    IntFunction<String> row = i -> "all," + type + ",generator " + i;
    Drawing hundred = draw(rows("block,type,member", 100, row), "form", form);
    assertThat(texts(hundred)).contains("generator 0", "generator 99");
    assertLegible(hundred);

    Drawing more = draw(rows("block,type,member", 400, row), "form", form);
    long rest = 400 - texts(more).stream().filter(text -> text.startsWith("generator")).count();
    assertThat(texts(more)).contains(rest + " more", "Not shown: " + rest + " other members.");
    assertLegible(more);
  }

  @ParameterizedTest
  @CsvSource({"blocks", "tree"})
  void deepBlocksAreFoldedUnlessTheTextMayBeSmall(String form) {
    String csv =
        rows(
            "block,type,member",
            254,
            i ->
                "b"
                    + i / 2
                    + (Integer.numberOfLeadingZeros(i / 2 + 1) % 2 == 0 ? ",max" : ",series")
                    + ",b"
                    + (i + 1));
    Drawing folded = draw(csv, "form", form, "smallest_text", 12);
    assertThat(texts(folded)).anyMatch(text -> text.contains("blocks are folded"));
    assertLegible(folded);
    assertThat(texts(draw(csv, "form", form, "smallest_text", 3)))
        .contains("b127", "b254")
        .noneMatch(text -> text.contains("folded"));
  }

  @Test
  void aLongNetworkLosesItsNamesAndALongerOneIsRefused() {
    assertThat(texts(draw(chain(40))))
        .contains("in", "out")
        .doesNotContain("pipe 7")
        .anyMatch(text -> text.contains("The names do not fit"));
    Trial.of("plot-structure")
        .in("structure", chain(400))
        .refuses("too large to draw", "320 nodes");
  }

  private static String chain(int links) {
    return rows(
        "block,type,member,from,to",
        links,
        i ->
            "n,network,pipe "
                + i
                + ","
                + (i == 0 ? "in" : i)
                + ","
                + (i + 1 == links ? "out" : i + 1));
  }
}
