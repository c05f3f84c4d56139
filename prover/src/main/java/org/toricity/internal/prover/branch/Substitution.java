package org.toricity.internal.prover.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.RingRules;

/** Reduces the facts of a branch by an equation, as polynomials in one variable. */
public final class Substitution {
  /** A condition is dropped when it grows this many times longer than all equations. */
  private static final int LONGEST_CONDITION = 4;

  private static final int LONGEST_QUADRATIC = 30;

  private final Branch branch;
  private final Pivot pivot;
  private final Polynomial lead;
  private final RingRules ring;

  /** Prepares the reduction by a pivot. */
  public Substitution(Branch branch, Pivot pivot) {
    this.branch = branch;
    this.pivot = pivot;
    this.lead = pivot.lead();
    this.ring = branch.calculus().ring();
  }

  /** Returns a fact with each linear pivot put in whose leading coefficient is still non-zero. */
  static Fact throughPivots(Branch branch, Fact fact) {
    Fact reduced = fact;
    for (Pivot pivot : branch.pivots()) {
      if (reduced.variables().get(pivot.variable())) {
        Substitution substitution = new Substitution(branch, pivot);
        reduced = substitution.apply(branch.pattern().apply(reduced)).orElse(reduced);
      }
    }
    return reduced;
  }

  /** Returns whether the leading coefficient is known not to be zero. */
  public boolean isSafe() {
    Monomial content = lead.monomialContent();
    return (branch.pattern().isNonzero(content) && (lead.size() == 1 || condition().isPresent()))
        || branch.pattern().evidentSign(lead) != 0;
  }

  /**
   * Reduces all other facts, and sets the pivot aside if no other equation is left with the
   * variable. The pivot must be {@linkplain #isSafe safe}.
   */
  public void eliminate() {
    eliminate(branch.equations());
  }

  /** The same, where no equation but some has the variable. */
  void eliminate(List<Fact> equations) {
    int variable = pivot.variable();
    List<Fact> old = new ArrayList<>();
    List<Fact> fresh = new ArrayList<>();
    boolean alone = true;
    branch.calculus().effort().spend(equations.size() / 16);
    for (Fact equation : equations) {
      if (equation.variables().get(variable) && !equation.equals(pivot.equation())) {
        Fact remainder = apply(equation).orElseThrow();
        alone &= !remainder.variables().get(variable);
        old.add(equation);
        fresh.add(remainder);
      }
    }
    if (alone) {
      int longest = branch.conditions().isEmpty() ? 0 : LONGEST_CONDITION * (branch.terms() + 50);
      for (Fact condition : branch.conditions()) {
        if (condition.variables().get(variable)) {
          old.add(condition);
          Optional.of(condition)
              .filter(c -> c.size() <= longest)
              .flatMap(this::apply)
              .ifPresent(fresh::add);
        }
      }
      (pivot.degree() == 1 ? ownCondition().flatMap(this::apply) : solvability())
          .ifPresent(fresh::add);
      branch.setAside(
          new Pivot(
              variable, pivot.equation(), lead.size() > 1 ? nonzeroLead() : Optional.empty()));
    }
    branch.replace(old, fresh);
  }

  /** Returns the remainder of a fact, unless that needs more than is known of the coefficient. */
  public Optional<Fact> apply(Fact fact) {
    if (fact.polynomial().degree(pivot.variable()) < pivot.degree()) {
      return Optional.of(fact);
    }
    if (fact.isEquation()) {
      return Optional.of(
          ring.remainder(fact, pivot.equation(), pivot.variable(), Optional.empty()));
    }
    if (lead.isConstant()) {
      return Optional.of(remainder(fact, lead.primitive(), Optional.empty()));
    }
    return (fact.isInequality() ? positiveLead() : nonzeroLead())
        .map(known -> remainder(fact, known.polynomial(), Optional.of(known)));
  }

  /** Divides by that multiple of the equation whose leading coefficient the given fact is about. */
  private Fact remainder(Fact fact, Polynomial wanted, Optional<Fact> known) {
    Fact equation = pivot.equation();
    if (wanted.degree() > lead.degree()) {
      equation = ring.multiply(equation, lead);
    } else if ((known.isEmpty() ? 1 : sign(wanted)) != sign(lead)) {
      equation = ring.multiply(equation, Polynomial.ONE.negate());
    }
    return ring.remainder(fact, equation, pivot.variable(), known);
  }

