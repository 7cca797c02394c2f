package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.knime.core.data.DataCell;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.util.ThreadPool;

/** Nodes that are cancelled, that run side by side, and that run in a loop. */
@Timeout(300)
class ExecutionTest {
  private static final String LOOPS = "org.knime.base.node.meta.looper.";

  @AutoClose private final Workflow workflow = Workflow.create();

  @Test
  void aLongRunStopsOnCancelAndLeavesItsNeighbourRunning() throws Exception {
    NativeNodeContainer model = pump(0.01);
    NativeNodeContainer first = endlessSearch(model);
    NativeNodeContainer second = endlessSearch(model);
    workflow.manager().executeAll();
    await(() -> isComputing(first) && isComputing(second));

    workflow.manager().cancelExecution(first);
    await(
        () ->
            first.getNodeContainerState().isConfigured()
                && !first.getNodeContainerState().isExecutionInProgress());

    assertThat(first.getNodeMessage().getMessage()).containsIgnoringCase("canceled");
    assertThat(isComputing(second)).isTrue();
    workflow.manager().cancelExecution(second);
    await(() -> !workflow.manager().getNodeContainerState().isExecutionInProgress());
    await(() -> working().isEmpty());
  }

  @Test
  void aNodeKeepsToKnimesLimitOnThreads() throws Exception {
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int usual = pool.getMaxThreads();
    NativeNodeContainer search = endlessSearch(pump(0.01));
    pool.setMaxThreads(1);
    try {
      workflow.manager().executeAll();
      await(() -> !working().isEmpty());
      for (int look = 0; look < 100; look++) {
        assertThat(working()).hasSizeLessThanOrEqualTo(1);
        Thread.sleep(5);
      }
      pool.setMaxThreads(2);
      await(() -> working().size() == Math.min(2, Runtime.getRuntime().availableProcessors()));
      assertThat(working()).allMatch(name -> name.startsWith("KNIME-Worker"));

      // The pool is full again, and another node still gets its turn.
      NativeNodeContainer other = pump(0.02);
      workflow.manager().executeUpToHere(other.getID());
      await(() -> other.getNodeContainerState().isExecuted());
    } finally {
      pool.setMaxThreads(usual);
      workflow.manager().cancelExecution(search);
      await(() -> !workflow.manager().getNodeContainerState().isExecutionInProgress());
    }
  }

  /** The names of the threads that are in a loop of the engine. */
  private static List<String> working() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(
            thread ->
                Arrays.stream(thread.getValue())
                    .anyMatch(frame -> frame.getClassName().contains("WorkSharing")))
        .map(thread -> thread.getKey().getName())
        .toList();
  }

  @Test
  void progressMovesWhileANodeComputes() throws Exception {
    NativeNodeContainer search =
        workflow.set(
            workflow.add("optimize-pso", pump(0.01)),
            settings -> settings.addString("times", "1:1:50"));
    Set<Double> seen = new TreeSet<>();

    workflow.manager().executeAll();
    await(
        () -> {
          Optional.ofNullable(search.getProgressMonitor().getProgress()).ifPresent(seen::add);
          return !workflow.manager().getNodeContainerState().isExecutionInProgress();
        });

    // The first and the last tenth are for reading and writing tables.
    assertThat(seen).anyMatch(progress -> progress > 0.11 && progress < 0.89);
  }

  @Test
  void nodesThatRunAtOnceGiveWhatTheyGiveAlone() throws Exception {
    List<NativeNodeContainer> searches = new ArrayList<>();
    List<Map<String, List<DataCell>>> alone = new ArrayList<>();
    for (int i = 1; i <= 6; i++) {
      int seed = i;
      NativeNodeContainer search =
          workflow.set(
              workflow.add("optimize-pso", pump(0.01 * i)),
              settings -> settings.addInt("seed", seed));
      workflow.execute();
      searches.add(search);
      alone.add(Data.from(search, 3).columns());
    }
    AtomicInteger mostAtOnce = new AtomicInteger();
    for (NativeNodeContainer search : searches) {
      workflow.manager().resetAndConfigureNode(search.getID());
    }

    workflow.manager().executeAll();
    await(
        () -> {
          mostAtOnce.accumulateAndGet(
              (int) searches.stream().filter(ExecutionTest::isComputing).count(), Math::max);
          return !workflow.manager().getNodeContainerState().isExecutionInProgress();
        });

    assertThat(mostAtOnce).hasValueGreaterThan(1);
    assertThat(searches.stream().map(search -> Data.from(search, 3).columns())).isEqualTo(alone);
    for (int i = 1; i <= searches.size(); i++) {
      // Availability is repair / (failure + repair), and the failure rate is at most 15% higher.
      assertThat(Arrays.stream(Data.from(searches.get(i - 1)).numbers("low")).min().orElseThrow())
          .isCloseTo(1 / (1 + 0.0115 * i), within(1e-9));
    }
  }

  @Test
  void aGroupLoopSplitsAFleetByComponent() throws Exception {
    Workflow.assumeInstalled(LOOPS + "group.GroupLoopStartNodeFactory");
    NativeNodeContainer fleet =
        workflow.source(
            Data.of(
                "component,mttf,mttr",
                List.of("fan", 3, 1),
                List.of("pump", 7, 1),
                List.of("valve", 1, 1)));
    NativeNodeContainer start =
        workflow.addFactory(LOOPS + "group.GroupLoopStartNodeFactory", fleet);
    workflow.set(
        start,
        settings -> {
          NodeSettingsWO columns = settings.addNodeSettings("GroupColNames");
          columns.addString("filter-type", "STANDARD");
          columns.addStringArray("included_names", "component");
          columns.addStringArray("excluded_names");
          columns.addString("enforce_option", "EnforceInclusion");
        });
    NativeNodeContainer steady =
        workflow.add("steady-state", workflow.add("two-state-components", start));
    NativeNodeContainer end =
        workflow.addFactory(LOOPS + "LoopEndNodeFactory", workflow.add("evaluate-demand", steady));
    workflow.execute();

    Data result = Data.from(end);
    assertThat(
            IntStream.range(0, result.rows().size())
                .filter(row -> result.texts("measure").get(row).equals("availability"))
                .mapToDouble(row -> result.numbers("value")[row])
                .toArray())
        .containsExactly(new double[] {3 / 4.0, 7 / 8.0, 1 / 2.0}, within(1e-15));
  }

  private NativeNodeContainer pump(double failureRate) throws Exception {
    NativeNodeContainer rates =
        workflow.add(
            "fuzzify-rates",
            workflow.source(Data.of("parameter,value", List.of("lambda", failureRate))));
    return workflow.add(
        "two-state-components",
        workflow.source(
            Data.of("component,failure_rate,repair_rate", List.of("pump", "lambda", 1))),
        rates);
  }

  /** A search of billions of steps. */
  private NativeNodeContainer endlessSearch(NativeNodeContainer model) throws Exception {
    return workflow.set(
        workflow.add("optimize-pso", model),
        settings -> {
          settings.addString("times", "1:1:10");
          settings.addInt("runs", 100);
          settings.addInt("particles_per_variable", 10_000);
        });
  }

  private static boolean isComputing(NativeNodeContainer node) {
    return node.getNodeContainerState().isExecutionInProgress()
        && "Computing".equals(node.getProgressMonitor().getMessage());
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(2);
    }
  }
}
