package org.upstate.engine.internal.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.gamma.Erfc;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Law;

/**
 * The failures of repaired assets as a Poisson process with the mean (t / scale)^shape, and
 * Laplace's test for a trend in them. The likelihood is that of a Weibull law whose failures end no
 * life.
 *
 * <p>L. H. Crow, "Reliability analysis for complex, repairable systems", in <i>Reliability and
 * Biometry</i>, SIAM, 379-410, 1974. H. Ascher and H. Feingold, <i>Repairable Systems
 * Reliability</i>, Marcel Dekker, 1984.
 */
public record PowerLawProcess(List<Asset> assets) {
  /**
   * One asset, watched from new.
   *
   * @param failures at known ages, none of them after the end
   * @param endsAtFailure whether the watch ended because of its last failure
   */
  public record Asset(List<Lifetime> failures, double end, boolean endsAtFailure) {}

  /**
   * The fit, whose shape and scale are those of the process.
   *
   * @throws UpstateException with the reason, if the failures cannot determine it
   */
  public LifeFit fit(double confidence, Monitor monitor) {
    List<Lifetime> rows = new ArrayList<>();
    assets.forEach(asset -> rows.addAll(asset.failures()));
    double longest = assets.stream().mapToDouble(Asset::end).max().orElse(0);
    if (LifeFit.failures(rows) < 2) {
      throw new UpstateException(
          rows.isEmpty() ? "No asset has failed." : "One failure cannot show a trend.");
    }
    if (rows.stream().allMatch(row -> row.to() == longest)) {
      throw new UpstateException(
          "All failures have the identical age, which ends the watch. That shows no trend.");
    }
    assets.forEach(asset -> rows.add(new Lifetime(asset.end(), Double.POSITIVE_INFINITY, 1)));
    return new LifeFit(Law.WEIBULL, rows, true, confidence, monitor);
  }

  /** U = sum(t - T/2) / sqrt(sum(T^2 / 12)), or NaN if every failure ended a watch. */
  public double laplace() {
    double sum = 0;
    double variance = 0;
    for (Asset asset : assets) {
      double ending = asset.endsAtFailure() ? 1 : 0;
      double half = asset.end() / 2;
      sum -= ending * half;
      for (Lifetime failure : asset.failures()) {
        sum += failure.count() * (failure.to() - half);
      }
      variance += (LifeFit.failures(asset.failures()) - ending) * half * half / 3;
    }
    return variance > 0 ? sum / Math.sqrt(variance) : Double.NaN;
  }

  /** The chance of a U as far from 0, on either side, if there is no trend. */
  public double pValue() {
    return Erfc.value(Math.abs(laplace()) / Math.sqrt(2));
  }

  /** Nelson's estimate of the mean failures of an asset, at each age at which one failed. */
  public List<PlottingPosition> meanFailures() {
    Map<Double, Double> failed = new TreeMap<>();
    for (Asset asset : assets) {
      asset.failures().forEach(row -> failed.merge(row.to(), row.count(), Double::sum));
    }
    double[] ends = assets.stream().mapToDouble(Asset::end).toArray();
    Arrays.sort(ends);
    List<PlottingPosition> positions = new ArrayList<>();
    int gone = 0;
    double mean = 0;
    for (Map.Entry<Double, Double> at : failed.entrySet()) {
      while (ends[gone] < at.getKey()) {
        gone++;
      }
      mean += at.getValue() / (ends.length - gone);
      positions.add(new PlottingPosition(at.getKey(), mean));
    }
    return positions;
  }
}
