package org.toricity.internal.prover.calculus;

import static org.toricity.internal.prover.calculus.Calculus.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.polynomial.PseudoDivision;
import org.toricity.internal.algebra.work.Effort;

/** The rules that add, multiply and divide facts. */
public final class RingRules {
  private final Calculus calculus;
  private final Effort effort;

  RingRules(Calculus calculus) {
    this.calculus = calculus;
    this.effort = calculus.effort();
  }

  /**
   * Adds any multiples of equations to positive multiples of inequalities, or to a positive
   * multiple of one fact {@code p != 0}.
   */
  public Fact combine(List<Fact> from, List<Polynomial> by) {
    List<Term> sum = new ArrayList<>();
    Relation relation = Relation.EQ;
    for (int i = 0; i < from.size(); i++) {
      Fact fact = from.get(i);
      sum.addAll(times(by.get(i), fact.polynomial()).terms());
      if (!fact.isEquation()) {
        require(by.get(i).isConstant() && by.get(i).constantTerm().signum() > 0);
        require(relation == Relation.EQ || (relation != Relation.NE && fact.isInequality()));
        relation = relation == Relation.GT ? relation : fact.relation();
      }
    }
    Fact.Step step = calculus.step("combine", from, Map.of("by", List.copyOf(by)));
    return calculus.conclude(Polynomial.of(sum), relation, Domain.COMPLEX, step);
  }

  /** Multiplies an equation by a polynomial. */
  public Fact multiply(Fact equation, Polynomial factor) {
    return combine(List.of(equation), List.of(factor));
  }

  /** Puts 0 for each variable that is said to be zero. */
  public Fact substitute(Fact fact, List<Fact> zeros) {
    require(zeros.stream().allMatch(Fact::isEquation));
    Polynomial rest = fact.polynomial().withZeros(variables(zeros)::get);
    Fact.Step step = calculus.step("substitute", prepend(fact, zeros), Map.of());
    return calculus.conclude(rest, fact.relation(), Domain.COMPLEX, step);
  }

  /** Divides, as often as it goes, by each variable that is said not to be zero. */
  public Fact cancel(Fact fact, List<Fact> nonzero) {
    require(nonzero.stream().allMatch(Fact::excludesZero));
    Monomial content = fact.polynomial().monomialContent();
    Monomial divisor =
        variables(nonzero).stream()
            .mapToObj(variable -> Monomial.of(variable, content.degree(variable)))
            .reduce(Monomial.ONE, Monomial::multiply);
    Domain domain = fact.isInequality() && divisor.degree() > 0 ? Domain.POSITIVE : Domain.COMPLEX;
    Fact.Step step = calculus.step("cancel", prepend(fact, nonzero), Map.of());
    return calculus.conclude(fact.polynomial().divide(divisor), fact.relation(), domain, step);
  }

  /**
   * Pseudo-divides a fact by an equation, as polynomials in one variable.
   *
   * @param lead says that the leading coefficient is not zero, or for an inequality that it is
   *     positive. None is needed for an equation, nor if the coefficient is a positive number.
   */
  public Fact remainder(Fact fact, Fact equation, int variable, Optional<Fact> lead) {
    List<Polynomial> divisor = equation.polynomial().coefficients(variable);
    int degree = divisor.size() - 1;
    Polynomial leading = divisor.get(degree);
    require(equation.isEquation() && degree > 0);
    if (!fact.isEquation() && !leading.primitive().equals(Polynomial.ONE)) {
      Fact known = lead.orElseThrow();
      require(known.excludesZero() && known.polynomial().equals(leading.primitive()));
      require(known.isInequality() || !fact.isInequality());
    }
    effort.spend(fact.polynomial().degree(variable));
    Polynomial rest =
        PseudoDivision.sparse(fact.polynomial(), equation.polynomial(), variable, this::times)
            .remainder();
    List<Fact> from = Stream.concat(Stream.of(fact, equation), lead.stream()).toList();
    Fact.Step step = calculus.step("remainder", from, Map.of("variable", variable));
    return calculus.conclude(rest, fact.relation(), Domain.COMPLEX, step);
  }

  /** Multiplies inequalities, or facts that exclude zero. */
  public Fact product(List<Fact> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    Polynomial product = factors.stream().map(Fact::polynomial).reduce(Polynomial.ONE, this::times);
    boolean nonzero = factors.stream().allMatch(Fact::excludesZero);
    Fact.Step step = calculus.step("product", factors, Map.of());
    if (factors.stream().allMatch(Fact::isInequality)) {
      return calculus.conclude(product, nonzero ? Relation.GT : Relation.GE, Domain.REAL, step);
    }
    require(nonzero);
    return calculus.conclude(product, Relation.NE, Domain.COMPLEX, step);
  }

  /** Divides by what is not zero, and positive if signs matter, if that leaves no remainder. */
  public Optional<Fact> divide(Fact fact, Fact divisor) {
    if (!divisor.excludesZero() || (fact.isInequality() && !divisor.isInequality())) {
      return Optional.empty();
    }
    return quotient(fact.polynomial(), divisor.polynomial())
        .map(
            quotient -> {
              Fact.Step step =
                  calculus.step("divide", List.of(fact, divisor), Map.of("quotient", quotient));
              return calculus.conclude(quotient, fact.relation(), Domain.COMPLEX, step);
            });
  }

  /** Returns the quotient of primitive polynomials, if there is no remainder. */
  public Optional<Polynomial> quotient(Polynomial dividend, Polynomial divisor) {
    List<Term> upper = dividend.terms();
    List<Term> lower = divisor.terms();
    // By Gauss' lemma the first terms, the last terms and any values would divide as integers.
    if (upper.isEmpty()
        || !divides(lower.get(0), upper.get(0))
        || !divides(lower.get(lower.size() - 1), upper.get(upper.size() - 1))
        || !divides(sum(lower, 1), sum(upper, 1))
        || !divides(sum(lower, -1), sum(upper, -1))) {
      return Optional.empty();
    }
    return Division.exact(dividend, divisor, () -> effort.spend(lower.size()));
  }

  private Polynomial times(Polynomial a, Polynomial b) {
    return Costs.multiply(a, b, effort);
  }

  private static boolean divides(Term divisor, Term dividend) {
    return divisor.monomial().divides(dividend.monomial())
        && divides(divisor.coefficient().numerator(), dividend.coefficient().numerator());
  }

  private static boolean divides(BigInteger divisor, BigInteger dividend) {
    return (divisor.signum() == 0 ? dividend : dividend.remainder(divisor)).signum() == 0;
  }

  /** Returns the value where all variables are 1, or all are -1. */
  private static BigInteger sum(List<Term> terms, int sign) {
    BigInteger sum = BigInteger.ZERO;
    for (Term term : terms) {
      BigInteger coefficient = term.coefficient().numerator();
      sum =
          sign < 0 && term.monomial().degree() % 2 != 0
              ? sum.subtract(coefficient)
              : sum.add(coefficient);
    }
    return sum;
  }

  /** Returns the variables of facts that are each about one variable alone. */
  static BitSet variables(List<Fact> facts) {
    BitSet variables = new BitSet();
    for (Fact fact : facts) {
      require(fact.size() == 1 && fact.polynomial().degree() == 1);
      variables.or(fact.variables());
    }
    return variables;
  }

  private static List<Fact> prepend(Fact first, List<Fact> rest) {
    List<Fact> all = new ArrayList<>(rest);
    all.add(0, first);
    return all;
  }
}
