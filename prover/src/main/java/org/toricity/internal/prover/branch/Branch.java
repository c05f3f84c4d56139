package org.toricity.internal.prover.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.RingRules;
import org.toricity.internal.prover.calculus.SignRules;

/**
 * The facts of one case, kept tidy: zeros are put in, factors that are not zero are taken out, and
 * what the signs of a single fact imply is drawn.
 *
 * <p>An equation is dropped only when the others, with the pivots, imply it wherever the pivots'
 * leading coefficients and the non-zero variables are not zero. A condition, which is any other
 * fact, may be dropped at will. A branch whose attempt was abandoned must not be used again.
 */
public final class Branch {
  private final Calculus calculus;
  private final Domain domain;
  private final Pattern pattern;
  private final List<Fact> equations = new ArrayList<>();
  private final List<Fact> conditions = new ArrayList<>();
  private final List<Pivot> pivots = new ArrayList<>();
  private final Deque<Fact> pending = new ArrayDeque<>();
  private @Nullable Fact absurdity;

  /**
   * Whether some equation has ever had one term. Most large systems have none, and are spared the
   * search.
   */
  private boolean hasMonomials;

  /** Starts a branch with no fact, in which the rules for a domain are used. */
  public Branch(Calculus calculus, Domain domain) {
    this(calculus, domain, new Pattern(calculus, domain));
  }

  private Branch(Calculus calculus, Domain domain, Pattern pattern) {
    this.calculus = calculus;
    this.domain = domain;
    this.pattern = pattern;
  }

  /** Returns an independent copy. */
  public Branch copy() {
    calculus.effort().spend(1 + calculus.system().size() / 32);
    Branch copy = new Branch(calculus, domain, pattern.copy());
    copy.equations.addAll(equations);
    copy.conditions.addAll(conditions);
    copy.pivots.addAll(pivots);
    copy.absurdity = absurdity;
    copy.hasMonomials = hasMonomials;
    return copy;
  }

  /** Returns the rules. */
  public Calculus calculus() {
    return calculus;
  }

  /** Returns the domain whose rules are used. */
  public Domain domain() {
    return domain;
  }

  /** Returns what is known of single variables. */
  public Pattern pattern() {
    return pattern;
  }

  /** Returns a view of the equations that are not pivots. */
  public List<Fact> equations() {
    return Collections.unmodifiableList(equations);
  }

  /** Returns a view of the facts that are no equations. */
  public List<Fact> conditions() {
    return Collections.unmodifiableList(conditions);
  }

  /** Returns a view of the pivots, the oldest first. */
  public List<Pivot> pivots() {
    return Collections.unmodifiableList(pivots);
  }

  /** Returns the absurd fact that closes the branch, once there is one. */
  public Optional<Fact> absurdity() {
    return Optional.ofNullable(absurdity);
  }

  /** Returns whether an absurd fact has been derived. */
  public boolean isClosed() {
    return absurdity != null;
  }

  /** Returns the number of terms in all equations. */
  public int terms() {
    return equations.stream().mapToInt(Fact::size).sum();
  }

  /** Adds a fact that may have variables of pivots in it. An equation replaces its multiples. */
  public void impose(Fact fact) {
    Fact reduced = Substitution.throughPivots(this, fact);
    if (reduced.isEquation() && reduced.size() > 1) {
      equations.removeIf(
          other -> calculus.ring().quotient(other.polynomial(), reduced.polynomial()).isPresent());
    }
    replace(List.of(), List.of(reduced));
  }

  /** Exchanges facts for others, which have no variable of a linear pivot in them. */
  public void replace(Collection<Fact> old, Collection<Fact> fresh) {
    if (!old.isEmpty()) {
      Set<Fact> removed = new HashSet<>(old);
      equations.removeIf(removed::contains);
      conditions.removeIf(removed::contains);
    }
    pending.addAll(fresh);
    while (!pending.isEmpty() && absurdity == null) {
      file(calculus.closure(pattern.apply(pending.remove())));
    }
    pending.clear();
  }

  void setAside(Pivot pivot) {
    equations.remove(pivot.equation());
    pivots.add(pivot);
  }

