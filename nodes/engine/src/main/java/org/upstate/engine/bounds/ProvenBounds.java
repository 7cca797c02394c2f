package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.Monotonicity;
import org.upstate.engine.internal.proof.BoundProof;
import org.upstate.engine.internal.proof.Objective;
import org.upstate.engine.internal.proof.Prover;
import org.upstate.engine.measure.FuzzyGauge;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.When;

/**
 * The range of a measure over each alpha-cut, from within and from without. After the search of
 * {@link ExactBounds}, branch and bound narrows the outer bounds, and may widen the attained ones,
 * until they meet to 1e-4, relatively. It may take ten billion steps for one bound and twenty
 * billion for all, so the result is the same on every machine. See E. Hansen and G. W. Walster,
 * Global Optimization Using Interval Analysis, second edition, Marcel Dekker, 2004.
 */
public final class ProvenBounds {
  private final Response response;
  private final Parameters parameters;
  private final double[] alphas;

  /** For each alpha, the first that has the same cut. */
  private final int[] sameAs;

  /** By cut and then side, the proof at each time. Empty for a cut that repeats one. */
  private List<List<BoundProof>> proofs = List.of();

  private ProvenBounds(Response response, Parameters parameters, double[] alphas) {
    this.response = response;
    this.parameters = parameters;
    this.alphas = alphas;
    List<List<Interval>> cuts =
        Arrays.stream(alphas)
            .mapToObj(parameters::box)
            .map(box -> Arrays.stream(response.parameters()).mapToObj(box::get).toList())
            .toList();
    sameAs = cuts.stream().mapToInt(cuts::indexOf).toArray();
  }

  /**
   * Searches and proves. It warns where the budget ran out, and passes on those doubts of the
   * search that no proof has removed.
   *
   * @param times rising; none for the long run; ignored by a measure without a time
   * @param alphas rising
   * @return for each alpha, the range at each time
   * @throws IllegalArgumentException unless there are alphas, and they rise within 0 to 1
   * @throws UpstateException if the gauge refuses the measure, a rate is negative or undefined in a
   *     cut, or a solver refuses
   */
  public static List<List<ProvenRange>> of(
      Gauge gauge,
      Measure measure,
      double[] times,
      Parameters parameters,
      double[] alphas,
      Monitor monitor) {
    Response response = gauge.response(measure, times);
    ExactBounds.Found found = ExactBounds.find(response, parameters, alphas, monitor.part(0, 2));
    ProvenBounds bounds = new ProvenBounds(response, parameters, alphas);
    Objective.of(gauge, measure, monitor)
        .ifPresent(
            objective ->
                bounds.prove(
                    new Prover(objective, response, parameters, monitor.part(1, 2)),
                    found.extremes()));
    List<List<ProvenRange>> ranges = bounds.ranges(found.extremes());
    monitor.progress(1);
    ExactBounds.warn(
        found.doubts().stream()
            .filter(each -> !bounds.hasMet(each.cut(), each.side(), each.output()))
            .toList(),
        response,
        monitor);
    String subject = "the " + measure + " of " + Names.quote(gauge.system().name());
    for (ProvenRange range : ranges.stream().flatMap(List::stream).toList()) {
      if (range.proof() == Proof.BUDGET_SPENT) {
        monitor.warn(
            range.outer().isEmpty()
                ? "Some outer bounds of "
                    + subject
                    + " could not be proven within the budget, and are missing."
                : "The budget ran out before the outer bounds of "
                    + subject
                    + " came within 0.01% of the attained ones. They hold, but may be wider than"
                    + " the true range.");
      }
    }
    return ranges;
  }

  /**
   * The same where performances or demands are formulas. The outer bounds take each at the end of
   * its own range. They are missing, with a warning, for a measure that is not monotone in them.
   *
   * @throws UpstateException as {@link #of(Gauge, Measure, double[], Parameters, double[],
   *     Monitor)} does
   */
  public static List<List<ProvenRange>> of(
      FuzzyGauge gauge,
      Measure measure,
      double[] times,
      Parameters parameters,
      double[] alphas,
      Monitor monitor) {
    Response response = gauge.response(measure, When.of(times), parameters.nominal());
    return ProvenLevelBounds.of(
        response.levels().orElseThrow(), measure, response, parameters, alphas, monitor);
  }

