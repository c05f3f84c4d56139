package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.BitSet;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** The rules that use the order of the real numbers. */
final class SignInferences {
  private SignInferences() {}

  /** A sum of terms that are not negative is not, and is positive if one of them is not zero. */
  static Line sign(Polynomial polynomial, List<Line> from) throws Rejection {
    BitSet nonzero = RingInferences.variables(from, Line::excludesZero);
    boolean strict = !polynomial.withZeros(variable -> !nonzero.get(variable)).isZero();
    return Line.of(polynomial, strict ? Relation.GT : Relation.GE, termwise(polynomial), from);
  }

  /** If minus a sum of terms that are not negative is at least zero, then each term is zero. */
  static Line term(Line line, Json index) throws Rejection {
    require(line.relation() != Relation.NE, "the line says nothing of its sign");
    Polynomial sum = line.polynomial().negate();
    Monomial monomial = sum.terms().get(index.index(sum.size())).monomial();
    return Line.of(
        Polynomial.of(Rational.ONE, monomial), Relation.EQ, termwise(sum), List.of(line));
  }

  /** The square of a real number is not negative, and is positive if the number is not zero. */
  static Line square(Polynomial base, List<Line> from) throws Rejection {
    for (Line line : from) {
      require(line.excludesZero() && line.polynomial().equals(base), "the base may be zero");
    }
    return Line.of(
        WorkLimits.power(base, 2), from.isEmpty() ? Relation.GE : Relation.GT, Domain.REAL, from);
  }

  /** What is neither negative nor zero is positive. */
  static Line strict(List<Line> from) throws Rejection {
    Polynomial polynomial = from.get(0).polynomial();
    require(from.get(0).isInequality() && from.get(1).excludesZero(), "wrong relations");
    require(polynomial.equals(from.get(1).polynomial()), "the polynomials differ");
    return Line.of(polynomial, Relation.GT, Domain.REAL, from);
  }

  /** Lines in one variable that have no real solution are absurd. */
  static Line roots(List<Line> from, List<Rational> cuts) throws Rejection {
    require(RealLine.solutionsAtMost(from, cuts) == 0, "the lines may have a real solution");
    return Line.of(Polynomial.ONE, Relation.EQ, Domain.REAL, from);
  }

  /** Returns the largest domain on which no term is negative. */
  private static Domain termwise(Polynomial polynomial) throws Rejection {
    Domain domain = Domain.REAL;
    for (Term term : polynomial.terms()) {
      require(term.coefficient().signum() > 0, "a term has the wrong sign");
      Monomial monomial = term.monomial();
      if (monomial.anyVariable(variable -> monomial.degree(variable) % 2 != 0)) {
        domain = Domain.POSITIVE;
      }
    }
    return domain;
  }
}
