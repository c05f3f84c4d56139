package org.toricity.internal.prover.calculus;

import static org.toricity.internal.prover.calculus.Calculus.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;

/** The rules that use the order of the real numbers. */
public final class SignRules {
  private final Calculus calculus;

  SignRules(Calculus calculus) {
    this.calculus = calculus;
  }

  /** Returns whether no term of a polynomial is negative anywhere in a domain. */
  public static boolean isTermwiseNonNegative(Polynomial polynomial, Domain domain) {
    return termwiseSign(polynomial, domain) > 0 || polynomial.isZero();
  }

  /** Returns 1 if no term is ever negative in a domain, -1 if none is ever positive, else 0. */
  public static int termwiseSign(Polynomial polynomial, Domain domain) {
    if (domain == Domain.COMPLEX || polynomial.isZero()) {
      return 0;
    }
    int sign = polynomial.leadingTerm().coefficient().signum();
    for (Term term : polynomial.terms()) {
      if (term.coefficient().signum() != sign || !isNonNegative(term.monomial(), domain)) {
        return 0;
      }
    }
    return sign;
  }

  /** Returns whether a monomial is negative nowhere in a real domain. */
  public static boolean isNonNegative(Monomial monomial, Domain domain) {
    return domain == Domain.POSITIVE || !monomial.anyVariable(x -> monomial.degree(x) % 2 != 0);
  }

  /** A sum of terms that are not negative is not, and is positive if one of them is not zero. */
  public Fact sign(Polynomial polynomial, List<Fact> nonzero) {
    require(nonzero.stream().allMatch(Fact::excludesZero));
    BitSet variables = RingRules.variables(nonzero);
    boolean strict = !polynomial.withZeros(variable -> !variables.get(variable)).isZero();
    Fact.Step step = calculus.step("sign", nonzero, Map.of("polynomial", polynomial));
    return calculus.conclude(
        polynomial, strict ? Relation.GT : Relation.GE, domain(polynomial), step);
  }

  /** If minus a sum of terms that are not negative is at least zero, then each term is zero. */
  public List<Fact> terms(Fact fact) {
    require(fact.relation() != Relation.NE);
    Domain domain = domain(fact.polynomial().negate());
    List<Fact> zeros = new ArrayList<>();
    for (Term term : fact.polynomial().terms()) {
      Fact.Step step = calculus.step("term", List.of(fact), Map.of("index", zeros.size()));
      zeros.add(
          calculus.conclude(
              Polynomial.of(Rational.ONE, term.monomial()), Relation.EQ, domain, step));
    }
    return zeros;
  }

  /** The square of a real number is not negative, and is positive if the number is not zero. */
  public Fact square(Polynomial base, Optional<Fact> nonzero) {
    require(
        nonzero.stream().allMatch(fact -> fact.excludesZero() && fact.polynomial().equals(base)));
    Polynomial square = Costs.multiply(base, base, calculus.effort());
    Fact.Step step = calculus.step("square", nonzero.stream().toList(), Map.of("polynomial", base));
    return calculus.conclude(
        square, nonzero.isPresent() ? Relation.GT : Relation.GE, Domain.REAL, step);
  }

  /** What is neither negative nor zero is positive. */
  public Fact strict(Fact inequality, Fact nonzero) {
    require(inequality.isInequality() && nonzero.excludesZero());
    require(inequality.polynomial().equals(nonzero.polynomial()));
    Fact.Step step = calculus.step("strict", List.of(inequality, nonzero), Map.of());
    return calculus.conclude(inequality.polynomial(), Relation.GT, Domain.REAL, step);
  }

  /** Facts in one variable that have no real solution are absurd. */
  public Fact roots(RealSolutions none) {
    require(none.count() == 0);
    Fact.Step step = calculus.step("roots", none.facts(), Map.of("cuts", none.cuts()));
    return calculus.conclude(Polynomial.ONE, Relation.EQ, Domain.REAL, step);
  }

  private static Domain domain(Polynomial sum) {
    require(isTermwiseNonNegative(sum, Domain.POSITIVE));
    return isTermwiseNonNegative(sum, Domain.REAL) ? Domain.REAL : Domain.POSITIVE;
  }
}