  private void prove(Prover prover, List<List<Extremes>> extremes) {
    proofs =
        Parallel.map(
            2 * alphas.length,
            task -> {
              int cut = task / 2;
              Side side = task % 2 == 0 ? Side.LOW : Side.HIGH;
              return sameAs[cut] != cut
                  ? List.of()
                  : prover.open(
                      alphas[cut],
                      side,
                      extremes.get(cut).stream()
                          .map(each -> each.on(side))
                          .map(each -> new BoundProof.Attained(each.reading(), each.point()))
                          .toList());
            });
    prover.close(proofs.stream().flatMap(List::stream).toList());
  }

  private BoundProof proof(int cut, Side side, int slot) {
    return proofs.get(2 * sameAs[cut] + (side == Side.LOW ? 0 : 1)).get(slot);
  }

  private boolean hasMet(int cut, Side side, int slot) {
    return !proofs.isEmpty() && proof(cut, side, slot).hasMet();
  }

  private List<List<ProvenRange>> ranges(List<List<Extremes>> searched) {
    List<List<Extremes>> extremes = new ArrayList<>(searched);
    for (int cut = alphas.length - 1; cut >= 0 && !proofs.isEmpty(); cut--) {
      List<Extremes> widened = new ArrayList<>();
      for (int slot = 0; slot < response.slots(); slot++) {
        Extremes inner = extremes.get(Math.min(cut + 1, alphas.length - 1)).get(slot);
        widened.add(
            extremes
                .get(cut)
                .get(slot)
                .widen(optimum(cut, Side.LOW, slot), optimum(cut, Side.HIGH, slot))
                .widen(inner.lowest(), inner.highest()));
      }
      extremes.set(cut, widened);
    }
    List<List<ProvenRange>> ranges = new ArrayList<>();
    List<Optional<Interval>> wider = Collections.nCopies(response.slots(), Optional.empty());
    for (int cut = 0; cut < alphas.length; cut++) {
      boolean monotone = isMonotone(cut);
      List<ProvenRange> row = new ArrayList<>();
      for (int slot = 0; slot < response.slots(); slot++) {
        Estimate attained =
            MeasureBounds.capped(extremes.get(cut).get(slot).estimate(), response.ceiling());
        row.add(range(cut, slot, attained, wider.get(slot), monotone));
      }
      wider = row.stream().map(ProvenRange::outer).toList();
      ranges.add(row);
    }
    return ranges;
  }

  private Optimum optimum(int cut, Side side, int slot) {
    BoundProof.Attained attained = proof(cut, side, slot).attained();
    return new Optimum(attained.reading(), attained.point());
  }

  private boolean isMonotone(int cut) {
    List<Interval> box = parameters.box(alphas[cut]);
    int[] free = IntStream.of(response.parameters()).filter(i -> !box.get(i).isPoint()).toArray();
    return free.length > 0 && new Monotonicity(response, box).settles(free);
  }

  /** The outer bounds of a wider cut hold here too, which keeps them nested. */
  private ProvenRange range(
      int cut, int slot, Estimate attained, Optional<Interval> wider, boolean monotone) {
    if (proofs.isEmpty() || Double.isNaN(attained.low())) {
      return new ProvenRange(attained, Optional.empty(), Proof.NONE);
    }
    BoundProof low = proof(cut, Side.LOW, slot);
    BoundProof high = proof(cut, Side.HIGH, slot);
    if (!low.isPossible() || !high.isPossible()) {
      return new ProvenRange(attained, Optional.empty(), Proof.NONE);
    }
    Interval limits = wider.orElse(new Interval(0, response.ceiling()));
    Optional<Interval> outer =
        Optional.of(
                new Interval(
                    Math.min(attained.low(), limits.clamp(low.outer())),
                    Math.max(attained.high(), limits.clamp(high.outer()))))
            .filter(any -> wider.isPresent() || low.isProven() || high.isProven());
    return new ProvenRange(attained, outer, kind(low, high, monotone));
  }

  private static Proof kind(BoundProof low, BoundProof high, boolean monotone) {
    if (!low.hasMet() || !high.hasMet()) {
      return Proof.BUDGET_SPENT;
    }
    if (monotone) {
      return Proof.MONOTONE;
    }
    return low.wasSplit() || high.wasSplit() ? Proof.BRANCH_AND_BOUND : Proof.ENCLOSURE;
  }
}
