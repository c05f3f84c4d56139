package org.toricity.internal.prover;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pattern;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.SignRules;

/** Where the real points of a coset lie: its binomials as linear equations in signs, modulo 2. */
final class Orthants {
  /** A product of binomials: the variables with odd exponents must multiply to a given sign. */
  private static final class Row {
    final BitSet odd = new BitSet();
    final BitSet factors = new BitSet();
    boolean negative;

    void multiply(Row other) {
      odd.xor(other.odd);
      factors.xor(other.factors);
      negative ^= other.negative;
    }
  }

  private final Branch branch;
  private final List<Fact> binomials;
  private final NavigableMap<Integer, Row> byLeastVariable = new TreeMap<>();
  private final BitSet unsolvable = new BitSet();

  /** Takes binomials whose variables are not zero. */
  Orthants(Branch branch, List<Fact> binomials) {
    this.branch = branch;
    this.binomials = binomials;
    if (binomials.stream().anyMatch(Orthants::isNegative)) {
      for (int k = 0; k < binomials.size() && unsolvable.isEmpty(); k++) {
        add(k);
      }
    }
  }

  /** Returns the absurdity of the binomials over a domain in which they have no solution. */
  Optional<Fact> absurdity(Domain domain) {
    Optional<Fact> oneSigned =
        switch (domain) {
          case COMPLEX -> Optional.empty();
          case REAL -> unsolvable.stream().mapToObj(binomials::get).reduce(this::multiply);
          case POSITIVE -> binomials.stream().filter(Orthants::isNegative).findFirst();
        };
    return oneSigned.map(this::refute);
  }

  /** Returns the negative coordinates of a real point, if there is one. */
  List<Integer> negative() {
    BitSet negative = new BitSet();
    byLeastVariable
        .descendingMap()
        .forEach(
            (variable, row) ->
                negative.set(
                    variable,
                    row.negative ^ (row.odd.stream().filter(negative::get).count() % 2 != 0)));
    return negative.stream().boxed().toList();
  }

  private void add(int index) {
    Row row = new Row();
    row.factors.set(index);
    row.negative = isNegative(binomials.get(index));
    for (Term term : binomials.get(index).polynomial().terms()) {
      Pattern.variables(term.monomial())
          .filter(x -> term.monomial().degree(x) % 2 != 0)
          .forEach(row.odd::flip);
    }
    while (!row.odd.isEmpty()) {
      branch.calculus().effort().spend(1);
      Row earlier = byLeastVariable.putIfAbsent(row.odd.nextSetBit(0), row);
      if (earlier == null) {
        return;
      }
      row.multiply(earlier);
    }
    if (row.negative) {
      unsolvable.or(row.factors);
    }
  }

  /** From {@code a = b} and {@code c = d} follows {@code a c = b d}. */
  private Fact multiply(Fact first, Fact second) {
    Polynomial c = Polynomial.of(second.polynomial().terms().subList(0, 1));
    Polynomial b = Polynomial.of(first.polynomial().terms().subList(1, 2)).negate();
    return branch
        .pattern()
        .apply(branch.calculus().ring().combine(List.of(first, second), List.of(c, b)));
  }

  private Fact refute(Fact oneSigned) {
    Calculus calculus = branch.calculus();
    Rational sign = Rational.of(-oneSigned.polynomial().leadingTerm().coefficient().signum());
    Fact negative = calculus.ring().multiply(oneSigned, Polynomial.constant(sign));
    return branch.pattern().apply(calculus.signs().terms(negative).get(0));
  }

  /** Whether the binomial says that a quotient of monomials is negative. */
  private static boolean isNegative(Fact binomial) {
    return SignRules.termwiseSign(binomial.polynomial(), Domain.POSITIVE) != 0;
  }
}
