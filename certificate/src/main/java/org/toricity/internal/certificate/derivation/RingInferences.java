package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** The rules that add, multiply and divide lines. */
final class RingInferences {
  private RingInferences() {}

  /**
   * Adds any multiples of equations to positive multiples of inequalities, or to a positive
   * multiple of one line {@code p != 0}.
   */
  static Line combine(List<Line> from, List<Polynomial> by) throws Rejection {
    require(from.size() == by.size(), "each premise needs one multiplier");
    List<Term> sum = new ArrayList<>();
    Relation relation = Relation.EQ;
    for (int i = 0; i < from.size(); i++) {
      Line line = from.get(i);
      Polynomial multiplier = by.get(i);
      sum.addAll(WorkLimits.multiply(line.polynomial(), multiplier).terms());
      if (!line.isEquation()) {
        require(
            multiplier.isConstant() && multiplier.constantTerm().signum() > 0,
            "only an equation may be multiplied by anything but a positive number");
        require(
            relation == Relation.EQ || (relation != Relation.NE && line.isInequality()),
            "only equations may be added to a line that is merely non-zero");
        relation = relation == Relation.GT ? relation : line.relation();
      }
    }
    return Line.of(Polynomial.of(sum), relation, Domain.COMPLEX, from);
  }

  /** Puts 0 in the first line for each variable that another says is zero. */
  static Line substitute(Line line, List<Line> from) throws Rejection {
    BitSet zeros = variables(from.subList(1, from.size()), Line::isEquation);
    return Line.of(line.polynomial().withZeros(zeros::get), line.relation(), Domain.COMPLEX, from);
  }

  /**
   * Divides the first line, as often as it goes, by each variable that another says is not zero.
   */
  static Line cancel(Line line, List<Line> from) throws Rejection {
    Monomial content = line.polynomial().monomialContent();
    Polynomial rest = line.polynomial();
    for (int variable :
        variables(from.subList(1, from.size()), Line::excludesZero).stream().toArray()) {
      rest = rest.divide(Monomial.of(variable, content.degree(variable)));
    }
    boolean signMatters = line.isInequality() && !rest.equals(line.polynomial());
    Domain domain = signMatters ? Domain.POSITIVE : Domain.COMPLEX;
    return Line.of(rest, line.relation(), domain, from);
  }

  /**
   * Pseudo-divides the first line by the second, an equation. That multiplies it by a power of the
   * leading coefficient, of which a third line says whatever is needed to keep the relation.
   */
  static Line remainder(List<Line> from, int variable) throws Rejection {
    require(from.size() >= 2 && from.get(1).isEquation(), "expected a line and an equation");
    Line line = from.get(0);
    Polynomial divisor = from.get(1).polynomial();
    int degree = divisor.degree(variable);
    require(degree > 0, "the variable does not occur in the equation");
    Polynomial lead = WorkLimits.coefficients(divisor, variable).get(degree);
    if (!line.isEquation() && !lead.primitive().equals(Polynomial.ONE)) {
      Line known = from.get(from.size() - 1);
      require(known.polynomial().equals(lead.primitive()), "that is not the leading coefficient");
      require(known.excludesZero(), "the leading coefficient may be zero");
      require(known.isInequality() || !line.isInequality(), "the coefficient may be negative");
    }
    Polynomial rest = line.polynomial();
    for (int top = rest.degree(variable); top >= degree; top = rest.degree(variable)) {
      Polynomial shift = Polynomial.of(Rational.ONE, Monomial.of(variable, top - degree));
      Polynomial quotient = WorkLimits.coefficients(rest, variable).get(top).multiply(shift);
      rest = WorkLimits.multiply(rest, lead).subtract(WorkLimits.multiply(quotient, divisor));
    }
    return Line.of(rest, line.relation(), Domain.COMPLEX, from);
  }

  /** Multiplies inequalities, or lines that are not zero. */
  static Line product(List<Line> from) throws Rejection {
    Polynomial product = Polynomial.ONE;
    for (Line line : from) {
      product = WorkLimits.multiply(product, line.polynomial());
    }
    boolean nonzero = from.stream().allMatch(Line::excludesZero);
    if (from.stream().allMatch(Line::isInequality)) {
      return Line.of(product, nonzero ? Relation.GT : Relation.GE, Domain.REAL, from);
    }
    require(nonzero, "the factors are neither all inequalities nor all non-zero");
    return Line.of(product, Relation.NE, Domain.COMPLEX, from);
  }

  /** Divides the first line by the second, which is not zero, and positive if signs matter. */
  static Line divide(List<Line> from, Polynomial quotient) throws Rejection {
    Line line = from.get(0);
    Line divisor = from.get(1);
    require(divisor.excludesZero(), "the divisor may be zero");
    require(divisor.isInequality() || !line.isInequality(), "the divisor may be negative");
    require(
        WorkLimits.multiply(quotient, divisor.polynomial()).equals(line.polynomial()),
        "wrong quotient");
    return Line.of(quotient, line.relation(), Domain.COMPLEX, from);
  }

  /** Returns the variables of lines that each say the same of one variable. */
  static BitSet variables(List<Line> lines, Predicate<Line> says) throws Rejection {
    BitSet variables = new BitSet();
    for (Line line : lines) {
      require(says.test(line), "a premise has the wrong relation");
      variables.set(line.variable());
    }
    return variables;
  }
}
