package org.upstate.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;

/** What every node promises, whatever it computes. */
class EveryNodeTest {
  /** A small table for each port name, or for a node's id and port where it needs another. */
  private static final Map<String, Table> SAMPLES = samples();

  /** Cancels at one check, and counts them all. */
  private static final class Canceller implements Monitor {
    private final AtomicLong checks = new AtomicLong();
    private final long cancelAt;

    Canceller(long cancelAt) {
      this.cancelAt = cancelAt;
    }

    @Override
    public void progress(double fraction) {
      assertThat(fraction).isBetween(0.0, 1 + 1e-9);
    }

    @Override
    public void warn(String message) {
      assertThat(message).doesNotContain("is not read");
    }

    @Override
    public void checkCancelled() {
      if (checks.incrementAndGet() >= cancelAt) {
        throw new CancellationException();
      }
    }
  }

  static Stream<String> ids() {
    return Catalog.nodes().stream().map(Node::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void defaultsPassAndEverythingHasHelp(String id) {
    Node node = Catalog.node(id);
    node.check(node.defaults());
    assertThat(node.summary()).endsWith(".");
    assertThat(node.description()).isNotEmpty();
    assertThat(node.settings())
        .allSatisfy(setting -> assertThat(setting.look().help()).as(setting.key()).endsWith("."));
    assertThat(node.inputs()).allSatisfy(input -> assertThat(input.help()).endsWith("."));
    assertThat(node.outputs()).allSatisfy(output -> assertThat(output.help()).endsWith("."));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void tablesWithoutRowsGiveTablesWithoutRows(String id) {
    Node node = Catalog.node(id);
    Map<String, Table> tables = required(node);
    tables.replaceAll((port, table) -> emptied(table));
    assertThat(node.run(node.defaults(), tables, Monitor.SILENT))
        .hasSameSizeAs(node.outputs())
        .allMatch(result -> !(result instanceof Table table) || table.rows() == 0);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void oneEmptyInputGivesAResultOrARefusal(String id) {
    Node node = Catalog.node(id);
    for (Input input : node.inputs()) {
      for (Table empty : List.of(emptied(sample(node, input)), new Table(List.of()))) {
        Map<String, Table> tables = required(node);
        tables.put(input.name(), empty);
        try {
          assertThat(node.run(node.defaults(), tables, Monitor.SILENT))
              .hasSameSizeAs(node.outputs());
        } catch (UpstateException refusal) {
          assertThat(refusal).hasMessageContaining("'");
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void aCancelEndsTheRunEarlyOrLate(String id) throws InterruptedException, ExecutionException {
    // On several threads, the number of checks may vary from run to run.
    ForkJoinPool oneThread = new ForkJoinPool(1);
    FutureTask<?> trial = new FutureTask<>(() -> cancelEarlyAndLate(Catalog.node(id)), true);
    oneThread.execute(trial);
    oneThread.shutdown();
    trial.get();
  }

  private static void cancelEarlyAndLate(Node node) {
    Canceller counter = new Canceller(Long.MAX_VALUE);
    node.run(node.defaults(), required(node), counter);
    long checks = counter.checks.get();
    for (long cancelAt : new long[] {1, checks / 2, checks}) {
      assertThatThrownBy(() -> node.run(node.defaults(), required(node), new Canceller(cancelAt)))
          .as("check %d of %d", cancelAt, checks)
          .isInstanceOf(CancellationException.class);
    }
  }

  private static Map<String, Table> required(Node node) {
    return node.inputs().stream()
        .filter(Input::required)
        .collect(
            Collectors.toMap(Input::name, input -> sample(node, input), (a, b) -> a, HashMap::new));
  }

  private static Table sample(Node node, Input input) {
    return SAMPLES.getOrDefault(node.id() + " " + input.name(), SAMPLES.get(input.name()));
  }

  private static Table emptied(Table table) {
    return new TableBuilder(table.headings()).build();
  }

  private static Map<String, Table> samples() {
    Map<String, Table> tables = new HashMap<>();
    Map.of(
            "outages", "asset,start,end\na,1,2\nb,5,7\na,20,21",
            "parameters", "parameter,value,low,high\nfail,0.1,0.05,0.2\nmend,1,0.5,2",
            "transitions", "from,to,rate\nup,down,0.1\ndown,up,1",
            "states", "state,performance\nup,1\ndown,0",
            "components", "component,mttf,mttr\npump,10,1",
            "structure", "block,type,member\nline,series,pump",
            "degradation", "component,shape,scale\npump,2,1000",
            "demand", "demand,duration\n1,10",
            "ranges", "parameter,low,high,group\nfail,0.05,0.2,pump\nmend,0.5,2,pump",
            "catalogue", "subsystem,version,availability,cost\npump,a,0.9,1\npump,b,0.95,2")
        .forEach((port, csv) -> tables.put(port, Trial.csv(csv)));
    tables.put("observations", Trial.csv("asset,time,state\na,0,up\na,5,down\na,6,up"));
    tables.put("lifetimes", Trial.csv("time,failed\n3,1\n5,1\n9,0"));
    tables.put("costs", Trial.csv("planned_cost,failure_cost\n1,5"));
    tables.put(
        "replacement-age components",
        Trial.csv(
            "component,failure_law,failure_shape,mttf,planned_cost,failure_cost\n"
                + "pump,weibull,2,10,1,5"));
    Table model =
        Trial.of("two-state-components")
            .in("components", "component,failure_rate,repair_rate\npump,fail,mend")
            .in("parameters", tables.get("parameters"))
            .table();
    tables.put("model", model);
    for (String id : List.of("solve-ode", "optimize-pso", "sensitivity", "allocate-redundancy")) {
      Node node = Catalog.node(id);
      Map<String, Table> inputs = new HashMap<>(tables);
      inputs.keySet().retainAll(List.of(node.inputs().get(0).name(), "ranges"));
      List<Result> results = node.run(node.defaults(), inputs, Monitor.SILENT);
      for (int i = 0; i < results.size(); i++) {
        tables.putIfAbsent(node.outputs().get(i).name(), (Table) results.get(i));
      }
    }
    return Map.copyOf(tables);
  }
}
