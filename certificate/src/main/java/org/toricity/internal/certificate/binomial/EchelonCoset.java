package org.toricity.internal.certificate.binomial;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.Rejection;

/**
 * The coset of the points with no zero coordinate at which some binomials in echelon form are zero.
 * Each binomial has a pivot that occurs in none added before it. So any values of the other
 * variables extend to complex points of the coset, one pivot after another.
 */
public final class EchelonCoset {
  private static final int MOST_SHEETS = 64;

  /** For each pivot, a term that is 1 on the coset, in which the pivot's exponent is positive. */
  private final Map<Integer, Laurent> units = new HashMap<>();

  private final BitSet used = new BitSet();

  public void add(Polynomial binomial, int pivot) throws Rejection {
    require(binomial.size() == 2, "expected a binomial");
    require(!used.get(pivot), "the binomials are not in echelon form");
    used.or(binomial.variables());
    Laurent first = Laurent.of(binomial.terms().get(0));
    Laurent second = Laurent.of(binomial.negate().terms().get(1));
    Laurent unit =
        first.exponent(pivot) > second.exponent(pivot)
            ? first.times(second, -1)
            : second.times(first, -1);
    require(unit.exponent(pivot) > 0, "a binomial does not depend on its pivot");
    units.put(pivot, reduce(unit));
  }

  /** Whether the point of ones lies in the coset. */
  public boolean isGroup() {
    return units.values().stream().allMatch(unit -> unit.coefficient().equals(Rational.ONE));
  }

  /** Whether the coset has a real point whose negative coordinates are those given. */
  public boolean meetsOrthant(Set<Integer> negative) {
    return units.values().stream().allMatch(unit -> unit.signum(negative) > 0);
  }

  /** Returns terms whose sum equals a polynomial on the coset; none if that is zero there. */
  public List<Laurent> normalForm(Polynomial polynomial) {
    return collect(polynomial.terms().stream().map(Laurent::of));
  }

  /** Whether the points of the coset at which a polynomial is not zero are dense in it. */
  public boolean isAlmostNowhereZero(Polynomial polynomial) throws Rejection {
    List<Laurent> terms = normalForm(polynomial);
    if (terms.stream().map(this::pivotPowers).distinct().count() <= 1) {
      // A monomial times a polynomial in the free variables.
      return !terms.isEmpty();
    }
    return !norm(terms).isEmpty();
  }

  /**
   * Returns the product of the values at all points over given free variables, up to sign, by the
   * recurrence of Faddeev and LeVerrier. The trace of a term that has a pivot in it is zero.
   */
  private List<Laurent> norm(List<Laurent> terms) throws Rejection {
    int sheets = 1;
    for (var unit : units.entrySet()) {
      sheets = Math.multiplyExact(sheets, unit.getValue().exponent(unit.getKey()));
      require(sheets <= MOST_SHEETS, "the coset has too many sheets to test a denominator");
    }
    List<Laurent> adjugate = normalForm(Polynomial.ONE);
    List<Laurent> coefficient = List.of();
    for (int k = 1; k <= sheets; k++) {
      Rational factor = Rational.of(-sheets, k);
      List<Laurent> product =
          collect(adjugate.stream().flatMap(a -> terms.stream().map(b -> a.times(b, 1))));
      coefficient =
          product.stream().filter(t -> pivotPowers(t).isEmpty()).map(t -> t.times(factor)).toList();
      adjugate = collect(Stream.concat(product.stream(), coefficient.stream()));
    }
    return coefficient;
  }

  private Map<Integer, Integer> pivotPowers(Laurent term) {
    Map<Integer, Integer> powers = new HashMap<>(term.exponents());
    powers.keySet().removeIf(variable -> !units.containsKey(variable));
    return powers;
  }

  private List<Laurent> collect(Stream<Laurent> terms) {
    Map<Map<Integer, Integer>, Rational> sums = new HashMap<>();
    terms.map(this::reduce).forEach(t -> sums.merge(t.exponents(), t.coefficient(), Rational::add));
    return sums.entrySet().stream()
        .filter(sum -> !sum.getValue().isZero())
        .map(sum -> new Laurent(sum.getValue(), sum.getKey()))
        .toList();
  }

  /** Multiplies by units until each pivot's exponent is a remainder of that in its unit. */
  private Laurent reduce(Laurent term) {
    Laurent reduced = term;
    Deque<Integer> pending = new ArrayDeque<>(term.exponents().keySet());
    while (!pending.isEmpty()) {
      int variable = pending.remove();
      Laurent unit = units.get(variable);
      int excess =
          unit == null ? 0 : Math.floorDiv(reduced.exponent(variable), unit.exponent(variable));
      if (unit != null && excess != 0) {
        reduced = reduced.times(unit, Math.negateExact(excess));
        pending.addAll(unit.exponents().keySet());
      }
    }
    return reduced;
  }
}