  private void file(Fact fact) {
    calculus.effort().spend(1 + conditions.size() / 4);
    if (fact.polynomial().isConstant()) {
      absurdity = fact.isAbsurd() ? fact : null;
    } else if (!dropZeroTerms(fact)
        && !learnVariable(fact)
        && !useSigns(fact)
        && !cancelCondition(fact)) {
      if (fact.isEquation() && fact.size() == 1) {
        hasMonomials = true;
        revisit(other -> !multiples(other, fact).isZero());
      }
      if (fact.excludesZero()) {
        revisit(other -> calculus.ring().divide(other, fact).isPresent());
      }
      (fact.isEquation() ? equations : conditions).add(fact);
    }
  }

  /** Removes the terms that are multiples of a monomial known to be zero. */
  private boolean dropZeroTerms(Fact fact) {
    for (Fact zero : hasMonomials ? equations : List.<Fact>of()) {
      Polynomial multiples = zero.size() == 1 ? multiples(fact, zero) : Polynomial.ZERO;
      if (!multiples.isZero()) {
        Term term = zero.polynomial().leadingTerm();
        Polynomial by = multiples.divide(term.monomial()).multiply(term.coefficient().negate());
        pending.add(calculus.ring().combine(List.of(fact, zero), List.of(Polynomial.ONE, by)));
        return true;
      }
    }
    return false;
  }

  private static Polynomial multiples(Fact fact, Fact monomial) {
    Monomial divisor = monomial.polynomial().leadingTerm().monomial();
    return monomial.variables().stream().allMatch(fact.variables()::get)
        ? Polynomial.of(
            fact.polynomial().terms().stream().filter(t -> divisor.divides(t.monomial())).toList())
        : Polynomial.ZERO;
  }

  /** A power that is zero has a zero base, and what is not zero has no zero factor. */
  private boolean learnVariable(Fact fact) {
    RingRules ring = calculus.ring();
    if (fact.isEquation() && fact.size() == 1 && fact.variables().cardinality() == 1) {
      int variable = fact.variables().nextSetBit(0);
      Fact nonzero = calculus.assumeNonzero(Polynomial.variable(variable));
      boolean linear = fact.polynomial().degree() == 1;
      learn(
          variable,
          linear ? fact : calculus.discharge(ring.cancel(fact, List.of(nonzero)), nonzero));
      return true;
    }
    if (fact.excludesZero()) {
      Monomial content = fact.polynomial().monomialContent();
      for (int variable : Pattern.variables(content).filter(x -> !pattern.isNonzero(x)).toArray()) {
        Fact zero = calculus.assumeZero(Polynomial.variable(variable));
        boolean itself = fact.polynomial().equals(zero.polynomial());
        learn(
            variable,
            itself ? fact : calculus.discharge(ring.substitute(fact, List.of(zero)), zero));
        pending.add(fact);
        return true;
      }
    }
    return false;
  }

  private void learn(int variable, Fact fact) {
    pattern.set(variable, fact);
    revisit(
        other ->
            other.variables().get(variable)
                && (fact.isEquation()
                    || other.polynomial().monomialContent().degree(variable) > 0));
  }

  private boolean useSigns(Fact fact) {
    int sign = SignRules.termwiseSign(fact.polynomial(), domain);
    if (sign == 0 || fact.relation() == Relation.NE || (fact.isEquation() && fact.size() == 1)) {
      return false;
    }
    if (sign > 0 && fact.isInequality()) {
      // A strict one stays, since it is a factor that can be cancelled.
      return fact.relation() == Relation.GE;
    }
    if (fact.relation() == Relation.GT) {
      Fact opposite = pattern.sign(fact.polynomial().negate());
      pending.add(
          calculus
              .ring()
              .combine(List.of(fact, opposite), List.of(Polynomial.ONE, Polynomial.ONE)));
    } else {
      Fact negative = sign < 0 ? fact : calculus.ring().multiply(fact, Polynomial.ONE.negate());
      pending.addAll(calculus.signs().terms(negative));
    }
    return true;
  }

  private boolean cancelCondition(Fact fact) {
    for (Fact condition : conditions) {
      Optional<Fact> quotient = calculus.ring().divide(fact, condition);
      if (quotient.isPresent()) {
        pending.add(quotient.get());
        return true;
      }
    }
    return false;
  }

  private void revisit(Predicate<Fact> affected) {
    calculus.effort().spend((equations.size() + conditions.size()) / 32);
    equations.removeIf(fact -> affected.test(fact) && pending.add(fact));
    conditions.removeIf(fact -> affected.test(fact) && pending.add(fact));
  }
}
