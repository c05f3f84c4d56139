package org.toricity.internal.parametric.conditions;

import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;

/**
 * A binomial solved for an unknown of degree one: {@code unknown = (p * above) / (q * below)}.
 * Where p and q are not zero, its solutions are a coset that the other unknowns parametrize, so a
 * subset is a coset exactly when its projection to them is.
 */
record BinomialSubstitution(
    int unknown, Polynomial p, Monomial above, Polynomial q, Monomial below) {
  /** Solves a binomial whose two coefficients cannot both be zero, if some unknown allows it. */
  static Optional<BinomialSubstitution> of(ParametricRow row, Units units) {
    if (row.size() != 2 || row.terms().values().stream().noneMatch(units::contains)) {
      return Optional.empty();
    }
    Monomial first = row.terms().firstKey();
    Monomial last = row.terms().lastKey();
    return solve(row, first, last).or(() -> solve(row, last, first));
  }

  private static Optional<BinomialSubstitution> solve(
      ParametricRow row, Monomial left, Monomial right) {
    return row.unknowns().stream()
        .filter(x -> left.degree(x) == 1 && right.degree(x) == 0)
        .mapToObj(
            x ->
                new BinomialSubstitution(
                    x,
                    row.coefficient(right).negate(),
                    right,
                    row.coefficient(left),
                    left.divide(Monomial.of(x, 1))))
        .findFirst();
  }

  /** Returns the condition under which the binomial has solutions with no zero coordinate. */
  Formula solvable(Domain domain) {
    Polynomial product =
        Positivity.sign(q) != 0 ? p.multiply(Rational.of(Positivity.sign(q))) : p.multiply(q);
    return new Formula.Atom(product, domain == Domain.POSITIVE ? Relation.GT : Relation.NE);
  }

  /** Returns a bound on the weight of the image of a row. */
  double cost(ParametricRow row) {
    return row.weight() * Math.pow(Math.max(p.size(), q.size()), row.degree(unknown));
  }

  /** Returns the image of a row, cleared of fractions. */
  ParametricRow apply(ParametricRow row) {
    int degree = row.degree(unknown);
    return row.map(
        m ->
            m.divide(Monomial.of(unknown, m.degree(unknown)))
                .multiply(above.pow(m.degree(unknown)))
                .multiply(below.pow(degree - m.degree(unknown))),
        m ->
            row.coefficient(m)
                .multiply(p.pow(m.degree(unknown)))
                .multiply(q.pow(degree - m.degree(unknown))));
  }
}
