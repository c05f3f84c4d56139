package org.toricity.internal.algebra.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Formula.And;
import org.toricity.api.Formula.Atom;
import org.toricity.api.Formula.Or;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.polynomial.Polynomials;

/**
 * The matrices of the existential sentences in Algorithms 4 and 5 of arXiv 1910.04100. A formula
 * about several points has unknown {@code i} of point {@code k} at {@code k*n + i}. Any other
 * variable of the system is a parameter, which all points share.
 */
public final class Sentences implements CosetQuestions {
  private final PolynomialSystem system;
  private final Domain domain;
  private final Set<Integer> support;

  /** Takes a system in which the vanishing variables are zero, and its other unknowns. */
  public Sentences(PolynomialSystem system, Domain domain, Set<Integer> support) {
    this.system = system;
    this.domain = domain;
    this.support = new TreeSet<>(support);
  }

  @Override
  public Set<Integer> support() {
    return Collections.unmodifiableSet(support);
  }

  /** There is a solution, and so a point of V, at which these and all denominators are non-zero. */
  @Override
  public Formula point(Set<Integer> nonZero) {
    return new And(regularSolution(0, nonZero));
  }

  /** There is a solution at which these variables are non-zero and some denominator is zero. */
  @Override
  public Formula pole(Set<Integer> nonZero) {
    if (system.denominators().isEmpty()) {
      return Formula.FALSE;
    }
    List<Formula> conditions = solution(0, nonZero);
    conditions.add(new Or(atoms(system.denominators(), 0, Relation.EQ)));
    return new And(conditions);
  }

  @Override
  public boolean isSquare() {
    return system.equations().stream().filter(p -> !p.isZero()).count() >= support.size();
  }

  @Override
  public Formula twoPoints(int exponent) {
    List<Polynomial> differences =
        support.stream()
            .map(
                i ->
                    Polynomial.variable(i)
                        .pow(exponent)
                        .subtract(Polynomial.variable(system.size() + i).pow(exponent)))
            .toList();
    List<Formula> conditions = regularSolution(0, support);
    conditions.addAll(regularSolution(1, support));
    conditions.add(new Or(atoms(differences, 0, Relation.NE)));
    return new And(conditions);
  }

  @Override
  public Formula atOnes() {
    return Formulas.constant(
        system.equations().stream().allMatch(p -> p.evaluate(i -> Rational.ONE).isZero())
            && system.inequalities().stream()
                .allMatch(p -> p.evaluate(i -> Rational.ONE).signum() >= 0));
  }

  /**
   * Returns formulas, the cheapest first, that each refute the coset property and that are all
   * false only if it holds. A non-empty set is a coset exactly when it is closed under a·b/c; and,
   * by the paper's characterization of cosets, when for one of its points g it is closed under
   * g·g/a and a·b/g.
   */
  @Override
  public List<Formula> counterexamplesToClosure(Optional<List<Rational>> rationalPoint) {
    IntFunction<Term> a = unknown(0);
    IntFunction<Term> b = unknown(1);
    if (rationalPoint.isEmpty()) {
      return List.of(escape(2, a, a, b), escape(3, a, b, unknown(2)));
    }
    IntFunction<Term> g = i -> new Term(rationalPoint.get().get(i), Monomial.ONE);
    return List.of(escape(1, a, a, g), escape(1, g, g, a), escape(2, a, b, g));
  }

  /** Some unknown points lie in V*, and the point a·b/c that is made of them does not. */
  private Formula escape(
      int points, IntFunction<Term> a, IntFunction<Term> b, IntFunction<Term> c) {
    IntFunction<Term> product = i -> a.apply(i).multiply(b.apply(i));
    List<Formula> violations = new ArrayList<>();
    for (Polynomial equation : system.equations()) {
      // The solutions of a binomial are closed under a·b/c, so it cannot be the one that fails.
      if (Polynomials.coefficients(equation, support::contains).size() > 2) {
        violations.add(new Atom(cleared(equation, product, c, 1), Relation.NE));
      }
    }
    int multiple = domain == Domain.POSITIVE ? 1 : 2;
    for (Polynomial inequality : system.inequalities()) {
      violations.add(new Atom(cleared(inequality, product, c, multiple), Relation.LT));
    }
    if (violations.isEmpty()) {
      return Formula.FALSE;
    }
    List<Formula> conditions = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      conditions.addAll(regularSolution(point, support));
    }
    conditions.add(new Or(violations));
    return new And(conditions);
  }

  /**
   * Returns a polynomial at the point above/below, times the least powers of below's coordinates
   * that clear the fractions and have exponents divisible by a number. Even ones keep the sign.
   */
  private Polynomial cleared(
      Polynomial polynomial, IntFunction<Term> above, IntFunction<Term> below, int multiple) {
    Map<Integer, Integer> degrees = new TreeMap<>();
    polynomial.variables().stream()
        .filter(support::contains)
        .forEach(i -> degrees.put(i, (polynomial.degree(i) + multiple - 1) / multiple * multiple));
    List<Term> terms = new ArrayList<>();
    for (Term term : polynomial.terms()) {
      Term image = new Term(term.coefficient(), Monomial.ONE);
      Monomial parameters = term.monomial();
      for (var entry : degrees.entrySet()) {
        int variable = entry.getKey();
        int exponent = term.monomial().degree(variable);
        parameters = parameters.divide(Monomial.of(variable, exponent));
        image =
            image
                .multiply(power(above.apply(variable), exponent))
                .multiply(power(below.apply(variable), entry.getValue() - exponent));
      }
      terms.add(image.multiply(new Term(Rational.ONE, parameters)));
    }
    return Polynomial.of(terms).primitive();
  }

  private static Term power(Term base, int exponent) {
    return new Term(base.coefficient().pow(exponent), base.monomial().pow(exponent));
  }

  private IntFunction<Term> unknown(int point) {
    return i -> new Term(Rational.ONE, Monomial.of(point * system.size() + i, 1));
  }

  private List<Formula> regularSolution(int point, Set<Integer> nonZero) {
    List<Formula> conditions = solution(point, nonZero);
    conditions.addAll(atoms(system.denominators(), point, Relation.NE));
    return conditions;
  }

  /** The paper's operator Φ, with the signs that the domain and the non-zero variables demand. */
  private List<Formula> solution(int point, Set<Integer> nonZero) {
    List<Formula> conditions = atoms(system.equations(), point, Relation.EQ);
    conditions.addAll(atoms(system.inequalities(), point, Relation.GE));
    for (int variable : support) {
      Polynomial coordinate = Polynomial.variable(point * system.size() + variable);
      if (domain == Domain.POSITIVE) {
        conditions.add(
            new Atom(coordinate, nonZero.contains(variable) ? Relation.GT : Relation.GE));
      } else if (nonZero.contains(variable)) {
        conditions.add(new Atom(coordinate, Relation.NE));
      }
    }
    return conditions;
  }

  private List<Formula> atoms(List<Polynomial> polynomials, int point, Relation relation) {
    List<Formula> atoms = new ArrayList<>();
    for (Polynomial polynomial : polynomials) {
      atoms.add(
          new Atom(
              polynomial.rename(i -> support.contains(i) ? point * system.size() + i : i),
              relation));
    }
    return atoms;
  }
}
