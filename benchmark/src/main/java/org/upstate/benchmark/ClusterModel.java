package org.upstate.benchmark;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Numbers;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Cluster;

/**
 * The {@link Cluster} as the tables of Build Markov Model, with its failure and repair rates as
 * parameters.
 */
record ClusterModel(Table transitions, Table states) {
  private static final List<String> PARTS =
      List.of("left", "right", "left_switch", "right_switch", "backbone");

  static ClusterModel of(int n) {
    TableBuilder transitions =
        new TableBuilder(Stream.of("from", "to", "rate").map(Heading::text).toList());
    TableBuilder states =
        new TableBuilder(List.of(Heading.text("state"), Heading.number("performance")));
    Cluster cluster = Cluster.of(n);
    Chain chain = cluster.chain();
    List<String> names = IntStream.range(0, chain.states()).mapToObj(state -> "s" + state).toList();
    List<String> rates =
        IntStream.range(0, cluster.multiple().length)
            .mapToObj(r -> rate(cluster.parameterOfRate()[r], cluster.multiple()[r]))
            .toList();
    for (int state = 0; state < chain.states(); state++) {
      states.add(names.get(state), cluster.performance().groupOfState()[state]);
      for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
        transitions.add(
            names.get(state), names.get(chain.target()[edge]), rates.get(chain.rateIndex()[edge]));
      }
    }
    return new ClusterModel(transitions.build(), states.build());
  }

  private static String rate(int parameter, int multiple) {
    if (parameter == Cluster.INSPECTION) {
      return Numbers.format(Cluster.nominal()[parameter]);
    }
    return parameter < Cluster.FIRST_REPAIR
        ? multiple + " * " + PARTS.get(parameter) + "_fails"
        : PARTS.get(parameter - Cluster.FIRST_REPAIR) + "_repair";
  }

  /**
   * The ten rates, each times the factor for its place: a part's failure rate, then its repair
   * rate.
   */
  static Table parameters(IntToDoubleFunction factor) {
    TableBuilder table =
        new TableBuilder(List.of(Heading.text("parameter"), Heading.number("value")));
    for (int part = 0; part < PARTS.size(); part++) {
      table.add(
          PARTS.get(part) + "_fails", Cluster.nominal()[part] * factor.applyAsDouble(2 * part));
      table.add(
          PARTS.get(part) + "_repair",
          Cluster.nominal()[Cluster.FIRST_REPAIR + part] * factor.applyAsDouble(2 * part + 1));
    }
    return table.build();
  }

  Table model(Table parameters) {
    return new Step("build-markov-model")
        .in("transitions", transitions)
        .in("states", states)
        .in("parameters", parameters)
        .table();
  }

  Table model() {
    return model(parameters(place -> 1));
  }

  /** The published availability of premium service, at a time or ("") in the long run. */
  static double premium(int n, String time) {
    return Step.select(
        Step.load("cluster/expected"),
        "value",
        Map.of("n", "" + n, "measure", "availability", "time", time))[0];
  }
}