  /** Returns what is known of the variable itself, unless a binomial makes that say nothing new. */
  private Optional<Fact> ownCondition() {
    Pattern pattern = branch.pattern();
    boolean nonzero = pattern.isNonzero(pivot.variable());
    List<Term> terms = pivot.equation().polynomial().terms();
    if (terms.size() == 2
        && (!nonzero || terms.stream().allMatch(t -> pattern.isNonzero(t.monomial())))) {
      return Optional.empty();
    }
    if (branch.domain() == Domain.POSITIVE && terms.size() > 2) {
      return Optional.of(pattern.sign(Polynomial.variable(pivot.variable())));
    }
    return nonzero ? Optional.of(pattern.fact(pivot.variable())) : Optional.empty();
  }

  /** Returns an inequality without the variable that a real root of a non-linear pivot implies. */
  private Optional<Fact> solvability() {
    Fact equation = pivot.equation();
    if (branch.domain() == Domain.COMPLEX || equation.variables().cardinality() == 1) {
      return Optional.empty();
    }
    Polynomial rest = equation.polynomial().withZeros(x -> x == pivot.variable());
    Polynomial powers = equation.polynomial().subtract(rest);
    Rational sign = Rational.of(branch.pattern().evidentSign(powers));
    if (!sign.isZero()) {
      Fact positive = branch.pattern().sign(powers.multiply(sign));
      Polynomial scale = Polynomial.constant(ratio(powers, positive.polynomial()).abs());
      return Optional.of(
          ring.combine(
              List.of(positive, equation), List.of(scale, Polynomial.constant(sign.negate()))));
    }
    if (pivot.degree() > 2 || equation.size() > LONGEST_QUADRATIC) {
      return Optional.empty();
    }
    // The discriminant of f = a x^2 + b x + c is the square of its derivative, less 4 a f.
    Polynomial derivative = equation.polynomial().derivative(pivot.variable());
    Polynomial scale = Polynomial.constant(ratio(derivative, derivative.primitive()).pow(2));
    Fact square = branch.calculus().signs().square(derivative, Optional.empty());
    return Optional.of(
        ring.combine(List.of(square, equation), List.of(scale, lead.multiply(Rational.of(-4)))));
  }

  private static Rational ratio(Polynomial multiple, Polynomial base) {
    return multiple.leadingTerm().coefficient().divide(base.leadingTerm().coefficient());
  }

  /** Returns that the leading coefficient, or its negative, is not zero. */
  private Optional<Fact> nonzeroLead() {
    Pattern pattern = branch.pattern();
    Monomial content = lead.monomialContent();
    if (pattern.isNonzero(content) && (lead.size() == 1 || condition().isPresent())) {
      List<Fact> factors = new ArrayList<>(condition().stream().toList());
      if (content.degree() > 0) {
        factors.add(pattern.nonzero(content));
      }
      return Optional.of(ring.product(factors));
    }
    return evidentLead();
  }

  /** Returns that the leading coefficient, its negative or its square is positive. */
  private Optional<Fact> positiveLead() {
    Monomial content = lead.monomialContent();
    Polynomial monomial = Polynomial.of(Rational.ONE, content);
    return evidentLead()
        .or(
            () ->
                condition()
                    .filter(c -> c.isInequality() && branch.pattern().evidentSign(monomial) > 0)
                    .map(c -> ring.product(List.of(c, branch.pattern().sign(monomial)))))
        .or(
            () ->
                nonzeroLead()
                    .map(
                        known ->
                            branch
                                .calculus()
                                .signs()
                                .square(known.polynomial(), Optional.of(known))));
  }

  private Optional<Fact> evidentLead() {
    int sign = branch.pattern().evidentSign(lead);
    return sign == 0
        ? Optional.empty()
        : Optional.of(branch.pattern().sign(sign > 0 ? lead : lead.negate()));
  }

  /** Returns that the leading coefficient, but for its monomial factor, is not zero. */
  private Optional<Fact> condition() {
    Polynomial rest = lead.divide(lead.monomialContent()).primitive();
    List<Fact> factors = new ArrayList<>();
    for (Fact condition : branch.conditions()) {
      while (!rest.isConstant() && condition.excludesZero()) {
        Optional<Polynomial> quotient = ring.quotient(rest, condition.polynomial());
        if (quotient.isEmpty()) {
          break;
        }
        rest = quotient.get();
        factors.add(condition);
      }
    }
    return rest.isConstant() && !factors.isEmpty()
        ? Optional.of(ring.product(factors))
        : Optional.empty();
  }

  private static int sign(Polynomial polynomial) {
    return polynomial.leadingTerm().coefficient().signum();
  }
}
