package org.upstate.catalog.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.LegendItemSource;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;

/** All the text that a chart showed when it was drawn. */
final class ChartText {
  private final List<String> texts = new ArrayList<>();

  private ChartText() {}

  static Stream<String> of(JFreeChart drawn) {
    ChartText text = new ChartText();
    text.addTitle(drawn.getTitle());
    IntStream.range(0, drawn.getSubtitleCount()).forEach(i -> text.addTitle(drawn.getSubtitle(i)));
    if (drawn.getPlot() instanceof XYPlot plot) {
      IntStream.range(0, plot.getDomainAxisCount())
          .forEach(i -> text.addAxis(plot.getDomainAxis(i)));
      IntStream.range(0, plot.getRangeAxisCount()).forEach(i -> text.addAxis(plot.getRangeAxis(i)));
    } else if (drawn.getPlot() instanceof DiagramPainter painter) {
      text.addDiagram(painter.diagram());
    } else if (drawn.getPlot() instanceof TilePainter painter) {
      painter.tiles().forEach(tile -> text.texts.add(tile.label()));
    } else if (drawn.getPlot() instanceof SketchPainter painter) {
      painter.sketch().texts().forEach(text.texts::add);
    }
    return text.texts.stream();
  }

  private void addTitle(Object title) {
    if (title instanceof TextTitle words) {
      texts.add(words.getText());
    } else if (title instanceof PaintScaleLegend bar) {
      addAxis(bar.getAxis());
    } else if (title instanceof LegendTitle legend) {
      for (LegendItemSource source : legend.getSources()) {
        LegendItemCollection keys = source.getLegendItems();
        IntStream.range(0, keys.getItemCount()).forEach(i -> texts.add(keys.get(i).getLabel()));
      }
    }
  }

  private void addAxis(Axis axis) {
    if (axis instanceof ScaleAxis scaled) {
      Stream.ofNullable(scaled.getLabel()).forEach(texts::add);
      scaled.shownMarks().forEach(mark -> texts.add(mark.text()));
    }
  }

  private void addDiagram(Diagram diagram) {
    for (Diagram.Box box : diagram.boxes) {
      texts.addAll(box.name());
      texts.add(box.detail());
    }
    diagram.labels.forEach(label -> texts.add(label.text()));
  }
}
