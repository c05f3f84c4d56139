package org.toricity.internal.nativeqe.vs;

import java.util.List;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.polynomial.PseudoDivision;

/**
 * A root of a linear or quadratic polynomial, which can be put into atoms without being written
 * down. All that it says holds under its {@link #guard}.
 *
 * @param polynomial the polynomial
 * @param variable its variable
 * @param slope for a quadratic, the sign of the derivative at the root; 0 for a linear polynomial
 */
record RootExpression(Polynomial polynomial, int variable, int slope) {
  /** Returns the condition for the root to exist. */
  Formula guard() {
    List<Polynomial> c = polynomial.coefficients(variable);
    Formula degree = SignSet.NON_ZERO.atom(c.get(c.size() - 1));
    return slope == 0 ? degree : Formulas.and(degree, SignSet.NON_NEGATIVE.atom(discriminant()));
  }

  /** Returns the guard, without the discriminant if the outer coefficients differ in sign. */
  Formula guard(Conjunction context) {
    return slope != 0 && hasTwoRoots(context) ? Formula.TRUE : guard();
  }

  boolean hasTwoRoots(Conjunction context) {
    List<Polynomial> c = polynomial.coefficients(variable);
    return context.signs(c.get(0)).times(context.signs(c.get(2))) == SignSet.NEGATIVE;
  }

  Polynomial discriminant() {
    List<Polynomial> c = polynomial.coefficients(variable);
    return c.get(1).pow(2).subtract(c.get(0).multiply(c.get(2)).multiply(Rational.of(4)));
  }

  /** Returns the condition for another polynomial to have one of some signs at the root. */
  Formula substitute(Polynomial other, SignSet signs, Conjunction context) {
    Polynomial lead = Polynomials.leading(polynomial, variable);
    PseudoDivision division = PseudoDivision.full(other, polynomial, variable, context.budget);
    Polynomial rest = division.remainder();
    int exponent = division.tops().size();
    if (rest.degree(variable) == 0) {
      return signs.atom(context.withSignOfQuotient(rest, lead, exponent, signs));
    }
    // At the root (-b + slope sqrt D) / 2a, the value of u x + v is (A + B sqrt D) / 2a.
    List<Polynomial> c = polynomial.coefficients(variable);
    Polynomial v = rest.coefficients(variable).get(0);
    Polynomial u = rest.coefficients(variable).get(1);
    Polynomial rational = rationalPart(rest);
    Polynomial radical = u.multiply(Rational.of(slope));
    Polynomial resultant =
        v.multiply(lead.multiply(v).subtract(c.get(1).multiply(u)))
            .add(c.get(0).multiply(u.pow(2)));
    return sign(
        context.withSignOfQuotient(rational, lead, exponent + 1, signs),
        context.withSignOfQuotient(radical, lead, exponent + 1, signs),
        context.withSignOfQuotient(resultant, lead, 1, SignSet.POSITIVE),
        signs);
  }

  /** Returns the condition for another polynomial not to be zero at both roots of a quadratic. */
  Formula nonZeroAtEither(Polynomial other, Conjunction context) {
    Polynomial rest = PseudoDivision.full(other, polynomial, variable, context.budget).remainder();
    if (rest.degree(variable) == 0) {
      return SignSet.NON_ZERO.atom(rest);
    }
    Formula slanted = SignSet.NON_ZERO.atom(rest.coefficients(variable).get(1));
    return hasTwoRoots(context)
        ? Formulas.or(slanted, SignSet.NON_ZERO.atom(rest.coefficients(variable).get(0)))
        : Formulas.or(
            SignSet.NON_ZERO.atom(rationalPart(rest)),
            Formulas.and(slanted, SignSet.NON_ZERO.atom(discriminant())));
  }

  private Polynomial rationalPart(Polynomial linear) {
    List<Polynomial> c = polynomial.coefficients(variable);
    List<Polynomial> l = linear.coefficients(variable);
    return c.get(2)
        .multiply(l.get(0))
        .multiply(Rational.of(2))
        .subtract(c.get(1).multiply(l.get(1)));
  }

  /** Returns the condition on the sign of {@code a + b sqrt D}; the norm is {@code a^2 - b^2 D}. */
  private static Formula sign(Polynomial a, Polynomial b, Polynomial norm, SignSet signs) {
    return switch (signs) {
      case ZERO ->
          Formulas.and(
              SignSet.ZERO.atom(norm),
              Formulas.or(
                  Formulas.and(SignSet.NON_NEGATIVE.atom(a), SignSet.NON_POSITIVE.atom(b)),
                  Formulas.and(SignSet.NON_POSITIVE.atom(a), SignSet.NON_NEGATIVE.atom(b))));
      case NON_POSITIVE ->
          Formulas.or(
              Formulas.and(SignSet.NON_POSITIVE.atom(a), SignSet.NON_NEGATIVE.atom(norm)),
              Formulas.and(SignSet.NON_POSITIVE.atom(b), SignSet.NON_POSITIVE.atom(norm)));
      case NON_NEGATIVE -> sign(a.negate(), b.negate(), norm, SignSet.NON_POSITIVE);
      case NON_ZERO, POSITIVE, NEGATIVE -> sign(a, b, norm, signs.not()).negate();
      case NONE, ANY -> Formulas.constant(signs == SignSet.ANY);
    };
  }
}
