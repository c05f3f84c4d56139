package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.branch.Substitution;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.SignRules;

/** Binomials in echelon form that hold on a stratum, and on whose zeros all equations hold. */
final class BinomialEchelon {
  private static final int MOST_SHEETS = 16;

  private final Branch branch;
  private final Calculus calculus;

  /** The oldest first: each has no pivot of an earlier one. */
  private final List<Pivot> binomials = new ArrayList<>();

  private BinomialEchelon(Branch branch) {
    this.branch = branch;
    this.calculus = branch.calculus();
  }

  /** Returns the coset of a stratum's solved branch, if its pivots are or reduce to binomials. */
  static Optional<BinomialEchelon> of(Branch branch) {
    BinomialEchelon coset = new BinomialEchelon(branch);
    BitSet later = new BitSet();
    for (int k = branch.pivots().size() - 1; k >= 0; k--) {
      Pivot pivot = branch.pivots().get(k);
      Pivot binomial = new Pivot(pivot.variable(), branch.calculus().closure(coset.shorten(pivot)));
      if (binomial.equation().size() != 2
          || binomial.degree() == 0
          || later.get(pivot.variable())) {
        return Optional.empty();
      }
      later.or(binomial.equation().variables());
      coset.binomials.add(0, binomial);
    }
    // Binomial pivots multiply by monomials alone, so then no equation can have been lost.
    boolean plain = branch.pivots().stream().allMatch(pivot -> pivot.equation().size() == 2);
    return plain || coset.solvesAllEquations() ? Optional.of(coset) : Optional.empty();
  }

  /** Returns the binomials, each with no pivot of an earlier one. */
  List<Pivot> binomials() {
    return binomials;
  }

  /** Whether all points of the coset in a domain are sure to lie in V. */
  boolean liesInV(Domain domain) {
    PolynomialSystem system = calculus.system();
    return IntStream.range(0, system.inequalities().size())
            .allMatch(i -> holds(calculus.inequality(i), domain))
        && system.denominators().stream().allMatch(denominator -> avoids(denominator, domain));
  }

  private Fact shorten(Pivot pivot) {
    if (pivot.equation().size() == 2) {
      return pivot.equation();
    }
    Fact reduced = reduce(pivot.equation());
    return pivot
        .safeguard()
        .map(this::reduce)
        .filter(lead -> lead.size() > 1)
        .flatMap(lead -> calculus.ring().divide(reduced, lead))
        .orElse(reduced);
  }

  private boolean solvesAllEquations() {
    return IntStream.range(0, calculus.system().equations().size())
        .allMatch(i -> reduce(calculus.equation(i)).size() == 0);
  }

  private boolean holds(Fact inequality, Domain domain) {
    if (SignRules.isTermwiseNonNegative(inequality.polynomial(), domain)) {
      return true;
    }
    // The reduction keeps signs only over the branch's domain, and parities only on one sheet.
    Polynomial reduced = reduce(inequality).polynomial();
    return reduced.isZero()
        || (branch.domain().contains(domain)
            && (domain == Domain.POSITIVE || sheets() == 1)
            && SignRules.isTermwiseNonNegative(reduced, domain));
  }

  /** Whether a polynomial is zero on no component of the coset that meets the domain. */
  private boolean avoids(Polynomial denominator, Domain domain) {
    Polynomial reduced = reduce(calculus.assumeNonzero(denominator)).polynomial();
    if (domain == Domain.POSITIVE && SignRules.termwiseSign(reduced, domain) != 0) {
      return true;
    }
    // Euclid seeks an equation of the pole in the free variables alone, which no component obeys.
    Fact pole = calculus.assumeZero(reduced);
    for (Pivot binomial : binomials) {
      Fact dividend = binomial.equation();
      while (pole.variables().get(binomial.variable()) && sheets() <= MOST_SHEETS) {
        Fact remainder =
            calculus.ring().remainder(dividend, pole, binomial.variable(), Optional.empty());
        dividend = pole;
        pole = branch.pattern().apply(remainder);
      }
      if (pole.variables().get(binomial.variable())) {
        return false;
      }
    }
    return pole.size() > 0;
  }

  /** Returns how many complex points lie over given values of the free variables. */
  private double sheets() {
    return binomials.stream().mapToDouble(Pivot::degree).reduce(1, (a, b) -> a * b);
  }

  /** Returns a monomial multiple of a fact, modulo the binomials, with no pivot to spare. */
  private Fact reduce(Fact fact) {
    Fact reduced = branch.pattern().apply(fact);
    for (Pivot binomial : binomials) {
      if (reduced.variables().get(binomial.variable())) {
        reduced =
            branch.pattern().apply(new Substitution(branch, binomial).apply(reduced).orElseThrow());
      }
    }
    return reduced;
  }
}
