package org.toricity.internal.prover.branch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.Feasibility;
import org.toricity.internal.algebra.linear.LinearProgram;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Costs;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.SignRules;

/**
 * Seeks, by linear programming with an unknown for each monomial, a combination of equations and
 * inequalities whose terms cannot balance: they are all at most zero, so each is zero.
 */
final class Farkas {
  /** Longer rows, on average, are the results of elimination: costly, and hardly ever of use. */
  private static final int LONGEST_ROWS = 12;

  private Farkas() {}

  /** Returns whether it found something new, which it then has added. */
  static boolean apply(Branch branch) {
    Set<Monomial> zero = new HashSet<>();
    branch.equations().stream()
        .filter(fact -> fact.size() == 1)
        .forEach(fact -> zero.add(fact.polynomial().leadingTerm().monomial()));
    Predicate<Monomial> signed =
        m -> SignRules.isNonNegative(m, branch.domain()) && !zero.contains(m);
    List<Fact> facts = new ArrayList<>(branch.equations());
    branch.conditions().stream()
        .filter(
            fact ->
                fact.isInequality()
                    && fact.size() <= LONGEST_ROWS
                    && SignRules.termwiseSign(fact.polynomial(), branch.domain()) == 0)
        .forEach(facts::add);
    Effort effort = branch.calculus().effort();
    dropUseless(facts, signed, effort);
    boolean hasSigns =
        facts.stream().anyMatch(fact -> fact.isInequality() || monomials(fact).anyMatch(signed));
    boolean sparse = facts.stream().mapToInt(Fact::size).sum() <= LONGEST_ROWS * facts.size();
    Optional<SparseVector> weights =
        hasSigns && sparse && facts.size() > 1 ? weights(facts, signed, effort) : Optional.empty();
    weights.ifPresent(found -> conclude(branch, facts, found));
    return weights.isPresent();
  }

  /** Drops the facts that no weight but zero suits, because of monomials that they alone have. */
  private static void dropUseless(List<Fact> facts, Predicate<Monomial> signed, Effort effort) {
    Map<Monomial, Integer> rows = new HashMap<>();
    facts.forEach(
        fact -> monomials(fact).forEach(monomial -> rows.merge(monomial, 1, Integer::sum)));
    Predicate<Fact> useless =
        fact -> {
          boolean added = true;
          boolean subtracted = fact.isEquation();
          effort.spend(1 + fact.size() / 4);
          for (Term term : fact.polynomial().terms()) {
            if (rows.getOrDefault(term.monomial(), 0) == 1) {
              added &= signed.test(term.monomial()) && term.coefficient().signum() < 0;
              subtracted &= signed.test(term.monomial()) && term.coefficient().signum() > 0;
            }
          }
          return !added && !subtracted;
        };
    for (int before = -1; before != facts.size(); ) {
      before = facts.size();
      for (Iterator<Fact> rest = facts.iterator(); rest.hasNext(); ) {
        Fact fact = rest.next();
        if (useless.test(fact)) {
          rest.remove();
          monomials(fact).forEach(monomial -> rows.merge(monomial, -1, Integer::sum));
        }
      }
    }
  }

  /**
   * Returns the Farkas weights against values of the monomials that make every signed one, and
   * every inequality, at least 1. A monomial of either sign is a difference of two unknowns.
   */
  private static Optional<SparseVector> weights(
      List<Fact> facts, Predicate<Monomial> signed, Effort effort) {
    Map<Monomial, Integer> columns = new HashMap<>();
    List<SparseVector> rows = new ArrayList<>();
    List<Rational> sides = new ArrayList<>();
    for (Fact fact : facts) {
      Map<Integer, Rational> row = new HashMap<>();
      Rational side = Rational.ZERO;
      if (fact.isInequality()) {
        row.put(rows.size(), Rational.ONE.negate());
        side = Rational.ONE;
      }
      for (Term term : fact.polynomial().terms()) {
        int column =
            columns.computeIfAbsent(term.monomial(), m -> facts.size() + 2 * columns.size());
        row.put(column, term.coefficient());
        if (signed.test(term.monomial())) {
          side = side.subtract(term.coefficient());
        } else {
          row.put(column + 1, term.coefficient().negate());
        }
      }
      rows.add(SparseVector.of(row));
      sides.add(side);
    }
    int bits = facts.stream().mapToInt(fact -> Costs.bits(fact.polynomial())).max().orElse(0);
    effort.spend((long) facts.size() * columns.size() * (1 + bits / 32) / 4);
    SparseVector side = SparseVector.of(sides.size(), sides::get);
    return LinearProgram.solve(rows, side, effort.budget()) instanceof Feasibility.Infeasible none
        ? Optional.of(none.farkas().negate().primitive())
        : Optional.empty();
  }

  private static Stream<Monomial> monomials(Fact fact) {
    return fact.polynomial().terms().stream().map(Term::monomial);
  }

  /** The weights make a sum that is at least zero from terms that are at most zero. */
  private static void conclude(Branch branch, List<Fact> facts, SparseVector weights) {
    Calculus calculus = branch.calculus();
    List<Fact> from = new ArrayList<>();
    List<Polynomial> by = new ArrayList<>();
    weights.forEach(
        (row, weight) -> {
          from.add(facts.get(row));
          by.add(Polynomial.constant(weight));
        });
    Fact sum = calculus.ring().combine(from, by);
    if (sum.size() > 0 || sum.isAbsurd()) {
      boolean power = sum.size() == 1 && sum.isEquation();
      branch.replace(
          List.of(),
          power || sum.relation() != Relation.GE ? List.of(sum) : calculus.signs().terms(sum));
      return;
    }
    // Weak inequalities add up to zero, so none of them can be strict.
    int weak =
        IntStream.range(0, from.size())
            .filter(i -> from.get(i).isInequality())
            .findFirst()
            .orElseThrow();
    Fact inequality = from.get(weak);
    Fact nonzero = calculus.assumeNonzero(inequality.polynomial());
    from.set(weak, calculus.signs().strict(inequality, nonzero));
    branch.replace(
        List.of(inequality),
        List.of(calculus.discharge(calculus.ring().combine(from, by), nonzero)));
  }
}
