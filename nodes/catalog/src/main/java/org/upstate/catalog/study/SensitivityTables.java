package org.upstate.catalog.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.upstate.catalog.schema.SweepTable;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.Side;
import org.upstate.engine.sensitivity.Derivative;
import org.upstate.engine.sensitivity.Span;
import org.upstate.engine.sensitivity.Sweeps;

/** Collects the three tables of Sensitivity Analysis. */
final class SensitivityTables {
  static final List<Heading> DERIVATIVES =
      headings(
          Heading.text("bound"),
          Heading.text("parameter"),
          Heading.text("end"),
          Heading.number("derivative"),
          Heading.number("elasticity"));
  static final List<Heading> RANKING =
      headings(
          Heading.number("rank"),
          Heading.text("group"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"),
          Heading.number("effect"));

  /** What a row is about. */
  record Topic(String component, String measure, Response response) {}

  private final TableBuilder derivatives = new TableBuilder(DERIVATIVES);
  private final TableBuilder sweeps = new TableBuilder(SweepTable.HEADINGS);
  private final TableBuilder ranking = new TableBuilder(RANKING);

  private static List<Heading> headings(Heading... own) {
    return Stream.concat(
            Stream.of(Heading.text("component"), Heading.text("measure"), Heading.number("time")),
            Stream.of(own))
        .toList();
  }

  void addDerivatives(Topic topic, List<Derivative> found, Parameters parameters) {
    for (Derivative each : found) {
      Side end = each.end();
      derivatives.add(
          topic.component(),
          topic.measure(),
          topic.response().time(each.time()),
          Objects.toString(each.bound(), "value"),
          parameters.names().get(each.parameter()),
          end == null ? null : end.toString(),
          each.slope(),
          each.elasticity());
    }
  }

  /** A curve over one span, or a grid over two. */
  void addGrid(Topic topic, List<Span> spans, List<Sweeps.Point> points) {
    boolean pair = spans.size() == 2;
    for (int time = 0; time < topic.response().slots(); time++) {
      for (Sweeps.Point point : points) {
        Estimate estimate = point.estimates().get(time);
        sweeps.add(
            topic.component(),
            topic.measure(),
            topic.response().time(time),
            varied(spans),
            spans.get(0).label(),
            point.at()[0],
            pair ? spans.get(1).label() : null,
            pair ? point.at()[1] : Double.NaN,
            estimate.value(),
            estimate.low(),
            estimate.high());
      }
    }
  }

  /** The two extremes of a group that is too large for a grid. */
  void addExtremes(Topic topic, List<Span> spans, List<Extremes> byTime) {
    for (int time = 0; time < byTime.size(); time++) {
      for (Side side : Side.values()) {
        double value = byTime.get(time).on(side).reading().value();
        sweeps.add(
            topic.component(),
            topic.measure(),
            topic.response().time(time),
            varied(spans),
            null,
            null,
            null,
            null,
            value,
            null,
            null);
      }
    }
  }

  void addRanking(Topic topic, Evaluation nominal, Map<String, List<Extremes>> groups) {
    for (int time = 0; time < topic.response().slots(); time++) {
      int slot = time;
      double value = nominal.reading(time, 0).value();
      List<Map.Entry<String, Extremes>> ranked =
          groups.entrySet().stream()
              .map(group -> Map.entry(group.getKey(), group.getValue().get(slot)))
              .sorted(Comparator.comparingDouble(group -> -group.getValue().width()))
              .toList();
      for (int rank = 0; rank < ranked.size(); rank++) {
        Extremes extremes = ranked.get(rank).getValue();
        ranking.add(
            topic.component(),
            topic.measure(),
            topic.response().time(time),
            rank + 1,
            ranked.get(rank).getKey(),
            value,
            extremes.estimate().low(),
            extremes.estimate().high(),
            extremes.width());
      }
    }
  }

  List<Result> build() {
    return List.of(derivatives.build(), sweeps.build(), ranking.build());
  }

  private static String varied(List<Span> spans) {
    return spans.stream().map(Span::label).collect(Collectors.joining(" + "));
  }
}
