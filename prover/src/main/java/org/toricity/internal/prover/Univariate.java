package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.RealSolutions;
import org.toricity.internal.prover.calculus.RingRules;

/** The facts of a branch that are in the same one variable as an equation. */
final class Univariate {
  /** A greatest common divisor, and a shift of the variable, take time quadratic in the degree. */
  private static final int HIGHEST_DEGREE = 400;

  /** With few terms, Descartes' rule often needs neither. The degree then only costs memory. */
  private static final int HIGHEST_SPARSE_DEGREE = 100_000;

  private final Branch branch;
  private final List<Fact> facts = new ArrayList<>();
  private final int variable;

  private Univariate(Branch branch, Fact equation, List<Fact> conditions) {
    this.branch = branch;
    this.variable = equation.variables().nextSetBit(0);
    facts.add(equation);
    if (branch.domain() == Domain.POSITIVE) {
      facts.add(branch.pattern().sign(Polynomial.variable(variable)));
    }
    conditions.stream()
        .filter(condition -> condition.variables().equals(equation.variables()))
        .filter(condition -> condition.polynomial().degree() <= HIGHEST_DEGREE)
        .filter(condition -> branch.pattern().evidentSign(condition.polynomial()) == 0)
        .forEach(facts::add);
  }

  /**
   * Collects the facts, if the equation has one variable and a degree above 1 that is within reach.
   */
  static Optional<Univariate> of(Branch branch, Fact equation, List<Fact> conditions) {
    int degree = equation.polynomial().degree();
    return equation.variables().cardinality() == 1
            && degree > 1
            && degree
                <= (equation.size() <= HIGHEST_DEGREE ? HIGHEST_SPARSE_DEGREE : HIGHEST_DEGREE)
        ? Optional.of(new Univariate(branch, equation, conditions))
        : Optional.empty();
  }

  int variable() {
    return variable;
  }

  /**
   * Returns a proper factor of the equation that has its multiple roots, or a condition's zeros.
   */
  Optional<Polynomial> sharedFactor() {
    if (facts.get(0).polynomial().degree() > HIGHEST_DEGREE) {
      return Optional.empty();
    }
    Effort effort = branch.calculus().effort();
    IntPolynomial equation = IntPolynomial.of(facts.get(0).polynomial());
    for (Fact fact : facts) {
      effort.spend((long) equation.degree() * fact.size());
      IntPolynomial other =
          fact.isEquation() ? equation.derivative() : IntPolynomial.of(fact.polynomial());
      IntPolynomial common = equation.gcd(other, effort.budget());
      if (common.degree() > 0 && common.degree() < equation.degree()) {
        return Optional.of(common.toPolynomial(variable));
      }
    }
    return Optional.empty();
  }

  /**
   * Counts the real solutions of the equation and the inequalities. A shared factor may prevent
   * that.
   */
  Optional<RealSolutions> solutions() {
    Fact equation = facts.get(0);
    RingRules ring = branch.calculus().ring();
    List<Fact> telling = new ArrayList<>(List.of(equation));
    facts.stream()
        .filter(Fact::isInequality)
        .filter(fact -> ring.quotient(fact.polynomial(), equation.polynomial()).isEmpty())
        .forEach(telling::add);
    return RealSolutions.of(telling, branch.calculus().effort());
  }
}
