package org.upstate.engine.internal.ugf;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.upstate.engine.Limit;
import org.upstate.engine.internal.LatticeStep;

/**
 * Plans the sum of a parallel block: on a lattice as far as one fits, and pair by pair beyond.
 * Where the levels allow it, n copies take O(log n) sums.
 */
public final class SumPlanner {
  /** A lattice pays while it has at most this many points for each combination of levels. */
  private static final int SPARSEST = 8;

  private final UgfProgram program;

  public SumPlanner(UgfProgram program) {
    this.program = program;
  }

  public UgfTerm sum(List<Operand> operands) {
    // Members with equal levels go together first: m two-state units then have only m + 1 levels.
    Map<DoubleBuffer, List<UgfTerm>> alike = new LinkedHashMap<>();
    for (Operand operand : operands) {
      alike
          .computeIfAbsent(DoubleBuffer.wrap(operand.term().levels), key -> new ArrayList<>())
          .add(copies(operand.term(), operand.count()));
    }
    return add(alike.values().stream().map(this::add).toList());
  }

  /** By doubling, unless the levels multiply so fast that one copy at a time costs less. */
  private UgfTerm copies(UgfTerm term, int count) {
    if (count == 1) {
      return term;
    }
    Limit.LEVELS.check((term.levels.length - 1.0) * count + 1);
    int done = count / 2;
    UgfTerm sum = copies(term, done);
    if (sum.levels.length <= 2.0 * done * term.levels.length
        || lattice(List.of(sum, sum)).isPresent()) {
      sum = add(List.of(sum, sum));
      done *= 2;
    }
    for (; done < count; done++) {
      sum = add(List.of(sum, term));
    }
    return sum;
  }

  private UgfTerm add(List<UgfTerm> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    Optional<LatticeStep> step = lattice(terms);
    if (step.isPresent()) {
      return program.add(id -> LatticeSum.of(id, terms, step.get(), program.monitor));
    }
    Limit.LEVELS.check(1 + terms.stream().mapToDouble(term -> term.levels.length - 1).sum());
    List<UgfTerm> rest = new ArrayList<>(withRoundOnesAdded(terms));
    rest.sort(Comparator.comparingInt(term -> -term.levels.length));
    UgfTerm sum = rest.get(0);
    for (UgfTerm term : rest.subList(1, rest.size())) {
      sum = pair(term, sum);
    }
    return sum;
  }

  /** A few odd levels must not keep the many round ones off a lattice. */
  private List<UgfTerm> withRoundOnesAdded(List<UgfTerm> terms) {
    NavigableMap<Integer, List<UgfTerm>> byDecimals =
        terms.stream()
            .collect(
                Collectors.groupingBy(
                    term -> LatticeStep.decimals(term.levels), TreeMap::new, Collectors.toList()));
    List<UgfTerm> odd = new ArrayList<>();
    while (byDecimals.size() > 1) {
      odd.addAll(byDecimals.pollLastEntry().getValue());
      List<UgfTerm> round = byDecimals.values().stream().flatMap(List::stream).toList();
      if (lattice(round).isPresent()) {
        odd.add(add(round));
        return odd;
      }
    }
    return terms;
  }

  private UgfTerm pair(UgfTerm few, UgfTerm many) {
    double pairs = (double) few.levels.length * many.levels.length;
    program.reserve(pairs);
    double[] levels = PairSum.levels(few, many, program.monitor);
    return program.add(id -> new PairSum(id, levels, few, many, program.monitor));
  }

  private static Optional<LatticeStep> lattice(List<UgfTerm> terms) {
    double combinations =
        terms.stream().mapToDouble(term -> term.levels.length).reduce(1, (a, b) -> a * b);
    double widest = Math.min((double) Limit.LEVELS.most(), SPARSEST * combinations);
    return LatticeStep.of(terms.stream().map(term -> term.levels).toList())
        .filter(step -> terms.stream().mapToLong(t -> LatticeSum.span(t, step)).sum() < widest);
  }
}
