package org.toricity.internal.prover;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;

/** Settles one open variable: refutes that it is non-zero, or finds a point at which it is. */
final class VariableSearch implements CaseSearch.Visitor {
  /** A search stops after so many zero patterns that it can neither refute nor find a point on. */
  private final int patience;

  private final FactConclusions conclusions;
  private final PointFinder finder;

  private final int variable;
  private int failures;

  VariableSearch(FactConclusions conclusions, PointFinder finder, int variable, int patience) {
    this.conclusions = conclusions;
    this.finder = finder;

    this.variable = variable;
    this.patience = patience;
  }

  /** Returns {@code x = 0}, if the search refutes the opposite. It reports the points it meets. */
  Optional<Fact> run(Branch root, WuElimination elimination, Support support) {
    Calculus calculus = root.calculus();
    Fact nonzero = calculus.assumeNonzero(Polynomial.variable(variable));
    return new CaseSearch(elimination, support, this)
        .refute(CaseSearch.with(root, nonzero), calculus.system().denominators())
        .map(absurd -> zero(calculus, absurd, nonzero));
  }

  /** Returns {@code x = 0} from an absurdity that rests on nothing, or on the opposite alone. */
  static Fact zero(Calculus calculus, Fact absurd, Fact nonzero) {
    // Cancelling leaves a constant as it is, but makes it rest on the assumption.
    Fact resting =
        absurd.restsOn(nonzero) ? absurd : calculus.ring().cancel(absurd, List.of(nonzero));

    return calculus.discharge(resting, nonzero);
  }

  @Override
  public boolean atSolved(Branch branch) {
    return accept(RationalPoints.find(branch, support -> support.contains(variable)));
  }

  @Override
  public boolean atPattern(Branch branch) {
    return accept(finder.find(zeros(branch))) || ++failures >= patience;
  }

  private boolean accept(Optional<Finding.Kept> point) {
    point
        .filter(
            kept ->
                !conclusions.reporter().known().kept(kept.domain()).containsAll(kept.variables()))
        .ifPresent(conclusions.reporter());
    return !conclusions.reporter().isOpen(variable);
  }

  /** Returns the zero variables, and those that a pivot equates to a multiple of one. */
  static Set<Integer> zeros(Branch branch) {
    Set<Integer> zeros = new TreeSet<>();
    IntStream.range(0, branch.calculus().system().size())
        .filter(branch.pattern()::isZero)
        .forEach(zeros::add);
    for (int k = branch.pivots().size() - 1; k >= 0; k--) {
      Pivot pivot = branch.pivots().get(k);
      if (pivot.equation().polynomial().withZeros(zeros::contains).size() == 1) {
        zeros.add(pivot.variable());
      }
    }
    return zeros;
  }
}
