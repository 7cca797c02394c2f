package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upstate.engine.chain.TransientSolverTest.assertClose;
import static org.upstate.engine.chain.TransientSolverTest.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.overtime.CheapestMethod.Method;
import org.upstate.engine.internal.overtime.ScalingAndSquaring;
import org.upstate.engine.internal.overtime.TimeGrid;

/** The cluster's figures are from the Quantitative Verification Benchmark Set, and from PRISM. */
class LargeTransientTest {
  @ParameterizedTest
  @CsvSource({
    "2, 20, 0, 2.201599927e-6, 1e-15",
    "16, 20, 0, 1.991721308e-6, 1e-15",
    "16, 100, 2, 0.9996450948, 1e-10",
    "2, 1e9, 2, 0.9999615335623628, 1e-12"
  })
  void meetsTheCluster(int n, double time, int level, double expected, double tolerance) {
    Cluster cluster = Cluster.of(n);
    Solver solver =
        new TransientSolver(cluster.chain(), cluster.performance(), new double[] {time});

    assertThat(solver.solve(cluster.values(), Monitor.SILENT).values(0)[level])
        .isCloseTo(expected, within(tolerance));
  }

  @Test
  void everyMethodMeetsTheClustersUnreliability() {
    Cluster cluster = Cluster.of(2);
    Chain chain = cluster.chain();
    double[] rates = cluster.values().inflow();
    EdgeList model = new EdgeList();
    for (int from = 0; from < chain.states(); from++) {
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        model.add(from, chain.target()[edge], rates[chain.rateIndex()[edge]]);
      }
    }
    EdgeList stopped = model.stoppedIn(cluster.performance(), 0);

    for (Method method : Method.values()) {
      assertThat(solve(stopped, cluster.performance(), method, 2000).values(0)[0])
          .as(method.name())
          .isCloseTo(0.001158395575, withinPercentage(1e-6));
    }
  }

  @Test
  void everyMethodGivesTheSameDerivativesInBatches() {
    Cluster cluster = Cluster.of(2);
    TimeGrid grid = TimeGrid.of(new double[] {1, 20});
    double[][] batched =
        new ScalingAndSquaring(cluster.chain().graph(), cluster.performance().partition(), grid)
            .inBatches(4, 3)
            .solve(
                cluster.values().rates(),
                cluster.directions().stream().map(ChainValues::rates).toList(),
                Monitor.SILENT);

    for (Method method :
        List.of(Method.UNIFORMIZATION, Method.LAGUERRE_STEPS, Method.STEADY_STATE_DETECTION)) {
      double[] derivatives =
          new TransientSolver(cluster.chain(), cluster.performance(), grid.times(), method)
              .solve(cluster.values(), cluster::directions, null, Monitor.SILENT)
              .derivatives(1, new double[] {1, 0, 0});
      for (int i = 0; i < derivatives.length; i++) {
        assertThat(derivatives[i])
            .isCloseTo(batched[1][3 * i + 3], within(1e-10 * batched[1][0] / Cluster.nominal()[i]));
      }
    }
  }

  @Test
  void dropsNoStateThatATinyGroupNeeds() {
    EdgeList units = independentUnits(11, 1);
    Solution grouped = solve(units, units.secondGroup("2047"), null, 0.01, 30);
    Solution each = solve(units, Grouping.eachState(2048), null, 0.01);

    assertClose(grouped.values(0)[1], probability(11, 1, 2047, 0.01));
    assertClose(grouped.values(1)[1], probability(11, 1, 2047, 30));
    for (int state = 0; state < 2048; state++) {
      assertClose(each.values(0)[state], probability(11, 1, state, 0.01));
    }
  }

  @Test
  void settlesAChainThatIsTooDenseToEliminate() {
    EdgeList units = independentUnits(13, 0.5);

    assertClose(
        solve(units, units.secondGroup("8191"), Method.STEADY_STATE_DETECTION, 1e12).values(0)[1],
        probability(13, 0.5, 8191, 1e12));
  }

  @Test
  void solvesAStiffChainOfThousandsOfStates() {
    // A fast switch beside a slow count of 1,500 steps; rate times horizon is 1e9.
    EdgeList model = new EdgeList();
    for (int count = 0; count < 1500; count++) {
      model.add(2 * count, 2 * count + 1, 1e3);
      model.add(2 * count + 1, 2 * count, 1e3);
      model.add(2 * count, 2 * count + 2, 1e-5);
      model.add(2 * count + 1, 2 * count + 3, 1e-5);
    }
    double poisson = Math.exp(-10);
    for (int k = 1; k <= 60; k++) {
      poisson *= 10.0 / k;
    }

    assertClose(solve(model, model.secondGroup("120"), null, 1e6).values(0)[1], poisson / 2);
  }

  @Test
  void refusesWhatNoMethodCanReach() {
    EdgeList units = independentUnits(15, 10);

    assertThatThrownBy(() -> solve(units, Grouping.eachState(1 << 15), null, 1e9))
        .isInstanceOf(UpstateException.class)
        .hasMessageContaining("32,768 states")
        .hasMessageContaining("earlier times");
  }

  @Test
  void givesTheSameOnOneThreadAndMany() {
    for (Cluster cluster : List.of(Cluster.of(2), Cluster.of(32))) {
      Method method = cluster.chain().states() < 1000 ? Method.SQUARING : Method.UNIFORMIZATION;
      Solver solver =
          new TransientSolver(
              cluster.chain(),
              Grouping.eachState(cluster.chain().states()),
              new double[] {2},
              method);
      List<double[]> results = new ArrayList<>();
      for (int threads : new int[] {1, 4}) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        results.add(
            pool.submit(() -> solver.solve(cluster.values(), Monitor.SILENT).values(0)).join());
        pool.shutdown();
      }
      assertThat(Arrays.mismatch(results.get(0), results.get(1))).isEqualTo(-1);
    }
  }

  @Test
  void everyMethodStopsOnACancel() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public void progress(double fraction) {}

          @Override
          public void warn(String message) {}

          @Override
          public void checkCancelled() {
            throw new CancellationException();
          }
        };
    Cluster cluster = Cluster.of(2);
    for (Method method : Method.values()) {
      Solver solver =
          new TransientSolver(cluster.chain(), cluster.performance(), new double[] {9}, method);
      assertThatThrownBy(() -> solver.solve(cluster.values(), cancelled))
          .isInstanceOf(CancellationException.class);
    }
  }

  /** Units whose repair rates span some orders of magnitude. A state has a bit for each failure. */
  private static EdgeList independentUnits(int units, double orders) {
    EdgeList model = new EdgeList();
    for (int state = 0; state < 1 << units; state++) {
      for (int unit = 0; unit < units; unit++) {
        double repair = Math.pow(10, -orders * unit / units);
        model.add(state, state ^ 1 << unit, (state >> unit & 1) == 0 ? repair / 999 : repair);
      }
    }
    return model;
  }

  private static double probability(int units, double orders, int state, double time) {
    double product = 1;
    for (int unit = 0; unit < units; unit++) {
      double down = -Math.expm1(-time * Math.pow(10, -orders * unit / units) / 0.999) / 1000;
      product *= (state >> unit & 1) == 0 ? 1 - down : down;
    }
    return product;
  }
}
