package org.toricity.internal.witness.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.elimination.TermSigns;

/**
 * Proposes sets of non-zero variables on which no equation is left without a term to balance
 * another, and no denominator is left with no term.
 */
final class SupportProposals {
  private final List<Polynomial> rows;
  private final List<Polynomial> denominators;
  private final BitSet allowed;
  private final Domain domain;
  private final SplittableRandom random;
  private final Budget budget;

  /** Prepares to propose parts of the support of a stratum. */
  SupportProposals(Stratum stratum, Domain domain, SplittableRandom random, Budget budget) {
    this(
        withReducedRows(stratum.system().equations(), budget),
        stratum.system().denominators(),
        stratum.support(),
        domain,
        random,
        budget);
  }

  private SupportProposals(
      List<Polynomial> rows,
      List<Polynomial> denominators,
      BitSet allowed,
      Domain domain,
      SplittableRandom random,
      Budget budget) {
    this.rows = rows;
    this.denominators = denominators;
    this.allowed = allowed;
    this.domain = domain;
    this.random = random;
    this.budget = budget;
  }

  /** Returns the proposals for another domain, from the rows that are reduced already. */
  SupportProposals over(Domain other) {
    return new SupportProposals(rows, denominators, allowed, other, random, budget);
  }

  /** Adds variables to a set, few at a time, until nothing is out of balance. */
  Optional<BitSet> grow(BitSet start) {
    BitSet support = (BitSet) start.clone();
    for (boolean changed = true; changed; ) {
      budget.check();
      changed = false;
      for (int k = 0; k < rows.size() + denominators.size(); k++) {
        boolean isRow = k < rows.size();
        Polynomial polynomial = isRow ? rows.get(k) : denominators.get(k - rows.size());
        Polynomial live = live(polynomial, support);
        if (isRow ? TermSigns.isDefinite(live, domain) : live.isZero()) {
          int banned = isRow && domain == Domain.POSITIVE ? sign(live.leadingTerm()) : 0;
          if (!revive(polynomial, banned, support)) {
            return Optional.empty();
          }
          changed = true;
        }
      }
    }
    return Optional.of(support);
  }

  /** Takes variables but one from a set until nothing is out of balance, even after reduction. */
  Optional<BitSet> shrink(BitSet start, int keep) {
    BitSet support = (BitSet) start.clone();
    List<Polynomial> current = rows;
    for (int size = -1; size != support.cardinality(); ) {
      if (!balance(current, support, keep)) {
        return Optional.empty();
      }
      size = support.cardinality();
      current = withReducedRows(current.stream().map(row -> live(row, support)).toList(), budget);
      if (!balance(current, support, keep)) {
        return Optional.empty();
      }
      current = rows;
    }
    return Optional.of(support);
  }

  /** Returns one of the variables that are in a set, or -1. */
  int anyOf(BitSet variables) {
    int variable = variables.nextSetBit(0);
    for (int skip = variable < 0 ? 0 : random.nextInt(variables.cardinality()); skip > 0; skip--) {
      variable = variables.nextSetBit(variable + 1);
    }
    return variable;
  }

  /** Returns the variables that may be added to a set. */
  BitSet outside(BitSet support) {
    BitSet rest = (BitSet) allowed.clone();
    rest.andNot(support);
    return rest;
  }

  /** Kills the terms of rows that cannot be zero, those that leave no choice first. */
  private boolean balance(List<Polynomial> polynomials, BitSet support, int keep) {
    while (true) {
      budget.check();
      List<BitSet> choices = new ArrayList<>();
      BitSet forced = new BitSet();
      for (Polynomial row : polynomials) {
        Polynomial live = live(row, support);
        for (Term term : TermSigns.isDefinite(live, domain) ? live.terms() : List.<Term>of()) {
          BitSet variables = variables(term.monomial());
          variables.clear(keep);
          if (variables.isEmpty()) {
            return false;
          }
          choices.add(variables);
          if (variables.cardinality() == 1) {
            forced.or(variables);
          }
        }
      }
      if (choices.isEmpty()) {
        return true;
      }
      if (forced.isEmpty()) {
        forced.set(anyOf(choices.get(random.nextInt(choices.size()))));
      }
      support.andNot(forced);
    }
  }

  /** Brings to life a term that has not the banned sign, preferring one that needs little. */
  private boolean revive(Polynomial polynomial, int banned, BitSet support) {
    BitSet best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Term term : polynomial.terms()) {
      BitSet needed = variables(term.monomial());
      needed.andNot(support);
      double cost = needed.cardinality() * random.nextDouble();
      if (!needed.isEmpty() && sign(term) != banned && cost < least) {
        best = needed;
        least = cost;
      }
    }
    if (best != null) {
      support.or(best);
    }
    return best != null;
  }

  private static List<Polynomial> withReducedRows(List<Polynomial> equations, Budget budget) {
    Set<Polynomial> rows = new LinkedHashSet<>(equations);
    rows.remove(Polynomial.ZERO);
    rows.addAll(PolynomialSpan.sparse(List.copyOf(rows), budget).basis());
    return List.copyOf(rows);
  }

  private static Polynomial live(Polynomial polynomial, BitSet support) {
    return polynomial.withZeros(variable -> !support.get(variable));
  }

  private static int sign(Term term) {
    return term.coefficient().signum();
  }

  private static BitSet variables(Monomial monomial) {
    BitSet variables = new BitSet();
    for (int i = 0; i < monomial.size(); i++) {
      variables.set(monomial.variableAt(i));
    }
    return variables;
  }
}
