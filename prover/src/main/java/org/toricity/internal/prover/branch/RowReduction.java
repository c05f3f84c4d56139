package org.toricity.internal.prover.branch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Costs;
import org.toricity.internal.prover.calculus.Fact;

/**
 * Gauss-Jordan elimination with a column for each monomial, to find the monomials and binomials in
 * the span of the equations. Each row is a fact made from rows before it, so that the proof grows
 * with the work done and not with the square of the number of rows.
 */
final class RowReduction {
  private final Calculus calculus;
  private final List<Fact> inputs;
  private final Map<Monomial, Integer> occurrences = new HashMap<>();
  private final Map<Monomial, Integer> rowOfPivot = new HashMap<>();
  private final List<Monomial> pivots = new ArrayList<>();
  private final List<Fact> rows = new ArrayList<>();

  private final List<Fact> dependent = new ArrayList<>();

  /** The number of rows, the first ones, that come from inputs of at most two terms. */
  private int shortRows;

  /** Does the forward elimination, with the shortest inputs first. */
  private RowReduction(Calculus calculus, List<Fact> inputs) {
    this.calculus = calculus;
    this.inputs = List.copyOf(inputs);
    for (Fact input : inputs) {
      input
          .polynomial()
          .terms()
          .forEach(term -> occurrences.merge(term.monomial(), 1, Integer::sum));
    }
    for (Fact input : inputs.stream().sorted(Comparator.comparingInt(Fact::size)).toList()) {
      if (!add(input)) {
        dependent.add(input);
      } else if (input.size() <= 2) {
        shortRows++;
      }
    }
  }

  /** Drops dependent equations, and exchanges long for short ones. Returns whether it did that. */
  static boolean apply(Branch branch) {
    List<Fact> inputs = new ArrayList<>(branch.equations());
    RowReduction reduction = new RowReduction(branch.calculus(), inputs);
    List<Fact> found = reduction.newShortRows();
    if (!found.isEmpty()) {
      inputs.addAll(0, found);
      reduction = new RowReduction(branch.calculus(), inputs);
    }
    found.removeAll(new HashSet<>(reduction.dependent));
    branch.replace(reduction.dependent, found);
    return !found.isEmpty();
  }

  /** Substitutes back, and returns the short rows that say more than the short inputs. */
  private List<Fact> newShortRows() {
    List<Fact> found = new ArrayList<>();
    for (int k = rows.size() - 1; k >= 0; k--) {
      Fact forward = rows.get(k);
      rows.set(k, reduce(forward, k + 1));
      Fact shortest = forward.size() <= rows.get(k).size() ? forward : rows.get(k);
      boolean derived = shortest.size() == 1 && !inputs.contains(shortest);
      if (derived || (k >= shortRows && shortest.size() <= 2)) {
        found.add(shortest);
      }
    }
    Collections.reverse(found);
    return found;
  }

  private boolean add(Fact input) {
    input
        .polynomial()
        .terms()
        .forEach(term -> occurrences.merge(term.monomial(), -1, Integer::sum));
    Fact row = reduce(input, 0);
    if (row.size() == 0) {
      return false;
    }
    Monomial pivot =
        Collections.min(
                row.polynomial().terms(),
                Comparator.comparingInt(term -> occurrences.getOrDefault(term.monomial(), 0)))
            .monomial();
    rowOfPivot.put(pivot, rows.size());
    pivots.add(pivot);
    rows.add(row);
    return true;
  }

  /** Clears the pivots of the rows from one on. A row has no pivot of an earlier one. */
  private Fact reduce(Fact fact, int firstRow) {
    Map<Monomial, Rational> entries = new HashMap<>();
    BitSet met = new BitSet();
    accumulate(fact, Rational.ONE, entries, met);
    List<Fact> from = new ArrayList<>(List.of(fact));
    List<Polynomial> by = new ArrayList<>(List.of(Polynomial.ONE));
    for (int k = met.nextSetBit(firstRow); k >= 0; k = met.nextSetBit(k + 1)) {
      Monomial pivot = pivots.get(k);
      Rational entry = entries.getOrDefault(pivot, Rational.ZERO);
      if (!entry.isZero()) {
        Fact row = rows.get(k);
        Rational factor = entry.divide(coefficient(row, pivot)).negate();
        accumulate(row, factor, entries, met);
        from.add(row);
        by.add(Polynomial.constant(factor));
      }
    }
    return from.size() == 1 ? fact : calculus.ring().combine(from, by);
  }

  private void accumulate(Fact row, Rational factor, Map<Monomial, Rational> entries, BitSet met) {
    long bits = Costs.bits(factor);
    calculus.effort().spend(row.size() * (1 + bits / 64 + bits * bits / (256 * 256)));
    for (Term term : row.polynomial().terms()) {
      Integer other = rowOfPivot.get(term.monomial());
      if (other != null) {
        met.set(other);
        entries.merge(term.monomial(), term.coefficient().multiply(factor), Rational::add);
      }
    }
  }

  private static Rational coefficient(Fact row, Monomial monomial) {
    return row.polynomial().terms().stream()
        .filter(term -> term.monomial().equals(monomial))
        .findFirst()
        .orElseThrow()
        .coefficient();
  }
}
